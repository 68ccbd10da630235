// Unit propagation that can say which clauses it used.
//
// The first two literals of a clause are watched. A watch carries another literal of its clause, and while that one is
// true the clause is not even read. Clauses that the proof is known to need are watched in lists of their own and
// tried first, which keeps their number small. A watch whose clause has left its list is dropped when it is met.
import { IntList } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import type { ClauseTable } from './clause-table.js';
import { Watches } from './watches.js';

// A clause's state. The first two also pick its watch lists.
const NEEDED = 0;
const SPARE = 1;
const DELETED = 2;
/** It was true or unit from the start, so it needs no watches. */
const SETTLED = 3;

const NONE = 0;

export class Propagator {
  /** The true literals, in the order in which they were derived. */
  readonly trail = new IntList();
  private readonly starts: Int32Array;
  /** The table's literals, in an order of our own. */
  private readonly literals: Int32Array;
  private readonly state: Uint8Array;
  private readonly watches: Watches;
  private readonly isTrue: Uint8Array;
  /** By variable: the clause that made it true or false. */
  private readonly reason: Int32Array;
  /** By variable: the unit clause that stands for it in hints, if it holds without assumptions. */
  private readonly unit: Int32Array;
  private readonly met: Uint8Array;
  private readonly metVariables = new IntList();
  private readonly chain = new IntList();

  constructor(
    private readonly table: ClauseTable,
    private readonly tick: Tick,
  ) {
    this.starts = table.clauses.starts;
    this.literals = table.clauses.items.slice();
    this.state = new Uint8Array(table.size).fill(SETTLED);
    this.watches = new Watches(2 * table.codes);
    this.isTrue = new Uint8Array(table.codes);
    this.reason = new Int32Array(table.codes / 2);
    this.unit = new Int32Array(table.codes / 2);
    this.met = new Uint8Array(table.codes / 2);
  }

  /**
   * Adds a clause and draws the consequences. Returns a clause that has become false, or else 0. The literal at place
   * `i` of the trail counts as clause `table.size + i`, and stays true even if its reason is deleted.
   */
  add(clause: number): number {
    const { literals, isTrue, trail } = this;
    const [start, end] = [this.starts[clause], this.starts[clause + 1]];
    let open = start;
    for (let i = start; i < end; i++) {
      const literal = literals[i];
      if (isTrue[literal]) return NONE;
      if (isTrue[literal ^ 1]) continue;
      literals[i] = literals[open];
      literals[open++] = literal;
    }
    if (open === start) return clause;
    if (open > start + 1) {
      this.watch(clause, SPARE);
      return NONE;
    }
    const before = trail.length;
    this.assign(literals[start], clause);
    const conflict = this.propagate(before);
    for (let i = before; i < trail.length; i++) this.unit[trail.items[i] >> 1] = this.table.size + i;
    if (end === start + 1) this.unit[literals[start] >> 1] = clause;
    return conflict;
  }

  delete(clause: number): void {
    if (this.state[clause] !== SETTLED) this.state[clause] = DELETED;
  }

  /** Drops the watches of deleted clauses, so that `restore` makes no second ones. */
  tidy(): void {
    this.watches.clear();
    for (let clause = 1; clause < this.state.length; clause++) {
      if (this.state[clause] === SPARE) this.watch(clause, SPARE);
    }
  }

  restore(clause: number): void {
    if (this.state[clause] === DELETED) this.watch(clause, SPARE);
  }

  prefer(clause: number): void {
    if (this.state[clause] === SPARE) this.watch(clause, NEEDED);
  }

  isFalse(literal: number): boolean {
    return this.isTrue[literal ^ 1] === 1;
  }

  reasonFor(literal: number): number {
    return this.reason[literal >> 1];
  }

  retract(length: number): void {
    const { trail } = this;
    for (let i = length; i < trail.length; i++) this.isTrue[trail.items[i]] = 0;
    trail.length = length;
  }

