import { boundaryOf, type Polygon } from './polygon.js';

/** Each ring as a line that returns to its start. */
export function ringsOf(polygon: Polygon): number[][] {
  const { xs, ys, ringStarts } = boundaryOf(polygon);
  return Array.from(ringStarts.subarray(1), (end, ring) => {
    const start = ringStarts[ring];
    const points: number[] = [];
    for (let v = start; v < end; v++) points.push(xs[v], ys[v]);
    points.push(xs[start], ys[start]);
    return points;
  });
}
