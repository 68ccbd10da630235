import { InputError } from '../support/errors.js';
import { orderBy } from '../support/order.js';
import { parseExact, toGrid } from './exact.js';
import { describeVertex, type Point, type Polygon } from './polygon.js';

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

/** The vertex at a point that a user gave. If there is none, the message names the nearest. */
export function vertexAtPoint(polygon: Polygon, point: Readonly<Point>, what = 'point'): number {
  const { scale } = polygon;
  const exact = point.map((coordinate) => parseExact(coordinate, what));
  const [x, y] = exact.map((value) => toGrid(value, scale));
  const vertex = x === undefined || y === undefined ? -1 : vertexFinder(polygon)(x, y);
  if (vertex >= 0) return vertex;
  const nearest = describeVertex(polygon, nearestVertex(polygon, Number(exact[0]) * scale, Number(exact[1]) * scale));
  throw new InputError(`${what}: (${point.join(', ')}) is not a vertex; the nearest is ${nearest}`);
}

export function nearestVertex({ xs, ys }: Polygon, x: number, y: number): number {
  let [nearest, least] = [0, Infinity];
  for (let vertex = 0; vertex < xs.length; vertex++) {
    const squared = (xs[vertex] - x) ** 2 + (ys[vertex] - y) ** 2;
    if (squared < least) [nearest, least] = [vertex, squared];
  }
  return nearest;
}
