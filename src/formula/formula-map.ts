import type { Assignment, Cnf } from './cnf.js';

/**
 * Carries assignments between a source formula and its P3SAT form. It is plain data, so that instances can store it.
 *
 * A *signal* is an even number that names a node of an and-inverter circuit, plus 1 if it is negated.
 * Node 0 is the constant false, nodes 1 to n are the input formula's variables, and the gates follow.
 */
export interface FormulaMap {
  /** Two signals for each AND gate, over the source's variables and earlier gates. */
  readonly gates: readonly number[];
  /** For each P3SAT variable, its value as a signal over the source's variables and the gates. */
  readonly forward: readonly number[];
  /** For each source variable, its value as a signal over the P3SAT variables. */
  readonly backward: readonly number[];
  /** For each P3SAT variable, the source variable that it carries, or 0 if it is auxiliary. */
  readonly variableOrigins: readonly number[];
  /** For each P3SAT clause, the source clause (from 1) that it is a part of, or 0 if it is auxiliary. */
  readonly clauseOrigins: readonly number[];
}

/**
 * An assignment of the P3SAT form. It violates only parts of the source clauses that `source` violates.
 *
 * @example
 * ```js
 * import { carryForward, normalize } from 'dispersive-agp';
 *
 * const { formula, map } = normalize({ variables: 2, clauses: [[1, 2], [-1]] });
 * const values = carryForward(map, [false, true]);
 * const isTrue = (literal) => values[Math.abs(literal) - 1] === literal > 0;
 * console.log(formula.clauses.every((clause) => clause.some(isTrue))); // true
 * ```
 */
export function carryForward(map: FormulaMap, source: Assignment): Assignment {
  const nodes = [false, ...source];
  for (let i = 0; i < map.gates.length; i += 2) nodes.push(read(nodes, map.gates[i]) && read(nodes, map.gates[i + 1]));
  return map.forward.map((signal) => read(nodes, signal));
}

/**
 * An assignment of the source. It satisfies the source if `p3sat` satisfies the P3SAT form.
 *
 * @example
 * ```js
 * import { carryBack, carryForward, normalize } from 'dispersive-agp';
 *
 * const { map } = normalize({ variables: 2, clauses: [[1, 2], [-1]] });
 * console.log(carryBack(map, carryForward(map, [false, true]))); // [ false, true ]
 * ```
 */
export function carryBack(map: FormulaMap, p3sat: Assignment): Assignment {
  const nodes = [false, ...p3sat];
  return map.backward.map((signal) => read(nodes, signal));
}

export const signalOf = (literal: number): number => 2 * Math.abs(literal) + (literal < 0 ? 1 : 0);

/** The map between a formula and itself. */
export function identityMap({ variables, clauses }: Cnf): FormulaMap {
  const variableOrigins = Array.from({ length: variables }, (_, index) => index + 1);
  const signals = variableOrigins.map(signalOf);
  const clauseOrigins = clauses.map((_, index) => index + 1);
  return { gates: [], forward: signals, backward: signals, variableOrigins, clauseOrigins };
}

function read(nodes: readonly boolean[], signal: number): boolean {
  return nodes[signal >> 1] !== ((signal & 1) === 1);
}
