// Finds a small set of spots such that any guards who see them all see the whole polygon.
//
// Columns and rows cut the polygon into cells, and all points of a cell are seen by the same vertices. Most cells need
// no clause of their own. Walk sideways from a cell p; if a column on the way is no taller than any before it, then
// whoever sees its cell q also sees p, since that guard's rectangle is low enough to stretch back to p:
//
//   +-----+   +---+
//   |     +---+   +-----+
//   |  p              q |
//   +-----+       +-----+
//         +-------+
//
// The same holds upwards and downwards. What remains are the paper's shadow witnesses, less most repeats: of two cells
// that stand in for each other, the left or lower one stays. Cells are met one at a time, and none is stored.
import { LimitError } from '../../support/errors.js';
import { columnsOf, NONE, rowsOf, type Columns, type Side } from '../../geometry/sight/columns.js';
import { LEFT, RIGHT } from '../../support/direction.js';
import { indices, ListsBuilder, type Lists } from '../../support/lists.js';
import type { Polygon } from '../../geometry/polygon.js';
import type { Tick } from '../../support/stop.js';

const MAX_LITERALS = 200_000_000;
/** A walk that is to be cheap may take this many steps from cell to cell, and some more for each row that it finishes. */
const FREE_STEPS = 1_000_000;
const STEPS_FOR_A_ROW = 200;
/** The free steps come row by row, after an advance of this share of them, so that a hopeless walk ends early. */
const HEAD_START = 0.2;
const SIDES: readonly Side[] = [LEFT, RIGHT];

/** For each witness, the vertices that see it. Stored proofs rely on these lists, and on their order. */
export function findViewers(polygon: Polygon, tick: Tick): Lists {
  return walkCells(polygon, Infinity, tick)!;
}

/** The same, or undefined if the floor turns out to be so open that its cells far outnumber its vertices. */
export function findViewersIfCheap(polygon: Polygon, tick: Tick): Lists | undefined {
  return walkCells(polygon, FREE_STEPS, tick);
}

/** Where those witnesses are: the x and y of the lower left corner of each one's cell. */
export function findWitnessPlaces(polygon: Polygon, tick: Tick): Float64Array {
  const places: number[] = [];
  walkCells(polygon, Infinity, tick, places);
  return Float64Array.from(places);
}

/** The same for the witnesses in some rows. */
export function findViewersInRows(polygon: Polygon, rows: Int32Array, tick: Tick): Lists {
  return walkCells(polygon, Infinity, tick, undefined, rows)!;
}

function walkCells(
  polygon: Polygon,
  freeSteps: number,
  tick: Tick,
  places?: number[],
  only?: Int32Array,
): Lists | undefined {
  const columns = columnsOf(polygon, tick);
  const rows = rowsOf(polygon, tick);
  const viewers = new ListsBuilder();
  const walked = { steps: 0 };

  const consider = (column: number, row: number, yBand: number): void => {
    if (!isWitness(columns, rows, column, row, yBand, walked)) return;
    collectViewers(columns, column, LEFT, yBand, viewers);
    collectViewers(columns, column, RIGHT, yBand, viewers);
    viewers.close();
    places?.push(columns.x(column, LEFT), columns.heights[yBand]);
    limitLiterals(viewers.length);
  };

  for (const row of only ?? indices(rows.count)) {
    // Start from a vertex on the row's lower side, and cross the row in both directions.
    const place = columns.placeOf[rows.vertexAt[rows.firstOn(row, LEFT)]];
    const band = columns.levelAt[place];
    const allowed = freeSteps * (HEAD_START + row / rows.count) + STEPS_FOR_A_ROW * row;
    for (const side of SIDES) {
      let column = columns.besideOf(place, side);
      for (; columns.spans(column, band); column = columns.across(column, side, band)) {
        const before = walked.steps + viewers.length;
        consider(column, row, band);
        const after = walked.steps + viewers.length;
        tick(after - before);
        if (after > allowed) return undefined;
      }
    }
  }
  return viewers.build();
}

export function limitLiterals(literals: number): void {
  if (literals <= MAX_LITERALS) return;
  throw new LimitError(`the witnesses' clauses have more than the limit of ${MAX_LITERALS} literals`);
}

/** Whether no other cell stands in for the one where a column meets a row. `yBand` is the row's lowest band. */
export function isWitness(
  columns: Columns,
  rows: Columns,
  column: number,
  row: number,
  yBand: number,
  walked: { steps: number },
): boolean {
  const xBand = rows.levelAt[rows.placeOf[columns.vertexAt[columns.firstOn(column, LEFT)]]];
  // Most cells yield to a direct neighbour, so look at all four of those before any long walk.
  if (yields(columns, column, yBand, 1, walked) || yields(rows, row, xBand, 1, walked)) return false;
  return !yields(columns, column, yBand, Infinity, walked) && !yields(rows, row, xBand, Infinity, walked);
}

/** Whether a cell at most `reach` columns to either side stands in for this one. */
function yields(columns: Columns, start: number, band: number, reach: number, walked: { steps: number }): boolean {
  const { floor, ceiling } = columns;
  for (const side of SIDES) {
    let low = floor[start];
    let high = ceiling[start];
    for (let column = start, steps = 0; steps < reach; steps++) {
      walked.steps++;
      column = columns.across(column, side, band);
      if (column === NONE) break;
      const isTwin = floor[column] === floor[start] && ceiling[column] === ceiling[start];
      if (floor[column] >= low && ceiling[column] <= high && (side === LEFT || !isTwin)) return true;
      low = Math.max(low, floor[column]);
      high = Math.min(high, ceiling[column]);
    }
  }
  return false;
}

/** Adds the vertices on one side of a cell that see it. */
function collectViewers(columns: Columns, start: number, side: Side, band: number, viewers: ListsBuilder): void {
  let low = 0;
  let high = columns.heights.length;
  for (let column = start; column !== NONE; column = columns.across(column, side, band)) {
    low = Math.max(low, columns.floor[column]);
    high = Math.min(high, columns.ceiling[column]);
    const end = columns.endOn(column, side);
    for (let place = columns.firstFrom(column, side, low); place < end && columns.levelAt[place] <= high; place++) {
      viewers.push(columns.vertexAt[place]);
    }
  }
}
