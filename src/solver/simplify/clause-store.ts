// Clauses in one flat array, each literal chained to its next occurrence.
//
// A clause is its size, negated once it is removed, and then a slot for each literal. A slot is the literal, the next
// slot with the same literal, and the clause. Literal `2 * v` is variable `v`, and `2 * v + 1` its negation.
import { IntList } from '../../support/lists.js';

export const SLOT = 3;
const NEXT = 1;
const CLAUSE = 2;
const END = 0;

export const encode = (literal: number): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);
export const decode = (literal: number): number => (literal & 1 ? -(literal >> 1) : literal >> 1);

export class ClauseStore extends IntList {
  /** By literal: the number of clauses that hold it. */
  readonly occurrences: Int32Array;
  /** By variable: set whenever a clause of its own comes or goes. */
  readonly touched: Uint8Array;
  private readonly firstSlot: Int32Array;

  constructor(variables: number) {
    super();
    this.occurrences = new Int32Array(2 * variables + 2);
    this.firstSlot = new Int32Array(2 * variables + 2);
    this.touched = new Uint8Array(variables + 1);
  }

  add(literals: ArrayLike<number>, start: number, end: number): number {
    const clause = this.length;
    this.push(end - start);
    for (let i = start; i < end; i++) {
      const literal = literals[i];
      this.push(literal);
      this.push(this.firstSlot[literal]);
      this.push(clause);
      this.firstSlot[literal] = this.length - SLOT;
      this.occurrences[literal]++;
      this.touched[literal >> 1] = 1;
    }
    return clause;
  }

  /** A removed clause can still be read. */
  remove(clause: number): void {
    for (let slot = clause + 1, end = this.end(clause); slot < end; slot += SLOT) {
      this.occurrences[this.items[slot]]--;
      this.touched[this.items[slot] >> 1] = 1;
    }
    this.items[clause] *= -1;
  }

  /** Where the clause's slots end, and the next clause starts. They start at `clause + 1`. */
  end(clause: number): number {
    return clause + 1 + SLOT * Math.abs(this.items[clause]);
  }

  /** Fills `found` with the clauses that hold a literal, and unchains removed ones on the way. */
  holding(literal: number, found: IntList): void {
    const { items } = this;
    found.length = 0;
    for (let slot = this.firstSlot[literal], kept = END; slot !== END; slot = items[slot + NEXT]) {
      if (items[items[slot + CLAUSE]] > 0) found.push(items[(kept = slot) + CLAUSE]);
      else if (kept === END) this.firstSlot[literal] = items[slot + NEXT];
      else items[kept + NEXT] = items[slot + NEXT];
    }
  }

  /** As DIMACS literals. */
  literals(clause: number): number[] {
    const literals = [];
    for (let slot = clause + 1; slot < this.end(clause); slot += SLOT) literals.push(decode(this.items[slot]));
    return literals;
  }
}
