// The decision problem as clauses. Variable `v + 1` says that vertex `v` is a guard.
import { listCount, transpose, type Lists } from '../../support/lists.js';
import type { Polygon } from '../../geometry/polygon.js';
import type { Tick } from '../../support/stop.js';
import { findConflicts } from './conflicts.js';
import { findViewers } from './witnesses.js';

export interface Covering {
  /** By witness: the vertices that see it, of which one must be a guard. */
  readonly viewers: Lists;
  /** By vertex: the witnesses that it sees. */
  readonly seenBy: Lists;
  /**
   * Absent if whoever sees all witnesses sees the whole polygon. Otherwise they are only some of the floor: grid
   * squares, each given by the x and y of its lower left corner.
   */
  readonly witnesses?: Float64Array;
}

export interface GuardClauses extends Covering {
  /** By vertex: those that are too close to be guards along with it. */
  readonly conflicts: Lists;
}

export function buildCovering(polygon: Polygon, tick: Tick): Covering {
  return coveringOf(polygon, findViewers(polygon, tick));
}

export function coveringOf(polygon: Polygon, viewers: Lists): Covering {
  return { viewers, seenBy: transpose(viewers, polygon.xs.length) };
}

/** The clauses for guards that are at least `radius` grid steps apart. */
export function buildClauses(polygon: Polygon, radius: number, tick: Tick): GuardClauses {
  return { ...buildCovering(polygon, tick), conflicts: findConflicts(polygon, radius, tick) };
}

export function clauseCount({ viewers, conflicts }: GuardClauses): number {
  return listCount(viewers) + conflicts.items.length / 2;
}

/** Each conflict, once. */
export function* eachConflict(conflicts: Lists): Generator<[a: number, b: number]> {
  for (let vertex = 0; vertex < listCount(conflicts); vertex++) {
    for (let i = conflicts.starts[vertex]; i < conflicts.starts[vertex + 1]; i++) {
      if (vertex < conflicts.items[i]) yield [vertex, conflicts.items[i]];
    }
  }
}

/** Drops guards, in the order given, until each one that is left is alone in seeing some witness. */
export function withoutRedundant({ viewers, seenBy }: Covering, guards: readonly number[]): number[] {
  const { starts, items } = seenBy;
  const seers = new Int32Array(listCount(viewers));
  for (const guard of guards) for (let i = starts[guard]; i < starts[guard + 1]; i++) seers[items[i]]++;
  return guards.filter((guard) => {
    for (let i = starts[guard]; i < starts[guard + 1]; i++) if (seers[items[i]] === 1) return true;
    for (let i = starts[guard]; i < starts[guard + 1]; i++) seers[items[i]]--;
    return false;
  });
}
