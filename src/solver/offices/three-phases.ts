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
import { BOTTOM, corridorsOn, doorwayAt, LEFT, RIGHT, TOP, type Office } from '../../geometry/office.js';
import { orderBy } from '../../geometry/order.js';

/** The guards of each phase. `unit` is the number of grid steps in a length of 1. */
export function threePhases(office: Office, unit: number): number[][] {
  const phases = [guardCorridors(office, TOP, unit), guardCorridors(office, LEFT, unit)];
  const dark = new Uint8Array(office.rooms.length / 4).fill(1);
  for (const guards of phases) for (const guard of guards) dark[office.roomOf[guard]] = 0;
  const corners: number[] = [];
  for (let room = 0; room < dark.length; room++) if (dark[room]) corners.push(office.roomCorners[4 * room + 2]);
  return [...phases, corners];
}

/** Each room in turn guards the corridors on its wall `side`, after the rooms that those lead to. */
function guardCorridors(office: Office, side: typeof TOP | typeof LEFT, unit: number): number[] {
  const { rooms, corridors, doorposts } = office;
  const along = side === TOP ? 0 : 1;
  const opposite = side === TOP ? BOTTOM : RIGHT;
  const from = (corridor: number): number => corridors[4 * corridor + along];
  const to = (corridor: number): number => corridors[4 * corridor + along + 2];
  const depths = Float64Array.from({ length: rooms.length / 4 }, (_, room) =>
    side === TOP ? -rooms[4 * room + 3] : rooms[4 * room],
  );

  const guards: number[] = [];
  // For each corridor, where along the wall one guard stands that sees all of it, and whether it is at the near end.
  const sightLine = new Float64Array(corridors.length / 4).fill(NaN);
  const guardedNear = new Uint8Array(corridors.length / 4);
  for (const room of orderBy(depths)) {
    const entries = corridorsOn(office, room, side);
    let lastNear = -Infinity;
    for (const corridor of entries) {
      if (!Number.isNaN(sightLine[corridor])) continue;
      const near = from(corridor) - lastNear >= 3 * unit;
      guards.push(doorposts[doorwayAt(corridor, near ? side : opposite)]);
      sightLine[corridor] = from(corridor);
      guardedNear[corridor] = Number(near);
      if (near) lastNear = from(corridor);
    }

    // A guard outside the room sees only the strip that its corridor lets through.
    let i = 0;
    for (const exit of corridorsOn(office, room, opposite)) {
      while (i < entries.length && sightLine[entries[i]] < from(exit)) i++;
      for (; i < entries.length && sightLine[entries[i]] <= to(exit); i++) {
        const entry = entries[i];
        if (guardedNear[entry] || (from(entry) <= from(exit) && to(exit) <= to(entry))) {
          sightLine[exit] = sightLine[entry];
        }
      }
    }
  }
  return guards;
}
