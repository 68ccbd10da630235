// Moves guards about until they see every witness. It can find a guard set, but never rule one out.
//
// The guards always keep their distance. Each step takes a witness that none of them sees, puts a guard on one of its
// viewers, and evicts the guards that are too close to that one. It chooses the viewer that wins the most weight of
// witnesses and loses the least. A witness grows heavier whenever it costs an eviction, which leads out of dead ends.
import { listCount } from '../../support/lists.js';
import { seededRandom } from '../../support/random.js';
import type { Tick } from '../../support/stop.js';
import type { Covering } from '../encoding/clauses.js';

/** The vertices that are too close to be guards along with this one. */
export type ConflictsOf = (vertex: number) => Int32Array;

/** An evicted guard stays away for this many steps, and for up to as many more. */
const EXILE = 3;
const SETTLED_WEIGHT = 100;

export class LocalSearch {
  private readonly random = seededRandom(1);
  private step = 0;
  private work = 0;

  // By witness. The exclusive or of a set's members names the member when there is only one.
  private readonly weight: Int32Array;
  private readonly seerCount: Int32Array;
  private readonly seerXor: Int32Array;
  /** The first `unseenCount` are the unseen witnesses, and `slotOf` says where each of those is. */
  private readonly unseen: Int32Array;
  private readonly slotOf: Int32Array;
  private unseenCount = 0;

  // By vertex.
  private readonly isGuard: Uint8Array;
  private readonly exiledUntil: Int32Array;
  private readonly blockerCount: Int32Array;
  private readonly blockerXor: Int32Array;
  /** The weight that this guard alone sees. */
  private readonly worth: Float64Array;
  /** The worth of the guards that one here would evict. Changes of worth reach it once a step, through `changed`. */
  private readonly price: Float64Array;
  private readonly worthInPrices: Float64Array;
  private readonly changed: number[] = [];

  /**
   * Starts from those of `guards` that keep their distance from the ones before them. The first `settled` witnesses
   * took a SAT solver to see all at once, so they start heavy, and their guards are the last to be moved.
   */
  constructor(
    private readonly covering: Covering,
    private readonly conflictsOf: ConflictsOf,
    guards: readonly number[],
    private readonly tick: Tick,
    settled = 0,
  ) {
    const witnesses = listCount(covering.viewers);
    this.weight = new Int32Array(witnesses).fill(1).fill(SETTLED_WEIGHT, 0, settled);
    this.seerCount = new Int32Array(witnesses);
    this.seerXor = new Int32Array(witnesses);
    this.unseen = new Int32Array(witnesses);
    this.slotOf = new Int32Array(witnesses);
    const vertices = listCount(covering.seenBy);
    this.isGuard = new Uint8Array(vertices);
    this.exiledUntil = new Int32Array(vertices);
    this.blockerCount = new Int32Array(vertices);
    this.blockerXor = new Int32Array(vertices);
    this.worth = new Float64Array(vertices);
    this.price = new Float64Array(vertices);
    this.worthInPrices = new Float64Array(vertices);

    for (let witness = 0; witness < witnesses; witness++) this.listAsUnseen(witness);
    for (const guard of guards) if (this.blockerCount[guard] === 0) this.toggle(guard);
  }

  /** Guards that see every witness, or undefined if about `effort` items of lists are read without finding any. */
  run(effort: number): number[] | undefined {
    for (let spent = 0; this.unseenCount > 0; this.step++) {
      if (spent > effort) return undefined;
      this.work = 0;
      this.updatePrices();
      const witness = this.unseen[this.random.below(this.unseenCount)];
      const guard = this.bestViewer(witness);
      const evicts = this.blockerCount[guard] > 0;
      if (evicts) {
        this.weight[witness]++;
        this.evictAround(guard);
      }
      this.toggle(guard);
      // Steps without an eviction are free, since only so many can follow each other.
      if (evicts) spent += this.work;
      this.tick(this.work);
    }
    const guards: number[] = [];
    this.isGuard.forEach((isGuard, vertex) => isGuard && guards.push(vertex));
    return guards;
  }

