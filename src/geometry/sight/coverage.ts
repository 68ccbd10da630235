// What a guard set leaves unseen. A guard sees a range of levels across the whole width of a column, so a column is
// covered exactly if those ranges leave no gap between its floor and its ceiling.
import { columnsOf, LEFT, NONE, RIGHT } from './columns.js';
import { IntList } from '../../support/lists.js';
import { orderBy } from '../../support/order.js';
import type { Box, Polygon } from '../polygon.js';
import { ticker, type Stoppable } from '../../support/stop.js';
import { castBeam, QUADRANTS } from './visibility.js';

/** Boxes in grid steps, from left to right. They do not overlap, and their insides are all that no guard sees. */
export function* unseenBoxes(polygon: Polygon, guards: readonly number[], options: Stoppable = {}): Generator<Box> {
  const tick = ticker(options.shouldStop);
  const columns = columnsOf(polygon, tick);
  // A range that reaches either end of what is left of a column trims it. The others wait to be sorted.
  const bottom = columns.floor.slice(0, columns.count);
  const top = columns.ceiling.slice(0, columns.count);
  const waiting = { columns: new IntList(), lows: new IntList(), highs: new IntList() };
  const lastLow = new Int32Array(columns.count);
  const lastHigh = new Int32Array(columns.count);

  const see = (column: number, low: number, high: number): boolean => {
    tick();
    // A beam that repeats the one before it has nothing to add, as with a row of guards along one wall.
    if (lastLow[column] === low && lastHigh[column] === high) return false;
    lastLow[column] = low;
    lastHigh[column] = high;
    if (bottom[column] >= top[column]) return true;
    if (low <= bottom[column]) bottom[column] = Math.max(bottom[column], high);
    else if (high >= top[column]) top[column] = Math.min(top[column], low);
    else {
      waiting.columns.push(column);
      waiting.lows.push(low);
      waiting.highs.push(high);
    }
    return true;
  };
  for (const quadrant of QUADRANTS) {
    lastLow.fill(NONE);
    for (const guard of guards) castBeam(columns, guard, quadrant, see);
  }

  const order = orderBy(waiting.columns.view(), orderBy(waiting.lows.view()));
  const gap = (column: number, low: number, high: number): Box => [
    columns.x(column, LEFT),
    columns.heights[low],
    columns.x(column, RIGHT),
    columns.heights[high],
  ];
  for (let column = 0, next = 0; column < columns.count; column++) {
    let reached = bottom[column];
    for (; next < order.length && waiting.columns.items[order[next]] === column; next++) {
      const low = Math.min(waiting.lows.items[order[next]], top[column]);
      if (low > reached) yield gap(column, reached, low);
      reached = Math.max(reached, waiting.highs.items[order[next]]);
    }
    if (reached < top[column]) yield gap(column, reached, top[column]);
  }
}
