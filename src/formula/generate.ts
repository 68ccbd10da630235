import { InputError, LimitError, type Warned } from '../support/errors.js';
import { seededRandom } from '../support/random.js';
import type { Assignment, Cnf } from './cnf.js';
import { KINDS } from './generators/kinds.js';

export const FORMULA_KINDS = ['random', 'pigeonhole', 'tseitin'] as const;
export type FormulaKind = (typeof FORMULA_KINDS)[number];
export type FormulaStatus = 'sat' | 'unsat';

export interface GenerateFormulaOptions {
  /** The exact number of variables. */
  readonly variables: number;
  readonly seed: number;
  /** By default an even seed gives a satisfiable formula, and an odd one an unsatisfiable formula if there is one. */
  readonly status?: FormulaStatus;
  /** The default is `random`. The unsatisfiable formulas of the other two kinds are hard for a SAT solver. */
  readonly kind?: FormulaKind;
}

export interface GeneratedFormula extends Cnf {
  readonly status: FormulaStatus;
  /** A satisfying assignment, if the status is `sat`. */
  readonly assignment?: Assignment;
}

const MAX_VARIABLES = 1_000_000;

/**
 * A connected P3SAT formula whose status is known from the way it was built. The same options give the same formula.
 *
 * The options are `variables` and `seed`, and optionally `status` and `kind`.
 *
 * @example
 * ```js
 * import { generateFormula } from 'dispersive-agp';
 *
 * const { variables, status } = generateFormula({ variables: 50, seed: 7, status: 'unsat' });
 * console.log(variables, status); // 50 unsat
 * ```
 */
export function generateFormula(options: GenerateFormulaOptions & Warned): GeneratedFormula {
  const { variables, seed, status, kind } = completeOptions(options);
  const random = seededRandom(seed);
  const draft = KINDS[kind].draft(variables, status === 'sat', random);
  while (draft.variables < variables) draft.tryDetour(random);
  const { formula, assignment } = draft.shuffled(random);
  return status === 'sat' ? { ...formula, status, assignment } : { ...formula, status };
}

/** Fills in the defaults, and refuses options for which there is no formula. */
export function completeOptions(options: GenerateFormulaOptions): Required<GenerateFormulaOptions> {
  const { variables, seed, kind = 'random' } = options;
  if (!FORMULA_KINDS.includes(kind)) {
    throw new InputError(`expected the kind ${FORMULA_KINDS.join(', ')}, but found "${kind}"`);
  }
  const { fewest } = KINDS[kind];
  const { status = seed % 2 === 0 || variables < fewest.unsat ? 'sat' : 'unsat' } = options;
  if (!Object.hasOwn(fewest, status)) throw new InputError(`expected the status sat or unsat, but found "${status}"`);
  if (!Number.isSafeInteger(seed)) throw new InputError(`expected a whole number as the seed, but found ${seed}`);
  if (!Number.isInteger(variables) || variables < fewest[status]) {
    const wanted = `${status === 'sat' ? 'a satisfiable' : 'an unsatisfiable'} ${kind} formula`;
    throw new InputError(`${wanted} has a whole number of variables from ${fewest[status]} up, not ${variables}`);
  }
  if (variables > MAX_VARIABLES) {
    throw new LimitError(`a generated formula has at most ${MAX_VARIABLES} variables, not ${variables}`);
  }
  return { variables, seed, status, kind };
}
