// Settles vertices by rules that know only the shape of the clauses: viewers are positive, conflicts negative pairs.
//
//   forced       the last viewer of a witness is a guard, and all that conflict with it are banned
//   failed       a vertex that conflicts with every viewer of some witness is banned
//   idle         a vertex that sees no open witness is dropped
//   harmless     a vertex without conflicts is made a guard
//   dominated    a vertex is banned if another sees all that it sees, and has no conflict that it lacks
//   subsumed     a witness is closed if its viewers include all those of another
//
// The rules sweep over what is left for as long as that pays.
import { joined, listCount, transpose, type Lists } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import type { GuardClauses } from '../encoding/clauses.js';
import type { StandIns } from './stand-ins.js';

const OPEN = 0;
const GUARD = 1;
const BANNED = 2;

/** A sweep that settles less than this share of the open vertices is the last. */
const WORTHWHILE = 0.02;
/** Looking through more viewers than this for one that dominates costs more than it saves. */
const MAX_RIVALS = 64;

export interface PruneOptions {
  /** Keeps the least number of guards as it is, by not placing harmless ones. */
  readonly frugal?: boolean;
  readonly proof?: StandIns;
  /** More lists of viewers. Like a witness, each keeps them from being idle or dominated, but it demands nothing. */
  readonly wishes?: Lists;
}

export class Pruner {
  /** Whether some witness has lost all its viewers. */
  contradictory = false;
  /** The vertices that no rule has settled. */
  open: Int32Array;
  readonly guards: number[] = [];
  private readonly viewers: Lists;
  private readonly seenBy: Lists;
  private readonly conflicts: Lists;
  /** The wishes are numbered as witnesses, from here on. */
  private readonly firstWish: number;
  private readonly lostWishes: number[] = [];
  private readonly state: Uint8Array;
  /** By witness: how many of its viewers are open, or 0 once it is closed. */
  private readonly openViewers: Int32Array;
  /** By witness: how many it had when it was last tried for subsumption. */
  private readonly openWhenTried: Int32Array;
  private readonly forcedWitnesses: number[] = [];
  // Scratch space. An entry counts only if its stamp is the current one.
  private stamp = 0;
  private readonly vertexStamp: Int32Array;
  private readonly witnessStamp: Int32Array;
  private readonly hits: Int32Array;

  constructor(
    clauses: GuardClauses,
    private readonly tick: Tick,
    private readonly options: PruneOptions = {},
  ) {
    const vertices = listCount(clauses.seenBy);
    const viewers = options.wishes ? joined(clauses.viewers, options.wishes) : clauses.viewers;
    this.viewers = viewers;
    this.seenBy = options.wishes ? transpose(viewers, vertices) : clauses.seenBy;
    this.conflicts = clauses.conflicts;
    this.firstWish = listCount(clauses.viewers);
    const witnesses = listCount(viewers);
    this.open = new Int32Array(vertices);
    for (let vertex = 0; vertex < vertices; vertex++) this.open[vertex] = vertex;
    this.state = new Uint8Array(vertices);
    this.vertexStamp = new Int32Array(vertices);
    this.openViewers = new Int32Array(witnesses);
    this.openWhenTried = new Int32Array(witnesses);
    this.witnessStamp = new Int32Array(witnesses);
    this.hits = new Int32Array(witnesses);
    for (let witness = 0; witness < witnesses; witness++) {
      this.openViewers[witness] = viewers.starts[witness + 1] - viewers.starts[witness];
      if (this.openViewers[witness] === 1 && witness < this.firstWish) this.forcedWitnesses.push(witness);
    }
    this.propagate();
    // A wish that is left unmet costs far more than a sweep.
    const worthwhile = options.wishes ? WORTHWHILE / 100 : WORTHWHILE;
    while (!this.contradictory && this.sweep() > worthwhile * this.open.length);
    if (options.wishes && !this.contradictory) this.closeSubsumed();
  }

  /** Passes on the clauses that are left, as DIMACS literals in an array that is used again. */
  eachClause(visit: (clause: readonly number[]) => void): void {
    const { viewers, conflicts, state } = this;
    const clause: number[] = [];
    for (let witness = 0; witness < this.firstWish; witness++) {
      if (this.openViewers[witness] === 0) continue;
      clause.length = 0;
      for (let i = viewers.starts[witness]; i < viewers.starts[witness + 1]; i++) {
        if (state[viewers.items[i]] === OPEN) clause.push(viewers.items[i] + 1);
      }
      visit(clause);
    }
    const pair = [0, 0];
    for (const vertex of this.open) {
      this.tick();
      for (let i = conflicts.starts[vertex]; i < conflicts.starts[vertex + 1]; i++) {
        if (conflicts.items[i] < vertex || state[conflicts.items[i]] !== OPEN) continue;
        pair[0] = -vertex - 1;
        pair[1] = -conflicts.items[i] - 1;
        visit(pair);
      }
    }
  }

  /** The wishes that the guards and a model of the clauses that are left may fail to grant. */
  unmetWishes(): number[] {
    const unmet = [...this.lostWishes];
    for (let wish = this.firstWish; wish < this.openViewers.length; wish++)
      if (this.openViewers[wish] > 0) unmet.push(wish);
    return unmet.map((wish) => wish - this.firstWish);
  }

  private closeSubsumed(): void {
    const { openViewers, openWhenTried } = this;
    for (let witness = 0; witness < this.firstWish; witness++) {
      if (openViewers[witness] > 0 && openViewers[witness] !== openWhenTried[witness]) this.closeSubsumedBy(witness);
    }
  }