  /** Whether the literals cannot all be false. If so, appends the hints that show it. */
  implies(lemma: Int32Array, hints: IntList): boolean {
    const { trail, isTrue } = this;
    const derived = trail.length;
    let satisfied = 0;
    for (let i = 0; i < lemma.length; i++) {
      if (isTrue[lemma[i]]) satisfied = lemma[i];
      else if (!isTrue[lemma[i] ^ 1]) this.assign(lemma[i] ^ 1, NONE);
    }
    const conflict = satisfied ? NONE : this.propagate(derived);
    if (conflict !== NONE) this.explain(lemma, conflict, derived, hints);
    // A lemma with both signs of a variable needs no hint.
    else if (satisfied && !lemma.includes(satisfied ^ 1)) hints.push(this.unit[satisfied >> 1]);
    this.retract(derived);
    return satisfied !== 0 || conflict !== NONE;
  }

  /**
   * Appends the hints that lead from the negated lemma to a false clause: the units among the first `derived` literals
   * of the trail, then the reasons for the later ones, then that clause.
   */
  explain(lemma: ArrayLike<number>, conflict: number, derived: number, hints: IntList): void {
    const { met, metVariables, chain, trail } = this;
    for (let i = 0; i < lemma.length; i++) met[lemma[i] >> 1] = 1;
    chain.length = 0;
    metVariables.length = 0;
    this.meet(conflict);
    for (let i = trail.length - 1; i >= derived; i--) {
      const variable = trail.items[i] >> 1;
      if (!met[variable] || this.reason[variable] === NONE) continue;
      this.meet(this.reason[variable]);
      met[variable] = 0;
    }
    for (let i = 0; i < metVariables.length; i++) {
      if (met[metVariables.items[i]]) hints.push(this.unit[metVariables.items[i]]);
      met[metVariables.items[i]] = 0;
    }
    for (let i = chain.length - 1; i >= 0; i--) hints.push(chain.items[i]);
    for (let i = 0; i < lemma.length; i++) met[lemma[i] >> 1] = 0;
  }

  private meet(clause: number): void {
    this.chain.push(clause);
    for (let i = this.starts[clause]; i < this.starts[clause + 1]; i++) {
      const variable = this.literals[i] >> 1;
      if (!this.met[variable]) this.metVariables.push(variable);
      this.met[variable] = 1;
    }
  }

  /** Propagates the trail from place `from` on. Returns a false clause, or else 0. */
  private propagate(from: number): number {
    const { trail } = this;
    let [nextForNeeded, nextForSpare] = [from, from];
    let conflict = NONE;
    while (conflict === NONE && nextForSpare < trail.length) {
      if (nextForNeeded < trail.length) conflict = this.visit(trail.items[nextForNeeded++] ^ 1, NEEDED);
      else conflict = this.visit(trail.items[nextForSpare++] ^ 1, SPARE);
    }
    this.tick(1 + trail.length - from);
    return conflict;
  }

  /** Finds new watches for the clauses that watch a false literal. Returns a false clause, or else 0. */
  private visit(literal: number, kind: number): number {
    const { isTrue, literals, starts, state, watches } = this;
    const list = 2 * literal + kind;
    const end = watches.end[list];
    let { pool } = watches;
    let kept = watches.start[list];
    let conflict = NONE;
    for (let at = kept; at < end; at += 2) {
      const clause = pool[at];
      let other = pool[at + 1];
      if (!isTrue[other] && conflict === NONE) {
        if (state[clause] !== kind) continue;
        const start = starts[clause];
        other = literals[start] ^ literals[start + 1] ^ literal;
        if (!isTrue[other]) {
          const stop = starts[clause + 1];
          let next = start + 2;
          while (next < stop && isTrue[literals[next] ^ 1]) next++;
          if (next < stop) {
            literals[start] = other;
            literals[start + 1] = literals[next];
            literals[next] = literal;
            watches.push(2 * literals[start + 1] + kind, clause, other);
            pool = watches.pool;
            continue;
          }
          if (isTrue[other ^ 1]) conflict = clause;
          else this.assign(other, clause);
        }
      }
      pool[kept] = clause;
      pool[kept + 1] = other;
      kept += 2;
    }
    watches.end[list] = kept;
    return conflict;
  }

  private watch(clause: number, kind: number): void {
    const first = this.literals[this.starts[clause]];
    const second = this.literals[this.starts[clause] + 1];
    this.state[clause] = kind;
    this.watches.push(2 * first + kind, clause, second);
    this.watches.push(2 * second + kind, clause, first);
  }

  private assign(literal: number, reason: number): void {
    this.isTrue[literal] = 1;
    this.reason[literal >> 1] = reason;
    this.trail.push(literal);
  }
}
