import { hull } from './box.js';
import { boundaryOf, nextCorners, type Box, type Polygon } from './polygon.js';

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

/** For each corner, the edge that leaves it, as a box with no thickness. */
export function wallBoxes(polygon: Polygon): Box[] {
  const boundary = boundaryOf(polygon);
  const { xs, ys } = boundary;
  const at = (corner: number): Box => [xs[corner], ys[corner], xs[corner], ys[corner]];
  return Array.from(nextCorners(boundary), (next, corner) => hull([at(corner), at(next)]));
}
