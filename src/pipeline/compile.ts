import type { Cnf } from '../formula/cnf.js';
import { FormulaTooLargeError, normalize } from '../formula/normalize.js';
import type { CompiledInstance } from '../reduction/instance.js';
import type { GadgetLibrary } from '../gadgets/library.js';
import { reduce, tooManyVertices, verticesPerVariable } from '../reduction/offices/reduction.js';
import { sizeOf, type Size } from '../reduction/size.js';
import { trustedLibrary, type GadgetOptions } from '../certify/certified-library.js';

export interface CompileOptions extends GadgetOptions {
  /** Refuse a formula that is not P3SAT already. */
  readonly strict?: boolean;
  /** Refuse, with a `LimitError`, a formula whose polygon would be larger. The default is 20,000,000. */
  readonly maxVertices?: number;
}

export interface Compilation extends CompiledInstance {
  readonly size: Size;
}

export const DEFAULT_MAX_VERTICES = 20_000_000;

/** A polygon that has a guard set of dispersion `distance` exactly if the formula is satisfiable. */
export async function compile(formula: Cnf, options: CompileOptions = {}): Promise<Compilation> {
  return compileWith(await trustedLibrary(options), formula, options);
}

export function compileWith(library: GadgetLibrary, source: Cnf, options: CompileOptions = {}): Compilation {
  const { strict, maxVertices = DEFAULT_MAX_VERTICES } = options;
  const perVariable = verticesPerVariable(library);
  try {
    const { formula, map, crossings } = normalize(source, { strict, maxVariables: maxVertices / perVariable });
    const instance = reduce({ source, formula, map }, library, maxVertices);
    return { ...instance, size: sizeOf(instance, crossings) };
  } catch (error) {
    if (!(error instanceof FormulaTooLargeError)) throw error;
    const estimate = (error.estimate * perVariable).toLocaleString('en', { maximumSignificantDigits: 3 });
    throw tooManyVertices(`an estimated ${estimate} vertices or more`, maxVertices);
  }
}
