// The public API. It runs in a browser too; what needs Node is in `dispersive-agp/node`.
// Whatever is exported here stays working in every later release, so add to it deliberately.
export { CheckError, InputError, LimitError } from './support/errors.js';

// From a formula to a polygon and back.
export { certifyGadgets, type GadgetCertificate } from './certify/certificates.js';
export { inspectGadget, type GadgetDraft, type GadgetInspection } from './certify/inspect.js';
export type { GadgetOptions } from './certify/certified-library.js';
export { searchGadgets, type SearchOptions, type SearchProgress, type SearchResult } from './search/search.js';
export { check, type CheckOptions, type CheckResult } from './pipeline/check.js';
export { compile, type Compilation, type CompileOptions } from './pipeline/compile.js';
export { solveFormula, type FormulaAnswer } from './pipeline/decide-formula.js';
export { extract } from './pipeline/extract.js';
export type { Assignment, Cnf } from './formula/cnf.js';
export { carryBack, carryForward } from './formula/formula-map.js';
export { normalize, type Normalized, type NormalizeOptions } from './formula/normalize.js';
export type { GadgetFile } from './gadgets/file.js';
export type { Family } from './gadgets/gadget.js';
export type { Reduced, Reduction } from './reduction/custom/interface.js';
export type { CompiledInstance, Instance } from './reduction/instance.js';

// Any orthogonal polygon.
export { classify, type Classification } from './geometry/classes/classify.js';
export type { Exact } from './geometry/exact.js';
export type { Guard } from './geometry/guards.js';
export { boundaryOf, pointAt, type Point, type Polygon } from './geometry/polygon.js';
export { polygonFromRings } from './geometry/rings.js';
export { writeDrat } from './solver/proofs/drat.js';
export { writeLrat } from './solver/proofs/lrat.js';
export { solve, type Answer, type Solved, type SolveOptions } from './solver/solve.js';
export { explain } from './pipeline/explain.js';
export type { ExplainOptions } from './solver/explain/explain.js';
export type { Explanation } from './solver/explain/explanation.js';
export { verify, type Verdict } from './solver/verify.js';
export { verifySolution, type Audit, type Evidence } from './pipeline/verify-solution.js';

// Generators.
export { generateFormula, type GenerateFormulaOptions } from './formula/generate.js';
export { optimumThreeOffice, packingOffice, ratioHistogram, ratioOffice } from './geometry/generators/families.js';
export { randomOffice, type RandomOfficeOptions } from './geometry/generators/random-office.js';

// Text and pictures.
export { parseDimacs, writeDimacs } from './formats/dimacs/dimacs.js';
export { writeGadget } from './formats/json/gadget-writer.js';
export { writeInstance } from './formats/json/instance-writer.js';
export { parseInstance } from './formats/polygon/parse-instance.js';
export type { PolygonOptions } from './formats/polygon/options.js';
export type { Solution } from './formats/json/solution.js';
export { writeSolution } from './formats/json/solution-writer.js';
export { parseSolution } from './formats/solution/parse-solution.js';
export { exportInstance, type ExportFormat, type ExportOptions } from './formats/export.js';
export type { FigureOptions } from './render/scene/figure.js';
export { drawGadgets, type DrawnGadget } from './render/gadget/gallery.js';
export type { Picture } from './render/picture.js';
export { renderHtml, type PageOptions } from './app/html.js';
export { renderIpe } from './render/writers/ipe.js';
export { renderSvg } from './render/writers/svg.js';
export { renderTikz } from './render/writers/tikz.js';
