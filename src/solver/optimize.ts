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
import { columnsOf, LEFT } from '../geometry/sight/columns.js';
import { Stopped, ticker } from '../support/stop.js';
import { bundledEngine } from './bundled-engine.js';
import { withoutRedundant } from './clauses.js';
import { isCrowded, shortReach } from './conflicts.js';
import type { Engine, RunOptions } from './engine.js';
import { estimate } from './estimate.js';
import { Floor } from './floor.js';
import { Ladder } from './ladder.js';
import { withinLimits, type Unknown } from './limits.js';
import { Standing } from './standing.js';
import { dispersionBound } from './upper-bound.js';
import { confirm } from './verify.js';

export interface OptimizeOptions extends RunOptions {
  /** `'sat'`, the default, bisects with a SAT solver; `'mip'` solves the big-M model with HiGHS. */
  readonly method?: 'sat' | 'mip';
  /** Replaces the bundled SAT solver. */
  readonly engine?: Engine;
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
  const guards = standing.guards ?? (polygon.xs.length <= QUICK_VERTICES ? guardEachColumn(polygon) : undefined);
  if (!guards) return cutShort ?? { status: 'unknown' };

  options.onProgress?.({ phase: 'verify' });
  const found = confirm(polygon, guards);
  const { upperBound } = standing;
  const status = found.dispersion === upperBound ? 'optimal' : 'feasible';
  const reason = cutShort?.reason;
  return { status, ...found, lowerBound: found.dispersion, upperBound, ...(reason && { reason }) };
}

async function improve(polygon: Polygon, standing: Standing, options: OptimizeOptions): Promise<undefined> {
  const { method, onProgress, shouldStop } = options;
  onProgress?.({ phase: 'witnesses' });
  const floor = method === 'mip' ? Floor.whole(polygon, shouldStop) : Floor.of(polygon, shouldStop);
  const lone = floor.loneGuard();
  if (lone !== undefined) {
    standing.raise([lone], Infinity);
    return;
  }
  standing.raise(floor.anyGuards(), 0);

  onProgress?.({ phase: 'bound' });
  standing.lower(dispersionBound(polygon, floor.covering, Infinity, ticker(shouldStop)));
  await (method === 'mip' ? solveBigM : widenAndBisect)(floor, standing, options);
}

async function widenAndBisect(floor: Floor, standing: Standing, options: OptimizeOptions): Promise<void> {
  let isEstimated = false;
  for (let reach = shortReach(floor.polygon); standing.low < standing.high; reach *= 2) {
    if (reach <= standing.low) continue;
    const ladder = measure(floor.polygon, reach, standing, options);
    if (!isEstimated && isCrowded(ladder.pairs)) {
      isEstimated = true;
      estimate(floor, standing, options);
    }
    if (!(await bisect(floor, ladder, standing, options))) return;
  }
}

/** The distances out to `reach`, or to the upper bound if that is less. */
function measure(polygon: Polygon, reach: number, standing: Standing, options: RunOptions): Ladder {
  options.onProgress?.({ phase: 'conflicts' });
  const ladder = new Ladder(polygon, Math.min(reach, standing.high), ticker(options.shouldStop));
  standing.raise(standing.guards!, ladder.distances[ladder.rungOf(standing.guards!)]);
  return ladder;
}

/** Decides every rung of the ladder. Returns false if the engine gives up on one. */
async function bisect(floor: Floor, ladder: Ladder, standing: Standing, options: OptimizeOptions): Promise<boolean> {
  const { engine = bundledEngine, shouldStop, onProgress } = options;
  const low = (): number => ladder.rungAt(standing.low);
  const high = (): number => ladder.rungAt(standing.high);
  const midway = (rung: number): number => (low() + rung + 1) >> 1;
  // A bound from elsewhere may lie between two rungs.
  if (standing.high <= ladder.reach) standing.lower(ladder.distances[high()]);

  /** Returns false if the rung stays undecided. */
  const probe = async (rung: number, glance: boolean): Promise<boolean> => {
    if (shouldStop?.()) throw new Stopped();
    const decision = await floor.decide(ladder.conflictsBelow(rung), engine, { shouldStop, onProgress, glance });
    if (decision.status === 'unsat') standing.lower(ladder.distances[rung - 1]);
    if (decision.status === 'sat') {
      const reached = ladder.rungOf(decision.guards);
      if (reached < rung) throw new Error('the SAT solver returned guards that are too close');
      standing.raise(decision.guards, ladder.distances[reached]);
    }
    return decision.status !== 'unknown';
  };

  // The easy rungs come first, so that there are good guards to show if a hard one outlasts the user's patience.
  // The bound is often the optimum, so it gets the first glance.
  let highestEasy = high();
  for (let rung = highestEasy; low() < highestEasy; rung = midway(highestEasy)) {
    const isEasy = await probe(rung, true);
    highestEasy = isEasy ? Math.min(highestEasy, high()) : rung - 1;
  }
  // After a local search the guards are likely to be the best, and then one "no" just above them is all it takes.
  for (let stride = isCrowded(ladder.pairs) ? 1 : Infinity; low() < high(); stride *= 2) {
    if (!(await probe(Math.min(low() + stride, midway(high())), false))) return false;
  }
  return true;
}

/** The big-M model needs all distances at once. */
async function solveBigM(floor: Floor, standing: Standing, options: RunOptions): Promise<void> {
  const { maximizeRung } = await import('./mip.js');
  const ladder = measure(floor.polygon, Infinity, standing, options);
  const narrow = (found: number[] | undefined, rung: number): void => {
    const guards = found && withoutRedundant(floor.covering, found);
    if (guards) standing.raise(guards, ladder.distances[ladder.rungOf(guards)]);
    standing.lower(ladder.distances[rung]);
  };
  await maximizeRung(floor.covering, ladder, narrow, options);
}

/** A vertex on a column's side sees the whole column. */
function guardEachColumn(polygon: Polygon): number[] {
  const columns = columnsOf(polygon);
  return Array.from({ length: columns.count }, (_, column) => columns.vertexAt[columns.firstOn(column, LEFT)]);
}
