// A formula and the steps of its proof in one list of clauses, numbered as LRAT does when it skips no number:
//
//   0         1 … m          m + 1 + s
//   empty     the formula    step s, counted from 0
import { listAt, listCount, transpose, type Lists } from '../../support/lists.js';

/** Literals index arrays by this code. Its last bit is the sign. */
export const code = (literal: number): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);
export const literalOf = (coded: number): number => (coded & 1 ? -(coded >> 1) : coded >> 1);

export class ClauseTable {
  /** Coded literals, none of them twice in a clause. */
  readonly clauses: Lists;
  readonly firstStep: number;
  /** The number of codes. */
  readonly codes: number;
  private occurrences?: Lists;

  constructor(formula: Lists, steps: Lists) {
    this.firstStep = 1 + listCount(formula);
    this.codes = 2 * Math.max(largestSize(formula.items), largestSize(steps.items)) + 2;
    const starts = new Int32Array(this.firstStep + listCount(steps) + 1);
    const items = new Int32Array(formula.items.length + steps.items.length);
    const lastIn = new Int32Array(this.codes);
    let length = 0;
    for (let clause = 1; clause < starts.length - 1; clause++) {
      const isStep = clause >= this.firstStep;
      const source = isStep ? steps : formula;
      const index = clause - (isStep ? this.firstStep : 1);
      for (let i = source.starts[index] + Number(isStep); i < source.starts[index + 1]; i++) {
        const literal = code(source.items[i]);
        if (lastIn[literal] !== clause) items[length++] = literal;
        lastIn[literal] = clause;
      }
      starts[clause + 1] = length;
    }
    this.clauses = { starts, items: items.subarray(0, length) };
  }

  get size(): number {
    return listCount(this.clauses);
  }

  literals(clause: number): Int32Array {
    return listAt(this.clauses, clause);
  }

  /** The clauses before `end` that hold a coded literal. Only RAT steps ask, so the index waits for the first. */
  *holding(literal: number, end: number): Generator<number> {
    this.occurrences ??= transpose(this.clauses, this.codes);
    const { starts, items } = this.occurrences;
    for (let i = starts[literal]; i < starts[literal + 1] && items[i] < end; i++) yield items[i];
  }
}

/** The largest absolute value. */
export function largestSize(numbers: Int32Array): number {
  let largest = 0;
  for (let i = 0; i < numbers.length; i++) largest = Math.max(largest, Math.abs(numbers[i]));
  return largest;
}
