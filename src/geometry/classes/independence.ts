import { axisAcross, DOWN, LEFT, opposite } from '../../support/direction.js';
import { corridorsOn, type Office } from './office.js';
import type { Grid } from '../exact.js';
import { boxAt } from '../box.js';
import { describeBox, type Box } from '../polygon.js';

/**
 * Two corridors such that a vertex of one sees all of the other, or undefined if the office is independent.
 * A vertex sees a corridor exactly if it can look straight along it, so there is such a pair exactly if two corridors
 * on opposite walls of one room meet in projection. Touching in one point is enough.
 */
export function findDependentCorridors(office: Office): [Box, Box] | undefined {
  const { rooms, corridors } = office;
  for (let room = 0; room < rooms.length / 4; room++) {
    for (const side of [DOWN, LEFT]) {
      const axis = axisAcross(side);
      const near = corridorsOn(office, room, side);
      const far = corridorsOn(office, room, opposite(side));
      for (let i = 0, j = 0; i < near.length && j < far.length;) {
        const [a, b] = [4 * near[i] + axis, 4 * far[j] + axis];
        if (corridors[a + 2] < corridors[b]) i++;
        else if (corridors[b + 2] < corridors[a]) j++;
        else return [boxAt(corridors, near[i]), boxAt(corridors, far[j])];
      }
    }
  }
  return undefined;
}

/** A dependent pair as messages show it. */
export function describeDependence(pair: readonly [Box, Box], grid: Grid): string {
  const [first, second] = pair.map((box) => describeBox(box, grid));
  return `the corridors ${first} and ${second} are dependent: a vertex of one sees all of the other`;
}
