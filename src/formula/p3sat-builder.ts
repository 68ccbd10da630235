import type { Cnf } from './cnf.js';
import { signalOf, type FormulaMap } from './formula-map.js';

/** The constant signals of a `FormulaMap`. */
export const [FALSE, TRUE] = [0, 1];

export const not = (signal: number): number => signal ^ 1;

/** Collects a formula, with the circuit that gives each of its variables a value from a source formula's. */
export class P3satBuilder {
  private readonly clauses: number[][] = [];
  private readonly gates: number[] = [];
  private readonly forward: number[] = [];
  private readonly backward: number[];
  private readonly variableOrigins: number[] = [];
  private readonly clauseOrigins: number[] = [];

  constructor(sourceVariables: number) {
    this.backward = Array.from({ length: sourceVariables }, () => FALSE);
  }

  /** A new variable whose value is that of a signal. */
  variable(value: number, origin = 0): number {
    this.variableOrigins.push(origin);
    return this.forward.push(value);
  }

  clause(literals: number[], origin = 0): void {
    this.clauses.push(literals);
    this.clauseOrigins.push(origin);
  }

  value(literal: number): number {
    return this.forward[Math.abs(literal) - 1] ^ (literal < 0 ? 1 : 0);
  }

  /** Says that a variable of the source is to be read from a literal of the new formula. */
  readBack(variable: number, literal: number): void {
    this.backward[variable - 1] = signalOf(literal);
  }

  and(one: number, other: number): number {
    return 2 * (this.backward.length + this.gates.push(one, other) / 2);
  }

  or(one: number, other: number): number {
    return not(this.and(not(one), not(other)));
  }

  finish(): { formula: Cnf; map: FormulaMap } {
    const { clauses, gates, forward, backward, variableOrigins, clauseOrigins } = this;
    return {
      formula: { variables: forward.length, clauses },
      map: { gates, forward, backward, variableOrigins, clauseOrigins },
    };
  }
}
