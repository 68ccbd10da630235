// The largest dispersion. It is the distance of some pair of vertices, so the search is a bisection over those distances.
//
//   0 ....... low ============== high ....... reach
//             the best guards    no guard set does better
//
// Any guard set gives a first `low`, and the surroundings of single vertices a first `high`. Listing all distances would
// take quadratic time, so they are listed only out to a reach, which doubles for as long as guards attain it. Each guard
// set that is found lifts `low` to what that set achieves, and each "no" lowers `high`. A stop leaves both true.
import type { Exact } from '../geometry/exact.js';
import type { Polygon } from '../geometry/polygon.js';
import { columnsOf } from '../geometry/sight/columns.js';
import { LEFT } from '../support/direction.js';
import { Stopped, ticker } from '../support/stop.js';
import { bundledEngine } from './bundled-engine.js';
import type { Conditions } from './conditions.js';
import { withoutRedundant } from './encoding/clauses.js';
import { isCrowded, shortReach } from './encoding/conflicts.js';
import type { Engine, Narrow, RunOptions } from './engine.js';
import { estimate } from './bounds/estimate.js';
import { Floor } from './search/floor.js';
import { Ladder } from './encoding/ladder.js';
import { withinLimits, type Unknown } from './limits.js';
import { Standing } from './bounds/standing.js';
import { dispersionBound } from './bounds/upper-bound.js';
import { confirm } from './verify.js';

export interface OptimizeOptions extends RunOptions {
  /** `'sat'`, the default, bisects with a SAT solver; `'mip'` solves the big-M model with HiGHS. */
  readonly method?: 'sat' | 'mip';
  /** Replaces the bundled SAT solver. */
  readonly engine?: Engine;
  readonly conditions?: Conditions;
}

/** Guards that the verifier has accepted, with bounds on the objective. They are `'feasible'` after a stop. */
export interface BestGuards {
  readonly status: 'optimal' | 'feasible';
  readonly guards: number[];
  /** `'infinity'` for a single guard. */
  readonly dispersion: Exact;
  readonly closestPair?: [number, number];
  readonly lowerBound: Exact;
  readonly upperBound: Exact;
  /** The limit of size or memory that ended the search, if one did. */
  readonly reason?: string;
}

export type Optimum = BestGuards | Unknown;

/** Up to this size, guards can be placed and verified in a moment, even after the order to stop. */
const QUICK_VERTICES = 200_000;

export async function optimize(polygon: Polygon, options: OptimizeOptions = {}): Promise<Optimum> {
  const standing = new Standing(polygon, options.onProgress);
  const cutShort = await withinLimits(() => improve(polygon, standing, options));
  const isQuick = polygon.xs.length <= QUICK_VERTICES && !options.conditions;
  const guards = standing.guards ?? (isQuick ? guardEachColumn(polygon) : undefined);
  if (!guards) return cutShort ?? { status: 'unknown' };

  options.onProgress?.({ phase: 'verify' });
  const found = confirm(polygon, guards);
  const { upperBound } = standing;
  const status = found.dispersion === upperBound ? 'optimal' : 'feasible';
  const reason = cutShort?.reason;
  return { status, ...found, lowerBound: found.dispersion, upperBound, ...(reason && { reason }) };
}

async function improve(polygon: Polygon, standing: Standing, options: OptimizeOptions): Promise<undefined> {
  const { method, conditions, onProgress, shouldStop } = options;
  const tick = ticker(shouldStop);
  onProgress?.({ phase: 'witnesses' });
  const floor = method === 'mip' ? Floor.whole(polygon, tick, conditions) : Floor.of(polygon, tick, conditions);
  const lone = floor.loneGuard();
  if (lone !== undefined) {
    standing.raise([lone], Infinity);
    return;
  }
  standing.raise(floor.anyGuards(), 0);

  onProgress?.({ phase: 'bound' });
  standing.lower(dispersionBound(polygon, floor.covering, Infinity, tick));
  if (method === 'mip') await solveBigM(floor, standing, options);
  else await new Bisection(floor, standing, options).run();
}

/** The search over the distances, once there are first guards and a first bound. */
class Bisection {
  private isEstimated = false;

