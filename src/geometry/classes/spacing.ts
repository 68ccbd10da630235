import { orderBy } from '../../support/order.js';
import type { Polygon } from '../polygon.js';

/**
 * Two vertices whose L1 distance is below 1, walls or no walls, or undefined. They lie in one column of width 1 or in
 * neighbouring ones. Until a pair is found the vertices are sparse, so each has few others to be compared with.
 */
export function findClosePair({ xs, ys, scale }: Polygon): [number, number] | undefined {
  const columns = xs.map((x) => Math.floor(x / scale));
  const order = orderBy(columns, orderBy(ys));
  const isBefore = (i: number, column: number, y: number): boolean =>
    i < order.length && (columns[order[i]] - column || ys[order[i]] - y) < 0;

  for (let i = 0, across = 0; i < order.length; i++) {
    const vertex = order[i];
    const [column, x, y] = [columns[vertex], xs[vertex], ys[vertex]];
    while (isBefore(across, column + 1, y - scale)) across++;
    for (let step = 0; step < 2; step++) {
      for (let j = step === 0 ? i + 1 : across; isBefore(j, column + step, y + scale); j++) {
        if (Math.abs(xs[order[j]] - x) + Math.abs(ys[order[j]] - y) < scale) return [vertex, order[j]];
      }
    }
  }
  return undefined;
}
