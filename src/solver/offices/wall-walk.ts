import { corridorsOn, doorwayAt, type Office } from '../../geometry/classes/office.js';
import { LEFT, UP } from '../../support/direction.js';

/**
 * Dispersion 2 on an office whose vertices are at least 1 apart (Fekete et al., Lemma 4): every other vertex on the
 * clockwise walk from each room's lower left corner to its upper right one. Every corridor leaves some room to the
 * left or upwards, so it gets exactly one guard.
 */
export function wallWalk(office: Office): number[] {
  const { roomCorners, doorposts } = office;
  const guards: number[] = [];
  for (let room = 0; room < roomCorners.length / 4; room++) {
    guards.push(roomCorners[4 * room]);
    for (const corridor of corridorsOn(office, room, LEFT)) guards.push(doorposts[doorwayAt(corridor, LEFT) + 1]);
    for (const corridor of corridorsOn(office, room, UP)) guards.push(doorposts[doorwayAt(corridor, UP)]);
    guards.push(roomCorners[4 * room + 2]);
  }
  return guards;
}
