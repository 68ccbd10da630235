import type { ClauseTable } from './clause-table.js';

/** Finds the clause that a DRAT deletion means. The order of the literals does not matter. */
export class ClauseFinder {
  private readonly firstInBucket: Int32Array;
  private readonly nextInBucket: Int32Array;
  private readonly markedFor: Int32Array;

  constructor(private readonly table: ClauseTable) {
    this.firstInBucket = new Int32Array(table.size);
    this.nextInBucket = new Int32Array(table.size);
    this.markedFor = new Int32Array(table.codes);
  }

  add(clause: number): void {
    const bucket = this.bucketOf(clause);
    this.nextInBucket[clause] = this.firstInBucket[bucket];
    this.firstInBucket[bucket] = clause;
  }

  /** Removes and returns a clause with the same literals as `deletion`. Returns 0 if there is none. */
  take(deletion: number): number {
    const { table, firstInBucket, nextInBucket, markedFor } = this;
    const wanted = table.literals(deletion);
    for (const literal of wanted) markedFor[literal] = deletion;
    const bucket = this.bucketOf(deletion);
    for (let before = 0, clause = firstInBucket[bucket]; clause !== 0; before = clause, clause = nextInBucket[clause]) {
      const literals = table.literals(clause);
      if (literals.length !== wanted.length || literals.some((literal) => markedFor[literal] !== deletion)) continue;
      if (before === 0) firstInBucket[bucket] = nextInBucket[clause];
      else nextInBucket[before] = nextInBucket[clause];
      return clause;
    }
    return 0;
  }

  private bucketOf(clause: number): number {
    const { starts, items } = this.table.clauses;
    let hash = 0;
    for (let i = starts[clause]; i < starts[clause + 1]; i++) {
      hash = (hash + Math.imul(items[i], Math.imul(items[i], 0x9e3779b1) >>> 7)) >>> 0;
    }
    return hash % this.firstInBucket.length;
  }
}
