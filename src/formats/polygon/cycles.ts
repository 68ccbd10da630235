// Finds the rings of a format that lists points, and edges between them in no particular order.
import { InputError } from '../../support/errors.js';
import { groupBy, indices, listAt } from '../../support/lists.js';
import type { Sketch } from './sketch.js';

/**
 * The points are in the sketch already. Edge `e` has the ends `2e` and `2e + 1`, and `ends` has the point at each.
 * A point has two edges, or four where rings touch; `loose` says whether it may also have none.
 */
export function traceCycles(
  sketch: Sketch,
  ends: Int32Array,
  describe: (point: number) => string,
  loose = false,
): void {
  const points = sketch.numbers.view();
  const count = points.length / 2;
  const { starts, items } = groupBy(indices(ends.length), count, (end) => ends[end]);
  const isHorizontal = (end: number): boolean => {
    const [from, to] = [2 * ends[end], 2 * ends[end ^ 1]];
    return Math.abs(points[to] - points[from]) > Math.abs(points[to + 1] - points[from + 1]);
  };

  // A ring that comes in by one end leaves by its partner. Where rings touch, each turns, so that none crosses.
  const partner = new Int32Array(ends.length);
  const pair = (one: number, other: number): void => {
    partner[one] = other;
    partner[other] = one;
  };
  for (let point = 0; point < count; point++) {
    const degree = starts[point + 1] - starts[point];
    if (degree === 2) pair(items[starts[point]], items[starts[point] + 1]);
    if (degree === 2 || (degree === 0 && loose)) continue;
    const around = listAt({ starts, items }, point);
    const horizontal = around.filter(isHorizontal);
    if (degree !== 4 || horizontal.length !== 2) {
      throw new InputError(
        `${describe(point)} has ${degree} edges, but a polygon's vertex has 2, or 4 where rings touch`,
      );
    }
    for (const [index, end] of around.filter((other) => !isHorizontal(other)).entries()) pair(horizontal[index], end);
  }

  const used = new Uint8Array(ends.length / 2);
  for (const first of items) {
    if (used[first >> 1]) continue;
    for (let end = first; !used[end >> 1]; end = partner[end ^ 1]) {
      used[end >> 1] = 1;
      sketch.visit(ends[end]);
    }
    sketch.endRing();
  }
}