  constructor(
    private readonly floor: Floor,
    private readonly standing: Standing,
    private readonly options: OptimizeOptions,
  ) {}

  async run(): Promise<void> {
    const { floor, standing } = this;
    for (let reach = shortReach(floor.polygon); standing.low < standing.high; reach *= 2) {
      if (reach <= standing.low) continue;
      const ladder = measure(floor.polygon, reach, standing, this.options);
      if (isCrowded(ladder.pairs)) this.estimateOnce();
      await this.decideEasyRungs(ladder);
      if (!(await this.decideHardRungs(ladder))) return;
    }
  }

  /** These come first, so that there are good guards to show if a hard rung outlasts the user's patience. */
  private async decideEasyRungs(ladder: Ladder): Promise<void> {
    const { standing } = this;
    // The bound is often the optimum, so it gets the first glance.
    let highest = ladder.rungAt(standing.high);
    let rung = highest;
    while (ladder.rungAt(standing.low) < highest) {
      if (!(await this.decideRung(ladder, rung, true))) {
        highest = rung - 1;
        if (this.floor.isSampled) this.estimateOnce();
      }
      highest = Math.min(highest, ladder.rungAt(standing.high));
      rung = midway(ladder.rungAt(standing.low), highest);
    }
  }

  /** Returns false if the engine gives up on one. */
  private async decideHardRungs(ladder: Ladder): Promise<boolean> {
    // Guards from the local search are likely to be the best, and then one "no" just above them is all it takes.
    for (let stride = this.isEstimated ? 1 : Infinity; ; stride *= 2) {
      const low = ladder.rungAt(this.standing.low);
      const high = ladder.rungAt(this.standing.high);
      if (low >= high) return true;
      if (!(await this.decideRung(ladder, Math.min(low + stride, midway(low, high)), false))) return false;
    }
  }

  /** Returns false if the rung stays undecided. */
  private async decideRung(ladder: Ladder, rung: number, glance: boolean): Promise<boolean> {
    const { engine = bundledEngine, shouldStop, onProgress } = this.options;
    if (shouldStop?.()) throw new Stopped();
    const decision = await this.floor.decide(ladder.conflictsBelow(rung), engine, { shouldStop, onProgress, glance });
    if (decision.status === 'unsat') this.standing.lower(ladder.distances[rung - 1]);
    if (decision.status === 'sat') {
      const reached = ladder.rungOf(decision.guards);
      if (reached < rung) throw new Error('the SAT solver returned guards that are too close');
      this.standing.raise(decision.guards, ladder.distances[reached]);
    }
    return decision.status !== 'unknown';
  }

  private estimateOnce(): void {
    if (!this.isEstimated) estimate(this.floor, this.standing, this.options);
    this.isEstimated = true;
  }
}

const midway = (low: number, high: number): number => (low + high + 1) >> 1;

/** The big-M model needs all distances at once. */
async function solveBigM(floor: Floor, standing: Standing, options: RunOptions): Promise<void> {
  const { maximizeRung } = await import('./search/mip.js');
  const ladder = measure(floor.polygon, Infinity, standing, options);
  const narrow: Narrow = (found, rung) => {
    const guards = found && withoutRedundant(floor.covering, found);
    if (guards) standing.raise(guards, ladder.distances[ladder.rungOf(guards)]);
    standing.lower(ladder.distances[rung]);
  };
  await maximizeRung(floor.covering, ladder, narrow, options);
}

/** Lists the distances out to `reach` or to the upper bound, and moves both bounds onto them. */
function measure(polygon: Polygon, reach: number, standing: Standing, options: RunOptions): Ladder {
  options.onProgress?.({ phase: 'conflicts' });
  const ladder = new Ladder(polygon, Math.min(reach, standing.high), ticker(options.shouldStop));
  standing.raise(standing.guards!, ladder.distances[ladder.rungOf(standing.guards!)]);
  if (standing.high <= reach) standing.lower(ladder.distances[ladder.top]);
  return ladder;
}

/** A vertex on a column's side sees the whole column. */
function guardEachColumn(polygon: Polygon): number[] {
  const columns = columnsOf(polygon);
  return Array.from({ length: columns.count }, (_, column) => columns.vertexAt[columns.firstOn(column, LEFT)]);
}
