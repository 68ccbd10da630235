import { orderBy } from '../support/order.js';
import type { Polygon } from './polygon.js';

/** The vertex at a grid point, or -1 if there is none. */
export type VertexFinder = (x: number, y: number) => number;

const finders = new WeakMap<Polygon, VertexFinder>();

/** Binary search over the sorted vertices. The order is kept for as long as the polygon lives. */
export function vertexFinder(polygon: Polygon): VertexFinder {
  const known = finders.get(polygon);
  if (known) return known;
  const { xs, ys } = polygon;
  const order = orderBy(xs, orderBy(ys));
  const finder: VertexFinder = (x, y) => {
    for (let low = 0, high = order.length; low < high;) {
      const middle = (low + high) >>> 1;
      const vertex = order[middle];
      const difference = xs[vertex] - x || ys[vertex] - y;
      if (difference === 0) return vertex;
      if (difference < 0) low = middle + 1;
      else high = middle;
    }
    return -1;
  };
  finders.set(polygon, finder);
  return finder;
}
