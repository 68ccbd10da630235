// A table that is its own mirror image is often met by a shape that is so too. A walk can then change one half and
// have the other follow, which finds in seconds what a free walk misses, such as the polyomino crossover.
//
//         b                The axis is the column of cells at x = 0. A port that is its own image stands on the axis.
//     c # | # a            Of two ports that are each other's images, the later one follows the earlier.
//       #####
//         d
import { claimsOf, portSetOf, portsIn } from '../gadgets/file.js';
import { wallOf } from '../geometry/box.js';
import { poseBox, poseSide } from '../gadgets/pose.js';
import type { Box } from '../geometry/polygon.js';
import { ascends, axisOf, DOWN, UP } from '../support/direction.js';
import type { Door, Sketch } from './sketch.js';
import type { Wanted } from './wanted.js';

/** For each port, its image. */
export type Mirror = readonly number[];

const REFLECTION = { x: 1, y: 0, orientation: 4 };

/** The reflections of the ports' cyclic order that keep the table, and the sides if they are given. */
export function mirrorsOf({ ports, table, sides }: Wanted): Mirror[] {
  const rows = claimsOf(table, ports.length).allowed;
  const keepsTable = (mirror: Mirror): boolean =>
    rows.every((row) => rows.includes(portSetOf(portsIn(row).map((port) => mirror[port]))));
  const keepsSides = (mirror: Mirror): boolean =>
    sides?.every((side, port) => sides[mirror[port]] === poseSide(REFLECTION.orientation, side)) ?? true;
  return ports
    .map((_, sum) => ports.map((__, port) => (sum + ports.length - port) % ports.length))
    .filter((mirror) => keepsTable(mirror) && keepsSides(mirror));
}

/** A polyomino's bars together with their images. */
export function mirrored({ rooms, corridors, ports }: Sketch, mirror: Mirror): Sketch {
  const imageOf = ({ room, side, at, width }: Door): Door => ({
    room: rooms.length + room,
    side: poseSide(REFLECTION.orientation, side),
    at: axisOf(side) === 0 ? at : -at,
    width,
  });
  const onAxis = (side: number): Door => {
    const reach = (room: Box): number =>
      room[0] > 0 || room[2] <= 0 ? -Infinity : wallOf(room, side) * (ascends(side) ? 1 : -1);
    const reaches = rooms.map(reach);
    return { room: reaches.indexOf(Math.max(...reaches)), side, at: 0, width: 1 };
  };
  const follow = (door: Door, port: number): Door => {
    if (mirror[port] === port) return onAxis(ascends(door.side) ? UP : DOWN);
    return mirror[port] < port ? imageOf(ports[mirror[port]]) : door;
  };
  return { rooms: [...rooms, ...rooms.map((room) => poseBox(REFLECTION, room))], corridors, ports: ports.map(follow) };
}
