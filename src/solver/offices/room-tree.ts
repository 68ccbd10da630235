import { axisAcross, DOWN, opposite, RIGHT } from '../../support/direction.js';
import { InputError } from '../../support/errors.js';
import { describeDependence, findDependentCorridors } from '../../geometry/classes/independence.js';
import { corridorsOn, doorwayAt, recoverOffice, type Office } from '../../geometry/classes/office.js';
import { describeVertex, type Polygon } from '../../geometry/polygon.js';

const WHY_INDEPENDENT =
  'With dependent corridors the problem is NP-hard even without holes, so no polynomial method is to be expected';

/** A room, with the corridors that lead away from the root and the one that leads towards it. */
export interface RoomNode {
  readonly room: number;
  /** The vertical corridors from left to right, then the horizontal ones from bottom to top. */
  readonly children: readonly number[];
  readonly exit?: { readonly corridor: number; readonly side: number };
}

/** The rooms of a hole-free independent office, each before the one that it leads to. Other polygons are refused. */
export function roomTree(polygon: Polygon): { office: Office; nodes: RoomNode[] } {
  const { ringStarts } = polygon;
  const refusal = (reason: string): InputError =>
    new InputError(`the dynamic program needs an independent office-like polygon without holes, but ${reason}`);
  // Where rings touch, the recovery gives the reason.
  if (ringStarts.length > 2 && !polygon.ringVertices) {
    throw refusal(`there is a hole with a corner at ${describeVertex(polygon, ringStarts[1])}`);
  }
  const { office, reason } = recoverOffice(polygon);
  if (!office) throw refusal(reason);
  const dependent = findDependentCorridors(office);
  if (dependent) throw refusal(`${describeDependence(dependent, polygon)}. ${WHY_INDEPENDENT}`);

  // The root has the fewest placements to try, so it should be the room where they cost most.
  const degree = (room: number): number => office.wallStarts[4 * room + 4] - office.wallStarts[4 * room];
  let root = 0;
  for (let room = 1; room < office.rooms.length / 4; room++) if (degree(room) > degree(root)) root = room;

  const nodes: (RoomNode & { children: number[] })[] = [{ room: root, children: [] }];
  for (const { room, children, exit } of nodes) {
    for (const first of [DOWN, RIGHT]) {
      const axis = axisAcross(first);
      const parallel: number[] = [];
      for (const side of [first, opposite(first)]) {
        for (const corridor of corridorsOn(office, room, side)) {
          if (corridor === exit?.corridor) continue;
          parallel.push(corridor);
          const behind = office.roomOf[office.doorposts[doorwayAt(corridor, opposite(side))]];
          nodes.push({ room: behind, children: [], exit: { corridor, side: opposite(side) } });
        }
      }
      parallel.sort((a, b) => office.corridors[4 * a + axis] - office.corridors[4 * b + axis]);
      for (const corridor of parallel) children.push(corridor);
    }
  }
  return { office, nodes: nodes.reverse() };
}
