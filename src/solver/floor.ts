// What the guards must see, and the search for guards that do.
//
// Where sight is local, as in an office, all witnesses are listed at once. An open floor gets a sample of them instead,
// which grows wherever a guard set that sees all of the sample leaves floor unseen:
//
//   engine --guards--> drop spare guards --> sweep for unseen floor --none--> done
//     ^                      ^                      | new witnesses
//     +---- it fails ---- local search <------------+
//
// Each round adds a witness that was not there before, so the rounds come to an end.
import type { Polygon } from '../geometry/polygon.js';
import { listAt, type Lists } from '../support/lists.js';
import { ticker, type ShouldStop, type Tick } from '../support/stop.js';
import { coveringOf, withoutRedundant, type Covering } from './clauses.js';
import type { Decision, Engine, EngineOptions } from './engine.js';
import { LocalSearch, type ConflictsOf } from './local-search.js';
import { loneGuard } from './upper-bound.js';
import { WitnessSample } from './witness-sample.js';
import { findViewers, findViewersIfCheap } from './witnesses.js';

// How often the local search may read each literal: to mend the engine's guards, and to find guards on its own.
const MENDING_EFFORT = 20;
const SEARCH_EFFORT = 5000;
const MAX_SEARCH_EFFORT = 200_000_000;

export class Floor {
  /** The witnesses so far. */
  covering: Covering;
  private readonly sample?: WitnessSample;
  private readonly tick: Tick;

  /** With all witnesses if that is cheap, and else with a sample. */
  static of(polygon: Polygon, shouldStop?: ShouldStop): Floor {
    return new Floor(polygon, findViewersIfCheap(polygon, ticker(shouldStop)), shouldStop);
  }

  /** With all witnesses, whatever that costs. */
  static whole(polygon: Polygon, shouldStop?: ShouldStop): Floor {
    return new Floor(polygon, findViewers(polygon, ticker(shouldStop)), shouldStop);
  }

  private constructor(
    readonly polygon: Polygon,
    viewers: Lists | undefined,
    shouldStop?: ShouldStop,
  ) {
    this.tick = ticker(shouldStop);
    if (viewers) this.covering = coveringOf(polygon, viewers);
    else {
      this.sample = new WitnessSample(polygon, shouldStop);
      this.covering = this.sample.covering();
    }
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
    return this.complete(Array.from(this.polygon.xs.keys()), () => none)!;
  }

  /** Are there guards without any of these conflicts? If so, they see the whole polygon, and none is spare. */
  async decide(conflicts: Lists, engine: Engine, options: EngineOptions): Promise<Decision> {
    for (;;) {
      const decision = await engine({ ...this.covering, conflicts }, options);
      if (decision.status !== 'sat') return decision;
      const guards = this.complete(decision.guards, (vertex) => listAt(conflicts, vertex));
      if (guards) return { status: 'sat', guards };
    }
  }

  /** Guards without conflicts, by local search alone from `start`. This may fail. */
  search(start: readonly number[], conflictsOf: ConflictsOf): number[] | undefined {
    const effort = Math.min(SEARCH_EFFORT * this.covering.viewers.items.length, MAX_SEARCH_EFFORT);
    const guards = new LocalSearch(this.covering, conflictsOf, start, this.tick).run(effort);
    return guards && this.complete(guards, conflictsOf);
  }

  /** From guards that see all witnesses to guards that see the whole polygon, with none to spare. This may fail. */
  private complete(start: readonly number[], conflictsOf: ConflictsOf): number[] | undefined {
    let guards = withoutRedundant(this.covering, start);
    while (this.addUnseen(guards)) {
      const effort = MENDING_EFFORT * this.covering.viewers.items.length;
      const mended = new LocalSearch(this.covering, conflictsOf, guards, this.tick).run(effort);
      if (!mended) return undefined;
      guards = withoutRedundant(this.covering, mended);
    }
    return guards;
  }

  /** The guards see all witnesses. Returns false if they see the whole polygon, and else adds some that they miss. */
  private addUnseen(guards: readonly number[]): boolean {
    if (!this.sample?.addUnseen(guards)) return false;
    this.covering = this.sample.covering();
    return true;
  }
}
