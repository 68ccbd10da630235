import * as api from '../node.js';
import { checked, expected, type Check } from './checked.js';
import * as the from './rules.js';

export * from '../node.js';

const COMMAND: Check = (value) => {
  if (typeof value !== 'string') throw expected('a shell command', value);
  return value;
};

export const readGadgets = checked('readGadgets', api.readGadgets, the.PATH);
export const readFormula = checked('readFormula', api.readFormula, the.PATH, 'warn');
export const readInstance = checked('readInstance', api.readInstance, the.PATH, the.READ_POLYGON);
export const readSolution = checked('readSolution', api.readSolution, the.PATH, the.POLYGON, 'pointGuards');
export const readProof = checked('readProof', api.readProof, the.PATH);
export const externalSolver = checked('externalSolver', api.externalSolver, COMMAND);
export const renderPng = checked('renderPng', api.renderPng, the.SUBJECT, the.FIGURE);

/** A suite will do for its folder. */
const FOLDER: Check = (value) => {
  const path = (value as api.Suite | undefined)?.folder ?? value;
  if (typeof path !== 'string') throw expected('the path of a suite', value);
  return path;
};
const REQUEST = 'out variables count seed status kind formulas timeLimit compress jobs claims reductionFile';
export const buildSuite = checked('buildSuite', api.buildSuite, `${REQUEST} ${the.COMPILE} ${the.RUN}`);
export const readSuite = checked('readSuite', api.readSuite, FOLDER);
export const verifySuite = checked('verifySuite', api.verifySuite, FOLDER, `reduction patience ${the.RUN}`);
export const runSuite = checked('runSuite', api.runSuite, FOLDER, `out solver timeLimit jobs shard compare ${the.RUN}`);
