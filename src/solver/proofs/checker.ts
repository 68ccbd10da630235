// A forward DRAT checker. It shares no code with the simplifier or the SAT solver.
//
// A lemma is accepted if assuming it false leads to a conflict by unit propagation (RUP), or if that holds for each of
// its resolvents on its first literal (RAT). Propagation watches two literals of each clause. A literal that has been
// derived stays true, as a unit clause, even if its reason is deleted.
import { IntList } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';

// A clause in the arena is these fields and then its literals, of which the first two are watched.
const SIZE = 0;
const DELETED = 1;
const NEXT_IN_BUCKET = 2;
const NEXT_WATCHER = 3; // one for each watched literal
const LITERALS = 5;
/** Ends a chain of clauses; no clause is stored here. */
const END = 0;

/** Literals index the arrays. */
const code = (literal: number): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);

export class DratChecker {
  /** Whether the clauses so far are contradictory by unit propagation. */
  refuted = false;
  private readonly arena = new IntList();
  private readonly buckets: Int32Array;
  private readonly firstWatcher: Int32Array;
  private readonly isTrue: Uint8Array;
  private readonly marked: Uint8Array;
  private readonly trail = new IntList();
  private propagated = 0;

  constructor(
    variables: number,
    expectedClauses: number,
    private readonly tick: Tick,
  ) {
    this.arena.push(END);
    this.buckets = new Int32Array(expectedClauses + 1);
    this.firstWatcher = new Int32Array(2 * variables + 2);
    this.isTrue = new Uint8Array(2 * variables + 2);
    this.marked = new Uint8Array(2 * variables + 2);
  }

  /** Whether the lemma may be added. */
  follows(lemma: Iterable<number>): boolean {
    const literals = this.distinct(lemma);
    const derived = this.trail.length;
    // If the first literal is false already, its resolvent with that unit is the lemma itself.
    const mayResolve = literals.length > 0 && !this.isTrue[literals[0] ^ 1];
    const follows = this.contradicts(literals) || (mayResolve && this.resolventsFollow(literals[0] ^ 1));
    this.undo(derived);
    return follows;
  }

  /** Adds a clause without checking it. */
  add(clause: Iterable<number>): void {
    const { arena, isTrue } = this;
    this.tick();
    const all = this.distinct(clause);
    const open = all.filter((literal) => !isTrue[literal ^ 1]);
    const at = arena.length;
    const bucket = this.bucketOf(all);
    for (let field = 0; field < LITERALS; field++) arena.push(0);
    for (const literal of open) arena.push(literal);
    for (const literal of all) if (isTrue[literal ^ 1]) arena.push(literal);
    arena.items[at + SIZE] = all.length;
    arena.items[at + NEXT_IN_BUCKET] = this.buckets[bucket];
    this.buckets[bucket] = at;

    if (open.length >= 2) {
      this.watch(at, 0);
      this.watch(at, 1);
    } else if (open.length === 0 || this.contradicts([open[0] ^ 1])) {
      this.refuted = true;
    }
  }

  /** Deletes one copy of a clause, if there is one. */
  delete(clause: Iterable<number>): void {
    const { items } = this.arena;
    const literals = this.distinct(clause);
    for (const literal of literals) this.marked[literal] = 1;
    let at = this.buckets[this.bucketOf(literals)];
    for (; at !== END; at = items[at + NEXT_IN_BUCKET]) {
      if (items[at + DELETED] || items[at + SIZE] !== literals.length) continue;
      if (this.literalsAt(at).every((literal) => this.marked[literal])) break;
    }
    if (at !== END) items[at + DELETED] = 1;
    for (const literal of literals) this.marked[literal] = 0;
  }

  /** With the lemma assumed false, checks each clause that holds the opposite of its first literal. */
  private resolventsFollow(opposite: number): boolean {
    const { items, length } = this.arena;
    const assumed = this.trail.length;
    for (let at = END + 1; at < length; at += LITERALS + items[at + SIZE]) {
      this.tick();
      if (items[at + DELETED] || !this.literalsAt(at).includes(opposite)) continue;
      const follows = this.contradicts(this.literalsAt(at).filter((literal) => literal !== opposite));
      this.undo(assumed);
      if (!follows) return false;
    }
    return true;
  }

  /** Assumes each literal false, and propagates. */
  private contradicts(literals: Iterable<number>): boolean {
    for (const literal of literals) {
      if (this.isTrue[literal]) return true;
      if (!this.isTrue[literal ^ 1]) this.assign(literal ^ 1);
    }
    while (this.propagated < this.trail.length) {
      if (!this.visitWatchers(this.trail.items[this.propagated++] ^ 1)) return true;
    }
    return false;
  }

  /** Finds new watches for the clauses that watch a false literal. Returns false at a conflict. */
  private visitWatchers(literal: number): boolean {
    const { isTrue } = this;
    const { items } = this.arena;
    let consistent = true;
    let next = this.firstWatcher[literal];
    this.firstWatcher[literal] = END;
    this.tick();
    while (next !== END) {
      const at = next;
      const slot = items[at + LITERALS] === literal ? 0 : 1;
      next = items[at + NEXT_WATCHER + slot];
      if (items[at + DELETED]) continue;
      const other = items[at + LITERALS + 1 - slot];
      if (consistent && !isTrue[other]) {
        const end = at + LITERALS + items[at + SIZE];
        let spare = at + LITERALS + 2;
        while (spare < end && isTrue[items[spare] ^ 1]) spare++;
        if (spare < end) {
          items[at + LITERALS + slot] = items[spare];
          items[spare] = literal;
        } else if (isTrue[other ^ 1]) consistent = false;
        else this.assign(other);
      }
      this.watch(at, slot);
    }
    return consistent;
  }

  private watch(at: number, slot: number): void {
    const { items } = this.arena;
    items[at + NEXT_WATCHER + slot] = this.firstWatcher[items[at + LITERALS + slot]];
    this.firstWatcher[items[at + LITERALS + slot]] = at;
  }

  private assign(literal: number): void {
    this.isTrue[literal] = 1;
    this.trail.push(literal);
  }

  private undo(length: number): void {
    while (this.trail.length > length) this.isTrue[this.trail.items[--this.trail.length]] = 0;
    this.propagated = length;
  }

  private literalsAt(at: number): Int32Array {
    return this.arena.items.subarray(at + LITERALS, at + LITERALS + this.arena.items[at + SIZE]);
  }

  private distinct(clause: Iterable<number>): number[] {
    const literals: number[] = [];
    for (const literal of clause) {
      if (!this.marked[code(literal)]) literals.push(code(literal));
      this.marked[code(literal)] = 1;
    }
    for (const literal of literals) this.marked[literal] = 0;
    return literals;
  }

  /** The order of the literals does not matter. */
  private bucketOf(literals: number[]): number {
    let hash = 0;
    for (const literal of literals) hash += Math.imul(literal, Math.imul(literal, 0x9e3779b1) >>> 7) >>> 0;
    return hash % this.buckets.length;
  }
}
