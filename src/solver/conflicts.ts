import { LimitError } from '../support/errors.js';
import { NONE } from '../geometry/sight/columns.js';
import { ListsBuilder, type Lists } from '../support/lists.js';
import type { Polygon } from '../geometry/polygon.js';
import type { Tick } from '../support/stop.js';
import { Wavefront } from '../geometry/paths/wavefront.js';

const MAX_PAIRS = 100_000_000;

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
