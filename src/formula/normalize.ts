import { InputError, LimitError } from '../support/errors.js';
import { isPlanar } from '../graph/planarity/planarity.js';
import { planarize, type CrossingProgress } from '../graph/crossings/planarize.js';
import { checkFormula, type Cnf } from './cnf.js';
import { identityMap, type FormulaMap } from './formula-map.js';
import { CROSSOVER_VARIABLES } from './fragments.js';
import { writeTracks } from './from-tracks.js';
import { incidenceGraph } from './incidence.js';
import { P3satBuilder } from './p3sat-builder.js';
import { isP3sat, whyNotP3sat } from './p3sat.js';
import { inPieces, occurrences, withoutRepeats } from './prepare.js';

export const DEFAULT_MAX_VARIABLES = 500_000;
/** Laying a track takes time in proportion to the trees that it joins, so no tree may grow from a larger node. */
const MAX_DEGREE = 400;

export interface NormalizeOptions {
  /** Refuse a formula that is not P3SAT already, naming the rule that it breaks. */
  readonly strict?: boolean;
  /** Refuse a formula whose P3SAT form would have more variables than this. The default is 500,000. */
  readonly maxVariables?: number;
  /** @internal Hears how far the removal of crossings has come, and how many variables the result may have. */
  readonly onEstimate?: (variables: number, step: 'preparing' | CrossingProgress['step'], share?: number) => void;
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
  const { strict = false, maxVariables = DEFAULT_MAX_VARIABLES, onEstimate } = options;
  const checkSize = (estimate: number): void => {
    if (estimate > maxVariables) throw new FormulaTooLargeError(estimate, maxVariables);
    onEstimate?.(estimate, 'preparing');
  };
  checkFormula(source, maxVariables);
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
  const variablesFor = (crossings: number): number => least + CROSSOVER_VARIABLES * crossings;
  const report = ({ crossings, step, share }: CrossingProgress): void =>
    onEstimate?.(variablesFor(crossings), step, share);
  const tracks = planarize(graph, graph.signs, (maxVariables - least) / CROSSOVER_VARIABLES, report);
  if ('estimate' in tracks) throw new FormulaTooLargeError(variablesFor(tracks.estimate), maxVariables);

  writeTracks(out, tracks, formula);
  const result = out.finish();
  checkSize(result.formula.variables);
  return { ...result, crossings: tracks.crossings };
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
