// Dispersion 3 on an office with integer vertices (Fekete et al., Theorem 1).
//
// Phase 1 guards the vertical corridors from their left walls, working down the plan. Phase 2 is the same, turned by
// a right angle: it guards the horizontal corridors from their lower walls, working to the right. Phase 3 gives each
// room that is still dark its upper right corner.
//
// In phase 1 a corridor that no earlier guard sees gets its lower left vertex. The paper shows that the only guard
// that can be too close to it is the same vertex of the corridor 2 to the left, and that the upper left one is then free:
//
//     --+ +-* +-+ +--
//     --* +-+ +-* +--
//
// A guard sees all of a corridor exactly if it stands in the strip above it, no higher than the strip's first ceiling.
import { corridorsOn, doorwayAt, firstCornerOn, type Office } from '../../geometry/classes/office.js';
import { LEFT, opposite, turnedLeft, UP } from '../../support/direction.js';
import { orderBy } from '../../support/order.js';
import type { Polygon } from '../../geometry/polygon.js';
import { Overhead } from './overhead.js';

/** The guards of each phase. */
export function threePhases(polygon: Polygon, office: Office): number[][] {
  const phases = [guardCorridors(polygon, office, UP), guardCorridors(polygon, office, LEFT)];
  const dark = new Uint8Array(office.rooms.length / 4).fill(1);
  for (const guards of phases) for (const guard of guards) dark[office.roomOf[guard]] = 0;
  const corners: number[] = [];
  for (let room = 0; room < dark.length; room++) if (dark[room]) corners.push(office.roomCorners[4 * room + 2]);
  return [...phases, corners];
}

/** Each room in turn guards the corridors on its wall `side`, after the rooms that those lead to. */
function guardCorridors({ xs, ys, scale }: Polygon, office: Office, side: typeof UP | typeof LEFT): number[] {
  const { roomCorners, doorposts } = office;
  const [along, heights] = side === UP ? [xs, ys] : [ys, xs.map((x) => -x)];
  const { placeOf, places } = placesAlong(along);
  const overhead = new Overhead(places);
  const depths = Float64Array.from(
    { length: roomCorners.length / 4 },
    (_, room) => -heights[firstCornerOn(office, room, side)],
  );

  const guards: number[] = [];
  for (const room of orderBy(depths)) {
    let wallStart = firstCornerOn(office, room, turnedLeft(side));
    let lastNear = -Infinity;
    const closeWall = (end: number): void =>
      overhead.addCeiling(placeOf[wallStart] + 1, placeOf[end] - 1, heights[end]);
    for (const corridor of corridorsOn(office, room, side)) {
      const [post, otherPost] = [doorposts[doorwayAt(corridor, side)], doorposts[doorwayAt(corridor, side) + 1]];
      closeWall(post);
      wallStart = otherPost;
      if (overhead.isGuardLowest(placeOf[post], placeOf[otherPost])) continue;
      const near = along[post] - lastNear >= 3 * scale;
      if (near) lastNear = along[post];
      const guard = near ? post : doorposts[doorwayAt(corridor, opposite(side))];
      guards.push(guard);
      overhead.addGuard(placeOf[guard], heights[guard]);
    }
    closeWall(firstCornerOn(office, room, side));
  }
  return guards;
}

/** Numbers the distinct coordinates 0, 2, 4, …, which leaves the odd numbers for the gaps between them. */
function placesAlong(coordinates: Float64Array): { placeOf: Int32Array; places: number } {
  const placeOf = new Int32Array(coordinates.length);
  let [place, previous] = [-2, NaN];
  for (const vertex of orderBy(coordinates)) {
    if (coordinates[vertex] !== previous) place += 2;
    placeOf[vertex] = place;
    previous = coordinates[vertex];
  }
  return { placeOf, places: place + 1 };
}
