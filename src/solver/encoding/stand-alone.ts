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
/** With a larger share of unmet wishes, the columns may make better rows. */
const FEW_UNMET = 0.01;

interface Round {
  /** The polygon, perhaps with x and y swapped. */
  readonly upright: Polygon;
  readonly rows: Columns;
  /** The rows that have no witnesses yet, and their wishes. */
  readonly wishing: Int32Array;
  readonly wishes: Lists;
  readonly unmet: ReadonlySet<number>;
}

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

  let clauses = clausesOf(new WitnessSample(polygon, tick).covering().viewers);
  const wishRound = (upright: Polygon, rows: Columns, wishing: Int32Array): Round => {
    const wishes = viewersOfRows(rows, wishing, tick);
    const pruner = new Pruner(clauses, tick, { wishes });
    const unmet = pruner.contradictory ? [] : pruner.unmetWishes().map((wish) => wishing[wish]);
    return { upright, rows, wishing, wishes, unmet: new Set(unmet) };
  };
  const firstRound = (upright: Polygon): Round => {
    const rows = rowsOf(upright, tick);
    return wishRound(upright, rows, indices(rows.count));
  };

  let round = firstRound(polygon);
  if (round.unmet.size > FEW_UNMET * round.rows.count) {
    const turned = firstRound({ ...polygon, xs: polygon.ys, ys: polygon.xs });
    if (turned.unmet.size < round.unmet.size) round = turned;
  }
  for (let rounds = 1; round.unmet.size > 0; rounds++) {
    const { upright, rows, wishing, unmet } = round;
    const isListed = (row: number): boolean => unmet.has(row) || rounds === MAX_ROUNDS;
    clauses = clausesOf(joined(clauses.viewers, findViewersInRows(upright, wishing.filter(isListed), tick)));
    round = wishRound(
      upright,
      rows,
      wishing.filter((row) => !isListed(row)),
    );
  }
  return { clauses, wishes: round.wishes };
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
