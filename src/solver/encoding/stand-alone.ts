// Clauses that need no second round: whatever guards pruning and a model of the rest give, they see the whole polygon.
//
// An open floor has too many witnesses to list, and a sample is not enough. So each row of the floor makes a wish: a
// guard on some vertex that sees all of the row. A guard set need not grant it, so a wish decides nothing; it only
// keeps pruning from dropping those vertices. If pruning ends with the wish granted by a guard that it has placed, or
// by whoever sees some witness, the row needs no witnesses. The other rows get all of theirs, and pruning starts again.
import type { Polygon } from '../../geometry/polygon.js';
import { NONE, rowsOf, type Columns } from '../../geometry/sight/columns.js';
import { LEFT, RIGHT } from '../../support/direction.js';
import { indices, joined, ListsBuilder, type Lists } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import { Pruner } from '../simplify/prune.js';
import { coveringOf, type GuardClauses } from './clauses.js';
import { findConflicts } from './conflicts.js';
import { WitnessSample } from './witness-sample.js';
import { findViewersIfCheap, findViewersInRows } from './witnesses.js';

/** After this many, all rows that are left get their witnesses. */
const MAX_ROUNDS = 30;

/** Pruning must be given the same wishes. */
export function standAloneClauses(
  polygon: Polygon,
  radius: number,
  tick: Tick,
): { clauses: GuardClauses; wishes?: Lists } {
  const conflicts = findConflicts(polygon, radius, tick);
  const clausesOf = (viewers: Lists): GuardClauses => ({ ...coveringOf(polygon, viewers), conflicts });
  const all = findViewersIfCheap(polygon, tick);
  if (all) return { clauses: clausesOf(all) };

  const rows = rowsOf(polygon, tick);
  let clauses = clausesOf(new WitnessSample(polygon, tick).covering().viewers);
  let wishing = indices(rows.count);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const wishes = viewersOfRows(rows, wishing, tick);
    const pruner = new Pruner(clauses, tick, { wishes });
    const unmet = new Set(pruner.contradictory ? [] : pruner.unmetWishes());
    if (unmet.size === 0) return { clauses, wishes };
    const found = findViewersInRows(
      polygon,
      wishing.filter((_, wish) => unmet.has(wish)),
      tick,
    );
    clauses = clausesOf(joined(clauses.viewers, found));
    wishing = wishing.filter((_, wish) => !unmet.has(wish));
  }
  return { clauses: clausesOf(joined(clauses.viewers, findViewersInRows(polygon, wishing, tick))) };
}

/** A row is seen whole from above and below it, for as long as the rows there are at least as wide. */
function viewersOfRows(rows: Columns, chosen: Int32Array, tick: Tick): Lists {
  const viewers = new ListsBuilder();
  for (const start of chosen) {
    const [low, high] = [rows.floor[start], rows.ceiling[start]];
    for (const side of [LEFT, RIGHT] as const) {
      for (let row = start; row !== NONE && rows.ceiling[row] >= high; row = rows.across(row, side, low)) {
        tick();
        const end = rows.endOn(row, side);
        for (let place = rows.firstFrom(row, side, low); place < end && rows.levelAt[place] <= high; place++) {
          viewers.push(rows.vertexAt[place]);
        }
      }
    }
    viewers.close();
  }
  return viewers.build();
}
