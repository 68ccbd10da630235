// What needs Node: PNG, suites, and readers for files as people save them, with `-` for standard input.
export { readGadgets } from './files/gadgets.js';
export { readProof } from './files/proof.js';
export { readFormula, readInstance, readSolution, type ReadOptions } from './files/read.js';
export { externalSolver } from './outside/external-solver.js';
export { renderPng } from './render/writers/png.js';
export { buildSuite, type BuildSuiteOptions } from './suite/build.js';
export { readSuite, type Suite } from './suite/manifest.js';
export { runSuite, type RunSuiteOptions } from './suite/run/run.js';
export { verifySuite } from './suite/verify.js';
