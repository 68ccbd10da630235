import { InputError, LimitError, type Warned } from '../support/errors.js';
import { isPlanar } from '../graph/planarity/planarity.js';
import { planarize, type CrossingProgress } from '../graph/crossings/planarize.js';
import { checkFormula, type Cnf } from './cnf.js';
import { CROSSOVER_VARIABLES } from './crossovers.js';
import { identityMap, type FormulaMap } from './formula-map.js';
import { writeTracks } from './from-tracks.js';
import { incidenceGraph } from './incidence.js';
import { P3satBuilder } from './p3sat-builder.js';
import { isP3sat, whyNotP3sat } from './p3sat.js';
import { inPieces, occurrences, withoutRepeats } from './prepare.js';

export const DEFAULT_MAX_VARIABLES = 500_000;
/** Laying a track takes time in proportion to the trees that it joins, so no tree may grow from a larger node. */
const MAX_DEGREE = 400;

export interface NormalizeOptions extends Warned {
  /** Refuse a formula that is not P3SAT already, naming the rule that it breaks. */
  readonly strict?: boolean;
  /** Refuse a formula whose P3SAT form would have more variables than this. The default is 500,000. */
  readonly maxVariables?: number;
}

export interface Normalized {
  readonly formula: Cnf;
  readonly map: FormulaMap;
  /** The number of crossovers in `formula`. */
  readonly crossings: number;
}

/** A formula would pass `maxVariables`. */
export class FormulaTooLargeError extends LimitError {
  constructor(
    /** The number of variables that it would need. If the work was cut short, the true number is usually higher. */
    readonly estimate: number,
    readonly limit: number,
  ) {
    const [needed, allowed] = [estimate, limit].map((count) => count.toLocaleString('en-US'));
    super(`the formula needs an estimated ${needed} variables, but the limit is ${allowed}`);
  }
}

/**
 * An equisatisfiable P3SAT formula. One that is P3SAT already is given back as it is. Nothing is solved or propagated:
 * every clause but the tautologies, and every variable in those clauses, is there in the result.
 *
 * A variable with k occurrences becomes k - 2 to k + 2 variables, and each crossing costs 9 more.
 *
 * The options are `strict` and `maxVariables`.
 *
 * @example
 * ```js
 * import { normalize } from 'dispersive-agp';
 *
 * const { formula, crossings } = normalize({ variables: 4, clauses: [[1, 2, 3, 4]] });
 * console.log(formula.clauses.every((clause) => clause.length <= 3), crossings); // true 0
 * ```
 */
export function normalize(source: Cnf, options: NormalizeOptions = {}): Normalized {
  const { strict = false, maxVariables = DEFAULT_MAX_VARIABLES } = options;
  return normalizeWithin(source, strict, {
    maxVariables,
    crossingsBeside: (variables) => (maxVariables - variables) / CROSSOVER_VARIABLES,
    refusal: (variables, crossings) =>
      new FormulaTooLargeError(variables + CROSSOVER_VARIABLES * crossings, maxVariables),
  });
}

/** @internal How large a P3SAT form may be. In the methods, `variables` counts those outside the crossovers. */
export interface Budget {
  /** For a form without crossings. */
  readonly maxVariables: number;
  crossingsBeside(variables: number): number;
  refusal(variables: number, crossings: number): Error;
  /** Hears how far the removal of crossings has come, and how large the result may be. */
  onEstimate?(variables: number, crossings: number, step: 'preparing' | CrossingProgress['step'], share?: number): void;
}

/** @internal */
export function normalizeWithin(source: Cnf, strict: boolean, budget: Budget): Normalized {
  const checkSize = (variables: number, crossings = 0): void => {
    if (crossings > budget.crossingsBeside(variables)) throw budget.refusal(variables, crossings);
    budget.onEstimate?.(variables, crossings, 'preparing');
  };
  checkFormula(source, budget.maxVariables);
  const reason = strict ? whyNotP3sat(source) : undefined;
  if (reason) throw new InputError(`the formula is not P3SAT: ${reason}`);
  if (strict || isP3sat(source)) {
    checkSize(source.variables);
    return { formula: source, map: identityMap(source), crossings: 0 };
  }

  let formula = withoutRepeats(source);
  const least = leastVariables(formula);
  checkSize(least);
  const out = new P3satBuilder(source.variables);
  if (hasHugeNode(formula) && !isPlanar(incidenceGraph(formula))) formula = inPieces(out, formula, MAX_DEGREE);
  const graph = incidenceGraph(formula);
  const report = ({ crossings, step, share }: CrossingProgress): void =>
    budget.onEstimate?.(least, crossings, step, share);
  const tracks = planarize(graph, graph.signs, budget.crossingsBeside(least), report);
  if ('estimate' in tracks) throw budget.refusal(least, tracks.estimate);

  writeTracks(out, tracks, formula);
  const result = out.finish();
  const { crossings } = tracks;
  checkSize(result.formula.variables - CROSSOVER_VARIABLES * crossings, crossings);
  return { ...result, crossings };
}

function hasHugeNode(formula: Cnf): boolean {
  const isHuge = (degree: number): boolean => degree > MAX_DEGREE;
  return formula.clauses.some((clause) => isHuge(clause.length)) || occurrences(formula).some(isHuge);
}

/** A lower bound on the variables of the P3SAT form outside its crossovers. */
function leastVariables(formula: Cnf): number {
  const padding = formula.clauses.reduce((sum, clause) => sum + 3 * Math.max(0, 2 - clause.length), 0);
  return occurrences(formula).reduce((sum, count) => sum + ([0, 3, 2][count] ?? count - 2), padding);
}
