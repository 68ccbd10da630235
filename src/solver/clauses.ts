// The decision problem as clauses. Variable `v + 1` says that vertex `v` is a guard.
import { eachList, listCount, transpose, type Lists } from '../support/lists.js';
import type { Polygon } from '../geometry/polygon.js';
import type { Tick } from '../support/stop.js';
import { findConflicts } from './conflicts.js';
import { findCovers } from './witnesses.js';

export interface Covering {
  /** By witness: the vertices that see it, of which one must be a guard. */
  readonly covers: Lists;
  /** By vertex: the witnesses that it sees. */
  readonly seenBy: Lists;
}

export interface GuardClauses extends Covering {
  /** By vertex: those that are too close to be guards along with it. */
  readonly conflicts: Lists;
}

export function buildCovering(polygon: Polygon, tick: Tick): Covering {
  const covers = findCovers(polygon, tick);
  return { covers, seenBy: transpose(covers, polygon.xs.length) };
}

/** The clauses for guards that are at least `radius` grid steps apart. */
export function buildClauses(polygon: Polygon, radius: number, tick: Tick): GuardClauses {
  return { ...buildCovering(polygon, tick), conflicts: findConflicts(polygon, radius, tick) };
}

export function clauseCount({ covers, conflicts }: GuardClauses): number {
  return listCount(covers) + conflicts.items.length / 2;
}

/** Each conflict, once. */
export function* eachConflict(conflicts: Lists): Generator<[a: number, b: number]> {
  for (let vertex = 0; vertex < listCount(conflicts); vertex++) {
    for (let i = conflicts.starts[vertex]; i < conflicts.starts[vertex + 1]; i++) {
      if (vertex < conflicts.items[i]) yield [vertex, conflicts.items[i]];
    }
  }
}

/** Each clause as DIMACS literals: the covers, then the conflicts. */
export function* eachClause({ covers, conflicts }: GuardClauses): Generator<number[]> {
  for (const viewers of eachList(covers)) yield Array.from(viewers, (vertex) => vertex + 1);
  for (const [a, b] of eachConflict(conflicts)) yield [-a - 1, -b - 1];
}

/** Drops guards, in the order given, until each one that is left is alone in seeing some witness. */
export function withoutRedundant({ covers, seenBy }: Covering, guards: readonly number[]): number[] {
  const { starts, items } = seenBy;
  const viewers = new Int32Array(listCount(covers));
  for (const guard of guards) for (let i = starts[guard]; i < starts[guard + 1]; i++) viewers[items[i]]++;
  return guards.filter((guard) => {
    for (let i = starts[guard]; i < starts[guard + 1]; i++) if (viewers[items[i]] === 1) return true;
    for (let i = starts[guard]; i < starts[guard + 1]; i++) viewers[items[i]]--;
    return false;
  });
}