  private bestViewer(witness: number): number {
    const { starts, items } = this.covering.viewers;
    const count = starts[witness + 1] - starts[witness];
    // Starting anywhere breaks ties at random.
    const offset = this.random.below(count);
    let best = items[starts[witness] + offset];
    let bestScore = -Infinity;
    for (let i = 0; i < count; i++) {
      const viewer = items[starts[witness] + (i + offset < count ? i + offset : i + offset - count)];
      if (this.exiledUntil[viewer] > this.step) continue;
      const score = this.gain(viewer) - this.price[viewer];
      if (score <= bestScore) continue;
      best = viewer;
      bestScore = score;
    }
    return best;
  }

  /** The weight that a guard here would win: what is unseen, and what it takes over if it evicts just one other. */
  private gain(vertex: number): number {
    const { seerCount, seerXor, weight } = this;
    const { starts, items } = this.covering.seenBy;
    const evicted = this.blockerCount[vertex] === 1 ? this.blockerXor[vertex] : -1;
    let gain = 0;
    for (let i = starts[vertex]; i < starts[vertex + 1]; i++) {
      const witness = items[i];
      if (seerCount[witness] === 0 || (seerCount[witness] === 1 && seerXor[witness] === evicted))
        gain += weight[witness];
    }
    this.work += starts[vertex + 1] - starts[vertex];
    return gain;
  }

  private evictAround(vertex: number): void {
    const close = this.conflictsOf(vertex);
    for (let i = 0; this.blockerCount[vertex] > 0; i++) {
      if (!this.isGuard[close[i]]) continue;
      this.toggle(close[i]);
      this.exiledUntil[close[i]] = this.step + EXILE + this.random.below(EXILE + 1);
    }
  }

  /** Places a guard, or takes it away. */
  private toggle(guard: number): void {
    const { seerCount, seerXor, weight, blockerCount, blockerXor, price } = this;
    const sign = this.isGuard[guard] ? -1 : 1;
    this.isGuard[guard] += sign;

    const { starts, items } = this.covering.seenBy;
    for (let i = starts[guard]; i < starts[guard + 1]; i++) {
      const witness = items[i];
      if (seerCount[witness] === 0) this.listAsSeen(witness);
      if (seerCount[witness] === 1) this.addWorth(seerXor[witness], -weight[witness]);
      seerCount[witness] += sign;
      seerXor[witness] ^= guard;
      if (seerCount[witness] === 0) this.listAsUnseen(witness);
      if (seerCount[witness] === 1) this.addWorth(seerXor[witness], weight[witness]);
    }

    const close = this.conflictsOf(guard);
    const change = this.worth[guard] - this.worthInPrices[guard];
    this.worthInPrices[guard] = this.worth[guard];
    for (let i = 0; i < close.length; i++) {
      blockerCount[close[i]] += sign;
      blockerXor[close[i]] ^= guard;
      price[close[i]] += change;
    }
    this.work += starts[guard + 1] - starts[guard] + close.length;
  }

  private addWorth(guard: number, weight: number): void {
    if (this.worth[guard] === this.worthInPrices[guard]) this.changed.push(guard);
    this.worth[guard] += weight;
  }

  private updatePrices(): void {
    while (this.changed.length > 0) {
      const guard = this.changed.pop()!;
      const change = this.worth[guard] - this.worthInPrices[guard];
      if (change === 0) continue;
      this.worthInPrices[guard] = this.worth[guard];
      const close = this.conflictsOf(guard);
      for (let i = 0; i < close.length; i++) this.price[close[i]] += change;
      this.work += close.length;
    }
  }

  private listAsUnseen(witness: number): void {
    this.slotOf[witness] = this.unseenCount;
    this.unseen[this.unseenCount] = witness;
    this.unseenCount++;
  }

  private listAsSeen(witness: number): void {
    this.unseenCount--;
    const last = this.unseen[this.unseenCount];
    this.unseen[this.slotOf[witness]] = last;
    this.slotOf[last] = this.slotOf[witness];
  }
}
