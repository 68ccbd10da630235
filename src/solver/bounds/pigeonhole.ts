// An upper bound on the dispersion by counting, which a SAT solver is very slow to do.
//
// Witnesses that share no viewer each need a guard of their own: they are the pigeons. Cover their viewers with balls of
// radius r. Two guards in one ball are at most 2r apart, so for a larger dispersion a ball holds just one: the balls are
// the holes. If the witnesses cannot be matched to balls, some region has more of the former than of the latter.
//
//        /\    /\    /\
//   ----/--\--/--\--/--\----  four aisles, each seen only from its own sides,
//   ---<----><----><---->---  and three balls that hold all those viewers
//   ----\--/--\--/--\--/----
//   -----\/----\/----\/-----
import type { Polygon } from '../../geometry/polygon.js';
import { NONE } from '../../geometry/sight/columns.js';
import { indices, listAt, listCount } from '../../support/lists.js';
import { orderBy } from '../../support/order.js';
import type { Tick } from '../../support/stop.js';
import type { Covering } from '../encoding/clauses.js';
import type { Neighbourhoods } from '../encoding/neighbourhoods.js';

/** Witnesses that share no viewer, and their viewers in fewer groups, each of which holds at most one guard. */
export interface Shortage {
  readonly witnesses: readonly number[];
  readonly groups: readonly (readonly number[])[];
}

/** There is one only if no guard set has a dispersion above `2 * radius`. */
export function findShortage(
  { polygon, covering }: { polygon: Polygon; covering: Covering },
  neighbourhoods: Neighbourhoods,
  radius: number,
  tick: Tick,
): Shortage | undefined {
  const witnesses = disjointWitnesses(covering);
  const pigeons = witnesses.map((witness) => listAt(covering.viewers, witness));
  const viewers = Int32Array.from(pigeons.flatMap((list) => [...list]));
  const sweep = orderBy(polygon.xs, orderBy(polygon.ys, viewers));
  const ballOf = coverByBalls(
    polygon.xs.length,
    sweep,
    (centre) => neighbourhoods.closerThan(centre, radius + 1),
    tick,
  );
  const choices = pigeons.map((list) => [...new Set(list.map((viewer) => ballOf[viewer]))]);
  const crowd = unmatchable(choices, tick);
  if (!crowd) return undefined;
  const groups = new Map(crowd.flatMap((pigeon) => choices[pigeon]).map((ball): [number, number[]] => [ball, []]));
  for (const pigeon of crowd) for (const viewer of pigeons[pigeon]) groups.get(ballOf[viewer])!.push(viewer);
  return { witnesses: crowd.map((pigeon) => witnesses[pigeon]), groups: [...groups.values()] };
}

/** Many witnesses that share no viewer. */
function disjointWitnesses({ viewers, seenBy }: Covering): number[] {
  const isTaken = new Uint8Array(listCount(seenBy));
  const chosen = [];
  for (const witness of orderBy(indices(listCount(viewers)).map((each) => listAt(viewers, each).length))) {
    const list = listAt(viewers, witness);
    if (list.some((viewer) => isTaken[viewer])) continue;
    for (const viewer of list) isTaken[viewer] = 1;
    chosen.push(witness);
  }
  return chosen;
}

/** For each vertex of `sweep`, the centre of its ball. The first that has none gets the ball that takes in most others. */
function coverByBalls(
  vertices: number,
  sweep: Int32Array,
  around: (centre: number) => Int32Array,
  tick: Tick,
): Int32Array {
  const ballOf = new Int32Array(vertices).fill(NONE);
  const isWaiting = new Uint8Array(vertices);
  for (const vertex of sweep) isWaiting[vertex] = 1;
  const catchOf = (centre: number): number => {
    const others = around(centre);
    tick(others.length);
    let count = isWaiting[centre];
    for (let i = 0; i < others.length; i++) count += isWaiting[others[i]];
    return count;
  };

  for (const first of sweep) {
    if (!isWaiting[first]) continue;
    const centres = [first, ...around(first)];
    const catches = centres.map(catchOf);
    const centre = centres[catches.indexOf(catches.reduce((most, count) => Math.max(most, count)))];
    for (const member of [centre, ...around(centre)]) {
      if (isWaiting[member]) ballOf[member] = centre;
      isWaiting[member] = 0;
    }
  }
  return ballOf;
}

/** Lists that have fewer items together than there are of them. If there are none, each can be given its own item. */
export function unmatchable(choices: readonly (readonly number[])[], tick: Tick): number[] | undefined {
  const holderOf = new Map<number, number>();
  const itemOf: number[] = [];

  /** Searches breadth first for a chain of holders who can each move on, and moves them. Else it returns all it met. */
  const seat = (newcomer: number): number[] | undefined => {
    const wantedBy = new Map<number, number>();
    const queue = [newcomer];
    for (const list of queue) {
      tick(choices[list].length);
      for (const item of choices[list]) {
        if (wantedBy.has(item)) continue;
        wantedBy.set(item, list);
        const holder = holderOf.get(item);
        if (holder === undefined) return moveUp(item, wantedBy);
        queue.push(holder);
      }
    }
    return queue;
  };
  const moveUp = (freeItem: number, wantedBy: Map<number, number>): undefined => {
    for (let item: number | undefined = freeItem; item !== undefined;) {
      const list: number = wantedBy.get(item)!;
      const vacated: number | undefined = itemOf[list];
      holderOf.set(item, list);
      itemOf[list] = item;
      item = vacated;
    }
  };
  for (const list of choices.keys()) {
    const crowd = seat(list);
    if (crowd) return crowd;
  }
  return undefined;
}
