import type { GadgetOptions } from '../certify/certified-library.js';
import { checkFormula, type Cnf } from '../formula/cnf.js';
import { FormulaTooLargeError, normalize } from '../formula/normalize.js';
import type { GadgetLibrary } from '../gadgets/library.js';
import { hallVertices, reduceToHall } from '../reduction/hall/reduction.js';
import type { CompiledInstance } from '../reduction/instance.js';
import { reduceToOffice, verticesPerVariable } from '../reduction/offices/reduction.js';
import { sizeOf, type Size } from '../reduction/size.js';
import { counted } from '../support/counted.js';
import { LimitError, option } from '../support/errors.js';
import { trustedConstruction, type Construction } from './construction.js';

export interface CompileOptions extends GadgetOptions {
  /** Refuse a formula that is not P3SAT already. */
  readonly strict?: boolean;
  /** Refuse, with a `LimitError`, a formula whose polygon would be larger. The default is 20,000,000. */
  readonly maxVertices?: number;
  /** @internal Called at once, and then many times a second while crossings are removed. */
  readonly onCompileProgress?: (progress: CompileProgress) => void;
}

/** The size is a lower bound while preparing, an estimate while routing and untangling, and exact while placing. */
export interface CompileProgress {
  readonly step: 'preparing' | 'routing' | 'untangling' | 'placing';
  readonly vertices: number;
  /** How much of the step is done, from 0 to 1, where that is known. */
  readonly share?: number;
}

export interface Compilation extends CompiledInstance {
  readonly size: Size;
}

export const DEFAULT_MAX_VERTICES = 20_000_000;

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
  if (vertices > maxVertices) throw new LimitError(tooLarge(inWords(vertices), maxVertices));
  onCompileProgress?.({ step: 'placing', vertices });
  const instance = reduceToHall(source, distance);
  return { ...instance, size: sizeOf(instance, 0) };
}

function compileOffice(library: GadgetLibrary, source: Cnf, options: CompileOptions): Compilation {
  const { strict, maxVertices = DEFAULT_MAX_VERTICES, onCompileProgress } = options;
  const perVariable = verticesPerVariable(library);
  const refusal = (size: string): LimitError =>
    new LimitError(
      `${tooLarge(size, maxVertices)}, and ${option('family', 'hall')} would give ${inWords(hallVertices(source))}`,
    );
  try {
    const { formula, map, crossings } = normalize(source, {
      strict,
      maxVariables: maxVertices / perVariable,
      onEstimate: (variables, step, share) => onCompileProgress?.({ step, share, vertices: variables * perVariable }),
    });
    const instance = reduceToOffice({ source, formula, map }, library, (vertices) => {
      if (vertices > maxVertices) throw refusal(inWords(vertices));
      onCompileProgress?.({ step: 'placing', vertices });
    });
    return { ...instance, size: sizeOf(instance, crossings) };
  } catch (error) {
    if (!(error instanceof FormulaTooLargeError)) throw error;
    const estimate = (error.estimate * perVariable).toLocaleString('en', { maximumSignificantDigits: 3 });
    throw refusal(`an estimated ${estimate} vertices or more`);
  }
}

function inWords(vertices: number): string {
  return counted(vertices, 'vertex', 'vertices');
}

function tooLarge(size: string, limit: number): string {
  return `the polygon would have ${size}, but the limit is ${limit.toLocaleString('en')}; ${option('maxVertices')} raises it`;
}
