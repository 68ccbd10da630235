import * as api from '../node.js';
import { checked } from './checked.js';
import * as the from './rules.js';

export * from '../node.js';

export const readGadgets = checked('readGadgets', api.readGadgets, the.PATH);
export const readFormula = checked('readFormula', api.readFormula, the.PATH, 'warn');
export const readInstance = checked('readInstance', api.readInstance, the.PATH, the.READ_POLYGON);
export const readSolution = checked('readSolution', api.readSolution, the.PATH, the.POLYGON);
export const renderPng = checked('renderPng', api.renderPng, the.INSTANCE, the.FIGURE);
