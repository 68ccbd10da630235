// Readers for files as people save them: any usual encoding, compressed or not, and `-` for standard input.
export { readGadgets } from './files/gadgets.js';
export { readFormula, readInstance, readSolution, type ReadOptions } from './files/read.js';
