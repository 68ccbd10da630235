// The largest dispersion. The witnesses are computed once, and the distances out to a reach that doubles for as long as
// guards attain it and a local bound allows. The search narrows a range of those distances, and each guard set that it
// finds lifts the range to what that set achieves.
import { columnsOf, LEFT } from '../geometry/sight/columns.js';
import { fromGrid, type Exact } from '../geometry/exact.js';
import type { Polygon } from '../geometry/polygon.js';
import { Stopped, ticker } from '../support/stop.js';
import { bundledEngine } from './bundled-engine.js';
import { buildCovering, withoutRedundant, type Covering } from './clauses.js';
import type { Engine, Narrow, RunOptions } from './engine.js';
import { Ladder } from './ladder.js';
import { withinLimits, type Unknown } from './limits.js';
import { dispersionBound, loneGuard } from './upper-bound.js';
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

/** The best guards so far, and a bound in grid steps that no guard set exceeds. */
interface Standing {
  guards?: number[];
  bound: number;
}

/** Up to this size, guards can be placed and verified in a moment, even after the order to stop. */
const QUICK_VERTICES = 200_000;
/** The distances that are measured first, in lengths of a typical edge. */
const FIRST_REACH = 16;
const SAMPLED_EDGES = 1000;

export async function optimize(polygon: Polygon, options: OptimizeOptions = {}): Promise<Optimum> {
  const standing: Standing = { bound: Infinity };
  const cutShort = await withinLimits(() => improve(polygon, standing, options));
  const guards = standing.guards ?? (polygon.xs.length <= QUICK_VERTICES ? guardEachColumn(polygon) : undefined);
  if (!guards) return cutShort ?? { status: 'unknown' };

  options.onProgress?.({ phase: 'verify' });
  const found = confirm(polygon, guards);
  const upperBound = standing.bound === Infinity ? 'infinity' : fromGrid(standing.bound, polygon.scale);
  const status = found.dispersion === upperBound ? 'optimal' : 'feasible';
  const reason = cutShort?.reason;
  return { status, ...found, lowerBound: found.dispersion, upperBound, ...(reason && { reason }) };
}

async function improve(polygon: Polygon, standing: Standing, options: OptimizeOptions): Promise<undefined> {
  const { onProgress } = options;
  const tick = ticker(options.shouldStop);
  onProgress?.({ phase: 'witnesses' });
  const covering = buildCovering(polygon, tick);
  const lone = loneGuard(covering);
  standing.guards = lone === undefined ? withoutRedundant(covering, Array.from(polygon.xs.keys())) : [lone];
  if (lone !== undefined) return;

  onProgress?.({ phase: 'bound', guards: standing.guards });
  standing.bound = dispersionBound(polygon, covering, Infinity, tick);
  // The big-M model needs all distances at once.
  for (let reach = options.method === 'mip' ? Infinity : FIRST_REACH * medianEdge(polygon); ; reach *= 2) {
    onProgress?.({ phase: 'conflicts' });
    const ladder = new Ladder(polygon, Math.min(reach, standing.bound), tick);
    const range = { low: ladder.rungOf(standing.guards), high: ladder.top };
    const narrow: Narrow = (guards, high) => {
      const needed = guards && withoutRedundant(covering, guards);
      const rung = needed ? ladder.rungOf(needed) : -1;
      if (rung > range.low) [standing.guards, range.low] = [needed!, rung];
      range.high = Math.min(range.high, high);
      if (range.high < ladder.top) standing.bound = ladder.distances[range.high];
      const [lowerBound, upperBound] = [ladder.distances[range.low], standing.bound].map((steps) =>
        fromGrid(steps, polygon.scale),
      );
      onProgress?.({ lowerBound, upperBound, ...(standing.guards === needed && { guards: needed }) });
    };
    narrow(undefined, ladder.top);
    if (options.method === 'mip') await (await import('./mip.js')).maximizeRung(covering, ladder, narrow, options);
    else await bisect(covering, ladder, range, narrow, options);
    if (range.low < ladder.top || standing.bound <= reach) return;
  }
}

function medianEdge({ xs, ys }: Polygon): number {
  // Each ring has an even number of vertices, so these are its horizontal or its vertical edges.
  const length = (v: number): number => Math.abs(xs[v + 1] - xs[v]) + Math.abs(ys[v + 1] - ys[v]);
  const step = 2 * Math.ceil(xs.length / SAMPLED_EDGES / 2);
  const lengths = Float64Array.from({ length: Math.floor(xs.length / step) }, (_, i) => length(i * step)).sort();
  return lengths[lengths.length >> 1];
}

async function bisect(
  covering: Covering,
  ladder: Ladder,
  range: { readonly low: number; readonly high: number },
  narrow: Narrow,
  { engine = bundledEngine, shouldStop, onProgress }: OptimizeOptions,
): Promise<void> {
  /** Returns false if the rung stays undecided. */
  const probe = async (rung: number, glance: boolean): Promise<boolean> => {
    if (shouldStop?.()) throw new Stopped();
    const clauses = { ...covering, conflicts: ladder.conflictsBelow(rung) };
    const decision = await engine(clauses, { shouldStop, onProgress, glance });
    if (decision.status === 'unsat') narrow(undefined, rung - 1);
    if (decision.status !== 'sat') return decision.status === 'unsat';
    narrow(decision.guards, range.high);
    if (range.low < rung) throw new Error('the SAT solver returned guards that are too close');
    return true;
  };
  const midway = (high: number): number => (range.low + high + 1) >> 1;

  // The easy rungs come first, so that there are good guards to show if a hard one outlasts the user's patience.
  // The bound is often the optimum, so it gets the first try.
  for (let rung = range.high, easy = range.high; range.low < easy; rung = midway(easy)) {
    easy = (await probe(rung, true)) ? Math.min(easy, range.high) : rung - 1;
  }
  while (range.low < range.high && (await probe(midway(range.high), false)));
}

/** A vertex on a column's side sees the whole column. */
function guardEachColumn(polygon: Polygon): number[] {
  const columns = columnsOf(polygon);
  return Array.from({ length: columns.count }, (_, column) => columns.vertexAt[columns.firstOn(column, LEFT)]);
}
