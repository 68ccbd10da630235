// What a guard set leaves unseen. A guard sees a range of levels across the whole width of a column, so a column is
// covered exactly if those ranges leave no gap between its floor and its ceiling.
//
// Following each guard's beams through the columns is quickest where walls soon end them, as in an office. On an open
// floor it takes quadratic time, so the beams have a budget, and a sweep takes over once that is spent.
import { LEFT, RIGHT } from '../../support/direction.js';
import { IntList } from '../../support/lists.js';
import { orderBy } from '../../support/order.js';
import { ticker, type Stoppable, type Tick } from '../../support/stop.js';
import type { Box, Polygon } from '../polygon.js';
import { columnsOf, NONE, type Columns } from './columns.js';
import { sweepUnseen } from './coverage-sweep.js';
import { castBeam, QUADRANTS } from './visibility.js';

/** The budget, in columns crossed. */
const FREE_STEPS = 100_000;
const STEPS_FOR_A_VERTEX = 6;

/**
 * Boxes in grid steps, roughly from left to right. They do not overlap, and their insides are all that no guard sees.
 * Narrow views that cross can leave quadratically many, so take only as many as are needed.
 */
export function* unseenBoxes(polygon: Polygon, guards: readonly number[], options: Stoppable = {}): Generator<Box> {
  const tick = ticker(options.shouldStop);
  const columns = columnsOf(polygon, tick);
  const seen = followBeams(columns, guards, tick);
  yield* seen ? gapsInColumns(columns, seen) : sweepUnseen(columns, guards, tick);
}

/** Each column is seen below its `bottom` and above its `top`, and in the ranges that are `waiting` to be sorted. */
interface Seen {
  readonly bottom: Int32Array;
  readonly top: Int32Array;
  readonly waiting: { columns: IntList; lows: IntList; highs: IntList };
}

function followBeams(columns: Columns, guards: readonly number[], tick: Tick): Seen | undefined {
  let budget = FREE_STEPS + STEPS_FOR_A_VERTEX * columns.vertexAt.length;
  const bottom = columns.floor.slice(0, columns.count);
  const top = columns.ceiling.slice(0, columns.count);
  const waiting = { columns: new IntList(), lows: new IntList(), highs: new IntList() };
  const lastLow = new Int32Array(columns.count);
  const lastHigh = new Int32Array(columns.count);

  const see = (column: number, low: number, high: number): boolean => {
    tick();
    budget--;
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
  const leftToRight = orderBy(columns.placeOf, Int32Array.from(guards));
  for (const quadrant of QUADRANTS) {
    lastLow.fill(NONE);
    for (const guard of leftToRight) {
      castBeam(columns, guard, quadrant, see);
      if (budget < 0) return undefined;
    }
  }
  return { bottom, top, waiting };
}

function* gapsInColumns(columns: Columns, { bottom, top, waiting }: Seen): Generator<Box> {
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
