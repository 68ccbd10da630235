// What the guards must see, and the search for guards that do.
//
// Where sight is local, as in an office, all witnesses are listed at once. An open floor gets a sample of them instead,
// which grows wherever guards who see all of the sample leave floor unseen:
//
//   engine --guards--> drop spare guards --> sweep for unseen floor --none--> done
//     ^                      ^                      | new witnesses
//     +---- it fails ---- local search <------------+
//
// Each round adds a witness that was not there before, so the rounds come to an end.
import type { Polygon } from '../../geometry/polygon.js';
import { listAt, listCount, type Lists } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import { underConditions, type Conditions } from '../conditions.js';
import { coveringOf, withoutRedundant, type Covering } from '../encoding/clauses.js';
import type { Decision, Engine, EngineOptions } from '../engine.js';
import { LocalSearch, type ConflictsOf } from './local-search.js';
import { loneGuard } from '../bounds/upper-bound.js';
import { WitnessSample } from '../encoding/witness-sample.js';
import { findViewers, findViewersIfCheap } from '../encoding/witnesses.js';

// How often the local search may read each literal: to mend the engine's guards, and to find guards on its own.
const MENDING_EFFORT = 50;
const SEARCH_EFFORT = 5000;
const MAX_EFFORT = 100_000_000;

/** Moves guards so that they see the witnesses that were just added, or gives up. */
type Mend = (guards: readonly number[]) => number[] | undefined;

export class Floor {
  /** The witnesses so far. */
  covering: Covering;
  private readonly sample?: WitnessSample;

  /** With all witnesses if that is cheap, and else with a sample. */
  static of(polygon: Polygon, tick: Tick, conditions?: Conditions): Floor {
    return new Floor(polygon, findViewersIfCheap(polygon, tick), tick, conditions);
  }

  /** With all witnesses, whatever that costs. */
  static whole(polygon: Polygon, tick: Tick, conditions?: Conditions): Floor {
    return new Floor(polygon, findViewers(polygon, tick), tick, conditions);
  }

  /** With a sample, however cheap all witnesses would be. */
  static sampled(polygon: Polygon, tick: Tick, conditions?: Conditions): Floor {
    return new Floor(polygon, undefined, tick, conditions);
  }

  private constructor(
    readonly polygon: Polygon,
    viewers: Lists | undefined,
    private readonly tick: Tick,
    private readonly conditions?: Conditions,
  ) {
    if (!viewers) this.sample = new WitnessSample(polygon, tick);
    this.covering = underConditions(viewers ? coveringOf(polygon, viewers) : this.sample!.covering(), conditions);
    // Without any witness, even a forbidden vertex would see them all.
    if (conditions && listCount(this.covering.viewers) === 0) this.addUnseen([]);
  }

  get isSampled(): boolean {
    return this.sample !== undefined;
  }

  /** A vertex that sees the whole polygon, if there is one. If not, no vertex sees all witnesses afterwards. */
  loneGuard(): number | undefined {
    for (;;) {
      const guard = loneGuard(this.covering);
      if (guard === undefined || !this.addUnseen([guard])) return guard;
    }
  }

  /** Guards that see the whole polygon, with none to spare, however close they are. */
  anyGuards(): number[] {
    const none = new Int32Array(0);
    const mend = this.mender(() => none, MENDING_EFFORT);
    return this.complete(Array.from(this.polygon.xs.keys()), mend)!;
  }

  /** Are there guards without any of these conflicts? If so, they see the whole polygon, and none is spare. */
  async decide(conflicts: Lists, engine: Engine, options: EngineOptions): Promise<Decision> {
    for (;;) {
      const decision = await engine({ ...this.covering, conflicts }, options);
      if (decision.status !== 'sat') return decision;
      const settled = listCount(this.covering.viewers);
      const mend = this.mender((vertex) => listAt(conflicts, vertex), MENDING_EFFORT, settled);
      const guards = this.complete(decision.guards, mend);
      if (guards) return { status: 'sat', guards };
    }
  }

  /** Such guards, from some that saw all witnesses at an earlier time. Undefined if they are not easily mended. */
  completed(start: readonly number[], conflicts: Lists): number[] | undefined {
    const mend = this.mender((vertex) => listAt(conflicts, vertex), MENDING_EFFORT);
    const guards = this.sample ? mend(start) : start;
    return guards && this.complete(guards, mend);
  }

  /** Such guards by local search alone, from `start`. If it finds none, there may still be some. */
  search(start: readonly number[], conflictsOf: ConflictsOf): number[] | undefined {
    const mend = this.mender(conflictsOf, SEARCH_EFFORT);
    const guards = mend(start);
    return guards && this.complete(guards, mend);
  }

  /** From guards that see all witnesses to guards that see the whole polygon, with none to spare. */
  private complete(start: readonly number[], mend: Mend): number[] | undefined {
    let guards = withoutRedundant(this.covering, start);
    while (this.addUnseen(guards)) {
      const mended = mend(guards);
      if (!mended) return undefined;
      guards = withoutRedundant(this.covering, mended);
    }
    return guards;
  }

  private mender(conflictsOf: ConflictsOf, effort: number, settled = 0): Mend {
    return (guards) => {
      const search = new LocalSearch(this.covering, conflictsOf, guards, this.tick, settled);
      return search.run(Math.min(effort * this.covering.viewers.items.length, MAX_EFFORT));
    };
  }

  /** The guards see all witnesses. Returns false if they see the whole polygon, and else adds some that they miss. */
  addUnseen(guards: readonly number[]): boolean {
    if (!this.sample?.addUnseen(guards)) return false;
    this.covering = underConditions(this.sample.covering(), this.conditions);
    return true;
  }
}
