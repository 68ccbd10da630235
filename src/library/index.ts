import * as api from '../index.js';
import { checked } from './checked.js';
import * as the from './rules.js';

export * from '../index.js';

export const certifyGadgets = checked('certifyGadgets', api.certifyGadgets, the.GADGETS);
export const drawGadgets = checked('drawGadgets', api.drawGadgets, the.GADGETS);
export const inspectGadget = checked('inspectGadget', api.inspectGadget, `${the.GADGET} rows`, 'epsilon');
export const searchGadgets = checked(
  'searchGadgets',
  api.searchGadgets,
  `family distance kind table from exhaustive maxCells seed patience timeLimit ${the.RUN}`,
);
export const check = checked('check', api.check, the.FORMULA, `${the.COMPILE} ${the.RUN} proof solver`);
export const compile = checked('compile', api.compile, the.FORMULA, the.COMPILE);
export const solveFormula = checked('solveFormula', api.solveFormula, the.FORMULA, 'shouldStop');
export const extract = checked('extract', api.extract, the.INSTANCE, the.GUARDS, the.REDUCTION);
export const carryBack = checked('carryBack', api.carryBack, the.MAP, the.ASSIGNMENT);
export const carryForward = checked('carryForward', api.carryForward, the.MAP, the.ASSIGNMENT);
export const normalize = checked('normalize', api.normalize, the.FORMULA, 'strict maxVariables');

export const classify = checked('classify', api.classify, the.POLYGON);
export const boundaryOf = checked('boundaryOf', api.boundaryOf, the.POLYGON);
export const pointAt = checked('pointAt', api.pointAt, the.POLYGON, the.ANY);
export const polygonFromRings = checked('polygonFromRings', api.polygonFromRings, the.RINGS, 'warn');
export const writeDrat = checked('writeDrat', api.writeDrat, the.STEPS);
export const writeLrat = checked('writeLrat', api.writeLrat, the.STEPS);
export const explain = checked('explain', api.explain, the.INSTANCE, `distance require forbid ${the.RUN}`);
export const solve = checked(
  'solve',
  api.solve,
  the.POLYGON,
  `method objective distance require forbid all maxSets proof pointGuards gap solver engine ${the.RUN}`,
);
export const verify = checked('verify', api.verify, the.POLYGON, the.GUARDS, the.ANY, 'shouldStop');

export const generateFormula = checked('generateFormula', api.generateFormula, 'variables seed status kind');
export const packingOffice = checked('packingOffice', api.packingOffice, 'corridors epsilon tau');
export const randomOffice = checked(
  'randomOffice',
  api.randomOffice,
  'vertices seed holes independent spacing denominator hub',
);

export const parseDimacs = checked('parseDimacs', api.parseDimacs, the.STRING, 'name');
export const writeDimacs = checked('writeDimacs', api.writeDimacs, the.FORMULA, the.LINES);
export const writeGadget = checked('writeGadget', api.writeGadget, the.GADGET);
export const writeInstance = checked('writeInstance', api.writeInstance, the.INSTANCE);
export const parseInstance = checked('parseInstance', api.parseInstance, the.TEXT, `name ${the.READ_POLYGON}`);
export const parseSolution = checked('parseSolution', api.parseSolution, the.TEXT, the.POLYGON, 'name pointGuards');
export const writeSolution = checked('writeSolution', api.writeSolution, 'polygon question answer proofFile');
export const exportInstance = checked(
  'exportInstance',
  api.exportInstance,
  the.INSTANCE,
  the.ANY,
  'distance scale proof name',
);
export const verifySolution = checked(
  'verifySolution',
  api.verifySolution,
  the.INSTANCE,
  'solution proof distance pointGuards shouldStop',
);
export const renderHtml = checked('renderHtml', api.renderHtml, the.INSTANCE, `${the.PICTURE} distance pointGuards`);
export const renderIpe = checked('renderIpe', api.renderIpe, the.SUBJECT, the.FIGURE);
export const renderSvg = checked('renderSvg', api.renderSvg, the.SUBJECT, the.FIGURE);
export const renderTikz = checked('renderTikz', api.renderTikz, the.SUBJECT, the.FIGURE);
