import type { GadgetOptions } from '../certify/certified-library.js';
import { checkFormula, type Cnf } from '../formula/cnf.js';
import { normalizeWithin } from '../formula/normalize.js';
import type { GadgetLibrary } from '../gadgets/library.js';
import { hallVertices, reduceToHall } from '../reduction/hall/reduction.js';
import type { CompiledInstance } from '../reduction/instance.js';
import { pricesOf, reduceToOffice } from '../reduction/offices/reduction.js';
import { sizeOf, type Size } from '../reduction/size.js';
import { LimitError } from '../support/errors.js';
import { trustedConstruction, type Construction } from './construction.js';
import { DEFAULT_MAX_VERTICES, OfficeBudget, tooLarge, type CompileProgress } from './size-limit.js';

export interface CompileOptions extends GadgetOptions {
  /** Refuse a formula that is not P3SAT already. */
  readonly strict?: boolean;
  /** Refuse, with a `LimitError`, a formula whose polygon would be larger. The default is 20,000,000. */
  readonly maxVertices?: number;
  /** @internal Called at once, and then many times a second while crossings are removed. */
  readonly onCompileProgress?: (progress: CompileProgress) => void;
}

export interface Compilation extends CompiledInstance {
  readonly size: Size;
}

/**
 * A polygon that has a guard set of dispersion `distance` exactly if the formula is satisfiable. The options `family`,
 * `epsilon`, `distance` and `gadgets` choose the construction; `strict` and `maxVertices` limit what it takes.
 *
 * @example
 * ```js
 * import { compile } from 'dispersive-agp';
 *
 * const formula = { variables: 2, clauses: [[1, 2], [-1]] };
 * const { distance, size } = await compile(formula, { family: 'hall', distance: 10 });
 * console.log(distance, size.vertices); // 10 60
 * ```
 */
export async function compile(formula: Cnf, options: CompileOptions = {}): Promise<Compilation> {
  return compileWith(await trustedConstruction(options), formula, options);
}

export function compileWith(construction: Construction, source: Cnf, options: CompileOptions = {}): Compilation {
  return 'shapes' in construction
    ? compileOffice(construction, source, options)
    : compileHall(construction.distance, source, options);
}

function compileHall(distance: number, source: Cnf, options: CompileOptions): Compilation {
  const { maxVertices = DEFAULT_MAX_VERTICES, onCompileProgress } = options;
  checkFormula(source);
  const vertices = hallVertices(source);
  if (vertices > maxVertices) throw new LimitError(tooLarge(vertices, maxVertices));
  onCompileProgress?.({ step: 'placing', vertices });
  const instance = reduceToHall(source, distance);
  return { ...instance, size: sizeOf(instance, 0) };
}

function compileOffice(library: GadgetLibrary, source: Cnf, options: CompileOptions): Compilation {
  const { strict = false, maxVertices = DEFAULT_MAX_VERTICES, onCompileProgress } = options;
  const budget = new OfficeBudget(pricesOf(library), source, maxVertices, onCompileProgress);
  const { formula, map, crossings } = normalizeWithin(source, strict, budget);
  const instance = reduceToOffice({ source, formula, map }, library, (vertices) => budget.checkExact(vertices));
  return { ...instance, size: sizeOf(instance, crossings) };
}
