import { officeOf, type GeneratedPolygon } from '../../../src/geometry/generators/generated.js';
import type { Box } from '../../../src/geometry/polygon.js';
import { seededRandom } from '../../../src/support/random.js';

const PITCH = 120;

/**
 * Two square halls with `count` corridors each, which are up to `reach` long. Only one hall can be the root of the
 * dynamic program's tree, so the other goes through every placement.
 */
export function twoHalls(count: number, seed: number, reach = 300): GeneratedPolygon {
  const random = seededRandom(seed);
  const [size, apart] = [(Math.ceil(count / 4) + 1) * PITCH, 5 * reach];
  const rooms: Box[] = [];
  const corridors: Box[] = [[size, 5, size + apart, 15]];
  for (const left of [0, size + apart]) {
    rooms.push([left, 0, left + size, size]);
    for (let door = 1; door < count; door++) {
      const wall = door % 4;
      // Opposite walls are staggered, which keeps their corridors independent.
      const from = 40 + (door >> 2) * PITCH + (wall >> 1) * (PITCH / 2) + random.below(10);
      const to = from + random.between(10, 40);
      const outside = (start: number, end: number, overhang: number): Box => {
        const [low, high] = wall < 2 ? [-end, -start] : [size + start, size + end];
        const [a, b] = [from - overhang, to + overhang];
        return wall % 2 === 0 ? [left + a, low, left + b, high] : [left + low, a, left + high, b];
      };
      const length = random.between(10, reach);
      corridors.push(outside(0, length, 0));
      rooms.push(outside(length, length + random.between(10, reach), random.between(10, 20)));
    }
  }
  return officeOf(rooms, corridors);
}
