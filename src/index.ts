// The public API. It runs in a browser too; what needs Node is in `dispersive-agp/node`.
// Whatever is exported here stays working in every later release, so add to it deliberately.
export { CheckError, InputError, LimitError } from './errors.js';

// From a formula to a polygon and back.
export { certifyGadgets, type GadgetCertificate } from './check/certificates.js';
export type { GadgetOptions } from './check/certified-library.js';
export { check, type CheckResult } from './check/check.js';
export { compile, type Compilation, type CompileOptions } from './check/compile.js';
export { extract } from './check/extract.js';
export type { Assignment, Cnf } from './formula/cnf.js';
export { carryBack, carryForward } from './formula/formula-map.js';
export { normalize, type Normalized, type NormalizeOptions } from './formula/normalize.js';
export type { GadgetFile } from './reduction/gadget-file.js';
export type { Family } from './reduction/gadget.js';
export type { CompiledInstance, Instance } from './reduction/instance.js';

// Any orthogonal polygon.
export { classify, type Classification } from './geometry/classify.js';
export type { Exact } from './geometry/exact.js';
export { pointAt, type Point, type Polygon } from './geometry/polygon.js';
export { polygonFromRings } from './geometry/rings.js';
export { writeDrat } from './solver/proofs/drat.js';
export { solve, type Answer, type SolveOptions } from './solver/solve.js';
export { verify, type Verdict } from './solver/verify.js';

// Generators.
export { generateFormula, type GenerateFormulaOptions } from './formula/generate.js';
export { optimumThreeOffice, packingOffice, ratioHistogram, ratioOffice } from './geometry/generators/families.js';
export { randomOffice, type RandomOfficeOptions } from './geometry/generators/random-office.js';

// Text and pictures.
export { parseDimacs, writeDimacs } from './formats/dimacs.js';
export { writeInstance } from './formats/instance-json.js';
export { parseInstance } from './formats/parse-instance.js';
export { parseSolution, type Solution } from './formats/solution-json.js';
export type { FigureOptions } from './render/figure.js';
export { renderHtml, type PageOptions } from './render/html.js';
export { renderIpe } from './render/ipe.js';
export { renderSvg } from './render/svg.js';
export { renderTikz } from './render/tikz.js';