  /** Tries each rule everywhere once, and returns how many vertices that settled. */
  private sweep(): number {
    const { open, state } = this;
    this.closeSubsumed();
    for (let i = 0; i < open.length && !this.contradictory; i++) {
      if (state[open[i]] !== OPEN) continue;
      this.examine(open[i]);
      this.propagate();
    }
    let left = 0;
    for (let i = 0; i < open.length; i++) if (state[open[i]] === OPEN) open[left++] = open[i];
    this.open = open.subarray(0, left);
    return open.length - left;
  }

  private examine(vertex: number): void {
    const { seenBy, conflicts, state, openViewers } = this;
    let narrowest = -1;
    for (let i = seenBy.starts[vertex]; i < seenBy.starts[vertex + 1]; i++) {
      const witness = seenBy.items[i];
      if (openViewers[witness] > 0 && (narrowest < 0 || openViewers[witness] < openViewers[narrowest]))
        narrowest = witness;
    }
    if (narrowest < 0) return this.ban(vertex);

    this.vertexStamp[vertex] = ++this.stamp;
    this.tick(1 + conflicts.starts[vertex + 1] - conflicts.starts[vertex]);
    let harmless = true;
    for (let i = conflicts.starts[vertex]; i < conflicts.starts[vertex + 1]; i++) {
      const other = conflicts.items[i];
      if (state[other] !== OPEN) continue;
      harmless = false;
      this.vertexStamp[other] = this.stamp;
      for (let j = seenBy.starts[other]; j < seenBy.starts[other + 1] && seenBy.items[j] < this.firstWish; j++) {
        if (this.hit(seenBy.items[j]) !== openViewers[seenBy.items[j]]) continue;
        this.options.proof?.excluded(vertex);
        return this.ban(vertex);
      }
    }
    if (harmless && !this.options.frugal) return this.place(vertex);
    const rival = this.dominating(vertex, narrowest);
    if (rival === undefined) return;
    this.options.proof?.dominated(vertex, rival);
    this.ban(vertex);
  }

  /** The vertex and its conflicts carry the current stamp. Whatever dominates it also sees `witness`. */
  private dominating(vertex: number, witness: number): number | undefined {
    const { viewers, conflicts, state, vertexStamp, stamp } = this;
    const end = Math.min(viewers.starts[witness + 1], viewers.starts[witness] + MAX_RIVALS);
    for (let i = viewers.starts[witness]; i < end; i++) {
      const rival = viewers.items[i];
      if (rival === vertex || state[rival] !== OPEN || !this.seesAllOf(rival, vertex)) continue;
      // The farthest conflicts are the likeliest to differ.
      let j = conflicts.starts[rival + 1] - 1;
      const first = conflicts.starts[rival];
      while (j >= first && (state[conflicts.items[j]] !== OPEN || vertexStamp[conflicts.items[j]] === stamp)) j--;
      if (j < first) return rival;
    }
    return undefined;
  }

  private seesAllOf(rival: number, vertex: number): boolean {
    const { starts, items } = this.seenBy;
    // Both lists ascend.
    for (let i = starts[vertex], j = starts[rival]; i < starts[vertex + 1]; i++) {
      if (this.openViewers[items[i]] === 0) continue;
      while (j < starts[rival + 1] && items[j] < items[i]) j++;
      if (j === starts[rival + 1] || items[j] !== items[i]) return false;
    }
    return true;
  }

  private closeSubsumedBy(witness: number): void {
    const { viewers, seenBy, openViewers } = this;
    this.openWhenTried[witness] = openViewers[witness];
    this.stamp++;
    for (let i = viewers.starts[witness]; i < viewers.starts[witness + 1]; i++) {
      const viewer = viewers.items[i];
      if (this.state[viewer] !== OPEN) continue;
      this.tick(seenBy.starts[viewer + 1] - seenBy.starts[viewer]);
      for (let j = seenBy.starts[viewer]; j < seenBy.starts[viewer + 1]; j++) {
        const other = seenBy.items[j];
        if (other !== witness && this.hit(other) === openViewers[witness]) openViewers[other] = 0;
      }
    }
  }

  /** Counts one more hit on a witness under the current stamp. */
  private hit(witness: number): number {
    if (this.witnessStamp[witness] !== this.stamp) this.hits[witness] = 0;
    this.witnessStamp[witness] = this.stamp;
    return ++this.hits[witness];
  }

  private place(guard: number): void {
    const { seenBy, conflicts } = this;
    this.state[guard] = GUARD;
    this.guards.push(guard);
    for (let i = seenBy.starts[guard]; i < seenBy.starts[guard + 1]; i++) this.openViewers[seenBy.items[i]] = 0;
    for (let i = conflicts.starts[guard]; i < conflicts.starts[guard + 1]; i++) {
      if (this.state[conflicts.items[i]] !== OPEN) continue;
      this.options.proof?.excluded(conflicts.items[i]);
      this.ban(conflicts.items[i]);
    }
  }

  private ban(vertex: number): void {
    const { seenBy, openViewers } = this;
    this.state[vertex] = BANNED;
    for (let i = seenBy.starts[vertex]; i < seenBy.starts[vertex + 1]; i++) {
      const witness = seenBy.items[i];
      if (openViewers[witness] === 0) continue;
      const left = --openViewers[witness];
      if (witness >= this.firstWish) {
        if (left === 0) this.lostWishes.push(witness);
      } else if (left === 0) this.contradictory = true;
      else if (left === 1) this.forcedWitnesses.push(witness);
    }
  }

  private propagate(): void {
    while (this.forcedWitnesses.length > 0 && !this.contradictory) {
      const witness = this.forcedWitnesses.pop()!;
      if (this.openViewers[witness] === 0) continue;
      let i = this.viewers.starts[witness];
      while (this.state[this.viewers.items[i]] !== OPEN) i++;
      this.place(this.viewers.items[i]);
    }
  }
}
