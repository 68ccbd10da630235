import { BOTTOM, LEFT, type Office } from './office.js';
import { boxAt, describePoint, type Box } from '../polygon.js';

/**
 * Two corridors such that a vertex of one sees all of the other, or undefined if the office is independent.
 * A vertex sees a corridor exactly if it can look straight along it, so there is such a pair exactly if two corridors
 * on opposite walls of one room meet in projection. Touching in one point is enough.
 */
export function findDependentCorridors({ rooms, corridors, wallStarts, doors }: Office): [Box, Box] | undefined {
  for (let walls = 0; walls < rooms.length; walls += 4) {
    for (const side of [BOTTOM, LEFT]) {
      const axis = side % 2;
      const [near, far] = [walls + side, walls + (side ^ 2)];
      for (let i = wallStarts[near], j = wallStarts[far]; i < wallStarts[near + 1] && j < wallStarts[far + 1];) {
        const [a, b] = [4 * doors[i] + axis, 4 * doors[j] + axis];
        if (corridors[a + 2] < corridors[b]) i++;
        else if (corridors[b + 2] < corridors[a]) j++;
        else return [boxAt(corridors, doors[i]), boxAt(corridors, doors[j])];
      }
    }
  }
  return undefined;
}

/** A dependent pair as messages show it. */
export function describeDependence(pair: readonly [Box, Box], scale: number): string {
  const [first, second] = pair.map(
    ([x0, y0, x1, y1]) => `from ${describePoint(x0, y0, scale)} to ${describePoint(x1, y1, scale)}`,
  );
  return `the corridors ${first} and ${second} are dependent: a vertex of one sees all of the other`;
}
