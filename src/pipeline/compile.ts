import type { GadgetOptions } from '../certify/certified-library.js';
import { checkFormula, type Cnf } from '../formula/cnf.js';
import { identityMap } from '../formula/formula-map.js';
import { normalizeWithin } from '../formula/normalize.js';
import type { ReductionOptions } from '../reduction/custom/builder.js';
import type { CompiledInstance } from '../reduction/instance.js';
import { build, type Builder } from '../reduction/reduction.js';
import { sizeOf, type Size } from '../reduction/size.js';
import { trustedConstruction } from './construction.js';
import { DEFAULT_MAX_VERTICES, VertexBudget, type CompileProgress } from './size-limit.js';

export interface CompileOptions extends GadgetOptions, ReductionOptions {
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
 * `epsilon`, `distance`, `gadgets` and `reduction` choose the construction;
 * `strict` and `maxVertices` limit what it takes.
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

export function compileWith(builder: Builder, source: Cnf, options: CompileOptions = {}): Compilation {
  const { strict = false, maxVertices = DEFAULT_MAX_VERTICES, onCompileProgress } = options;
  const budget = new VertexBudget(builder, source, maxVertices, onCompileProgress);
  if (builder.input === 'cnf') checkFormula(source);
  if (builder.vertices) budget.checkExact(builder.vertices(source));
  const { formula, map, crossings } =
    builder.input === 'cnf'
      ? { formula: source, map: identityMap(source), crossings: 0 }
      : normalizeWithin(source, strict, budget);
  const onSize = (vertices: number): void => budget.checkExact(vertices);
  const instance = build(builder, { form: { source, formula, map }, onSize });
  onSize(instance.polygon.xs.length);
  return { ...instance, size: sizeOf(instance, crossings) };
}
