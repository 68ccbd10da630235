import { LimitError } from '../../support/errors.js';
import { NONE } from '../../geometry/sight/columns.js';
import { listCount, ListsBuilder, type Lists } from '../../support/lists.js';
import { boundaryOf, nextCorners, type Polygon } from '../../geometry/polygon.js';
import type { Tick } from '../../support/stop.js';
import { Wavefront } from '../../geometry/paths/wavefront.js';

const MAX_PAIRS = 100_000_000;
const CROWD = 100;
const SAMPLED_CORNERS = 1000;
const SHORT_REACH = 16;

/** Whether a vertex has so many conflicts, on average, that a SAT solver is slow to place the guards. */
export function isCrowded(conflicts: Lists): boolean {
  return conflicts.items.length > CROWD * listCount(conflicts);
}

/** A distance within which a vertex has some neighbours, but not very many: a multiple of a typical short edge. */
export function shortReach(polygon: Polygon): number {
  const boundary = boundaryOf(polygon);
  const { xs, ys } = boundary;
  const next = nextCorners(boundary);
  const edgeFrom = (corner: number): number =>
    Math.abs(xs[next[corner]] - xs[corner]) + Math.abs(ys[next[corner]] - ys[corner]);
  // Taking the shorter of two edges in a row makes no difference between horizontal and vertical.
  const lengths = [];
  for (let corner = 0; corner < xs.length; corner += Math.ceil(xs.length / SAMPLED_CORNERS)) {
    lengths.push(Math.min(edgeFrom(corner), edgeFrom(next[corner])));
  }
  return SHORT_REACH * lengths.toSorted((a, b) => a - b)[lengths.length >> 1];
}

/**
 * For each vertex, the others that are closer than `radius`, nearest first. Each pair is listed from both ends.
 * `onDistance` receives the distance of each item in turn.
 */
export function findConflicts(
  polygon: Polygon,
  radius: number,
  tick: Tick,
  onDistance?: (distance: number) => void,
): Lists {
  const wavefront = new Wavefront(polygon, radius, tick);
  const conflicts = new ListsBuilder();
  for (let vertex = 0; vertex < polygon.xs.length; vertex++) {
    wavefront.start(vertex, radius);
    wavefront.next();
    for (let other = wavefront.next(); other !== NONE; other = wavefront.next()) {
      conflicts.push(other);
      onDistance?.(wavefront.distance[other]);
    }
    conflicts.close();
    if (conflicts.length > 2 * MAX_PAIRS) {
      throw new LimitError(`more than the limit of ${MAX_PAIRS} pairs of vertices are too close to both be guards`);
    }
  }
  return conflicts.build();
}
