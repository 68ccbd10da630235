// What needs Node: PNG, and readers for files as people save them, with `-` for standard input.
export { readGadgets } from './files/gadgets.js';
export { readFormula, readInstance, readSolution, type ReadOptions } from './files/read.js';
export { renderPng } from './render/writers/png.js';
