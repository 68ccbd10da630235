import type { Exact } from '../geometry/exact.js';
import type { Polygon } from '../geometry/polygon.js';
import { listAt, type Lists } from '../support/lists.js';
import { ticker, type Tick } from '../support/stop.js';
import { bundledEngine } from './bundled-engine.js';
import type { Conditions } from './conditions.js';
import { findConflicts, isCrowded } from './encoding/conflicts.js';
import { gridDistance } from './distance.js';
import type { Decision, Engine, RunOptions } from './engine.js';
import { Floor } from './search/floor.js';
import { withinLimits } from './limits.js';
import { Neighbourhoods } from './encoding/neighbourhoods.js';
import { findShortage, type Shortage } from './bounds/pigeonhole.js';
import type { ProofLog } from './proofs/proof.js';
import { dispersionBound } from './bounds/upper-bound.js';

export type { Decision };

/** Up to this size, even all pairs of vertices are few. */
const FEW_VERTICES = 1000;

/** What a "no" rests on: these witnesses and conflicts, and the count if it took one. */
export interface Grounds {
  readonly floor: Floor;
  readonly conflicts: Lists;
  readonly shortage?: Shortage;
}

export interface DecideOptions extends RunOptions {
  /** Receives the makings of a proof if the answer is `'unsat'`. */
  readonly proof?: ProofLog;
  /** Replaces the bundled SAT solver. */
  readonly engine?: Engine;
  readonly conditions?: Conditions;
  readonly onRefuted?: (grounds: Grounds) => void;
}

/** Is there a guard set whose guards are all at least `distance` apart? If so, it comes with no guard to spare. */
export async function decide(polygon: Polygon, distance: Exact, options: DecideOptions = {}): Promise<Decision> {
  const { engine = bundledEngine, conditions } = options;
  const radius = gridDistance(polygon, distance);
  const tick = ticker(options.shouldStop);
  return withinLimits(async (): Promise<Decision> => {
    options.onProgress?.({ phase: 'witnesses' });
    let floor = Floor.of(polygon, tick, conditions);
    const lone = floor.loneGuard();
    if (lone !== undefined) return { status: 'sat', guards: [lone] };
    options.onProgress?.({ phase: 'conflicts' });
    let needed = cappedRadius(floor, radius, tick);
    // A proof over all witnesses has to fit the clauses that its checker builds. One over a sample lists its own, so
    // it can do with far fewer conflicts than a distance well above the optimum has.
    if (options.proof && !floor.isSampled) {
      if (radius > 2 * needed && polygon.xs.length > FEW_VERTICES) floor = Floor.sampled(polygon, tick, conditions);
      else needed = radius;
    }
    const conflicts = findConflicts(polygon, needed, tick);
    const quick = isCrowded(conflicts) ? decideQuickly(floor, conflicts, needed, options) : undefined;
    if (quick) return quick;
    const decision = await floor.decide(conflicts, engine, options);
    if (decision.status === 'unsat') options.onRefuted?.({ floor, conflicts });
    return decision;
  });
}

/** On a crowded floor, counting or the local search often settles in a moment what would take a SAT solver hours. */
function decideQuickly(floor: Floor, conflicts: Lists, radius: number, options: DecideOptions): Decision | undefined {
  const tick = ticker(options.shouldStop);
  options.onProgress?.({ phase: 'search' });
  const guards = floor.search([], (vertex) => listAt(conflicts, vertex));
  if (guards) return { status: 'sat', guards };
  if (options.proof) return undefined;
  const neighbourhoods = new Neighbourhoods(floor.polygon, tick);
  const shortage = findShortage(floor, neighbourhoods, Math.floor((radius - 1) / 2), tick);
  if (!shortage) return undefined;
  options.onRefuted?.({ floor, conflicts, shortage });
  return { status: 'unsat' };
}

/**
 * A radius that leaves the same guard sets, if no vertex sees all witnesses. One far above the optimum would put all
 * pairs in conflict, but those within the upper bound already rule it out.
 */
export function cappedRadius({ polygon, covering }: Floor, radius: number, tick: Tick): number {
  return Math.min(radius, dispersionBound(polygon, covering, radius, tick) + 1);
}
