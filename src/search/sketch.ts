// A gadget in the form that the annealer changes. Only the rooms have a place of their own. A corridor or a wire is a
// door in a room's wall, and runs straight out from there, so that it follows when a wall moves.
//
//     +---------+
//     |         |         In an office the rooms keep apart, and a corridor ends in the first room that it meets.
//     +--+ +----+         In a polyomino the rooms are bars, one cell wide, which may overlap; it has no corridors.
//        | | corridor
//     +--+ +--------+
//     |    room      === wire
//     +-------------+
import type { Port } from '../gadgets/gadget.js';
import type { Outline } from '../gadgets/geometry.js';
import { clearance, wallOf } from '../geometry/box.js';
import { lane } from '../gadgets/ports.js';
import type { Box } from '../geometry/polygon.js';
import { axisAcross, axisOf, opposite, RIGHT, UP } from '../support/direction.js';

export interface Door {
  readonly room: number;
  readonly side: number;
  /** The opening reaches from here to `width` more. */
  readonly at: number;
  readonly width: number;
}

export interface Sketch {
  readonly rooms: readonly Box[];
  readonly corridors: readonly Door[];
  readonly ports: readonly Door[];
}

/** Beyond any gadget, and still a small integer. */
const FAR = 2 ** 20;

/** Undefined if a wire has no room, or if `office` is set and the sketch is no independent office. */
export function outlineOf({ rooms, corridors: doors, ports: exits }: Sketch, office: boolean): Outline | undefined {
  const overhang = office ? 1 : 0;
  if (!exits.every((door) => isOnWall(door, rooms[door.room], overhang))) return undefined;
  if (office && !areApart(rooms)) return undefined;

  const corridors: Box[] = [];
  const openings = [...exits];
  for (const door of doors) {
    const end = farEndOf(door, rooms);
    if (!end || !isOnWall(door, rooms[door.room], overhang) || !isOnWall(end, rooms[end.room], overhang))
      return undefined;
    const corridor = lane(portOf(door, rooms), 0, Math.abs(levelOf(end, rooms) - levelOf(door, rooms)));
    const isInTheWay = (box: Box, room: number): boolean =>
      room !== door.room && room !== end.room && clearance(box, corridor) <= 0;
    if (rooms.some(isInTheWay)) return undefined;
    corridors.push(corridor);
    openings.push(door, end);
  }
  if (office && !(areApart(corridors) && areIndependent(openings))) return undefined;

  const outline = { rooms, corridors, ports: exits.map((door) => portOf(door, rooms)) };
  return wiresHaveRoom(outline) ? outline : undefined;
}

/** The inverse of `outlineOf`. */
export function sketchOf({ rooms, corridors, ports }: Outline): Sketch {
  const roomBehind = (port: Port): number => rooms.findIndex((box) => clearance(box, lane(port, -1, 0)) < 0);
  const doorOf = (port: Port): Door => {
    const along = axisAcross(port.side);
    const at = port.mouth[along];
    return { room: roomBehind(port), side: port.side, at, width: port.mouth[along + 2] - at };
  };
  const entranceOf = ([x0, y0, x1, y1]: Box): Port => {
    const fromLeft: Port = { name: '', side: RIGHT, mouth: [x0, y0, x0, y1] };
    return roomBehind(fromLeft) >= 0 ? fromLeft : { name: '', side: UP, mouth: [x0, y0, x1, y0] };
  };
  return { rooms, corridors: corridors.map(entranceOf).map(doorOf), ports: ports.map(doorOf) };
}

/** Whether each wire, once it has left its wall, touches neither the gadget nor another wire. */
export function wiresHaveRoom({ rooms, corridors, ports }: Outline): boolean {
  const wires = ports.map((port) => lane(port, 1, FAR));
  const isClear = (box: Box): boolean => wires.every((wire) => clearance(wire, box) > 0);
  return rooms.every(isClear) && corridors.every(isClear) && areApart(wires);
}

function levelOf({ room, side }: Door, rooms: readonly Box[]): number {
  return wallOf(rooms[room], side);
}

function portOf(door: Door, rooms: readonly Box[]): Port {
  const { side, at, width } = door;
  const wall = levelOf(door, rooms);
  return { name: '', side, mouth: axisOf(side) === 0 ? [wall, at, wall, at + width] : [at, wall, at + width, wall] };
}

function isOnWall({ side, at, width }: Door, room: Box, overhang: number): boolean {
  const along = axisAcross(side);
  return width > 0 && at >= room[along] + overhang && at + width <= room[along + 2] - overhang;
}

/** The door by which a corridor enters the first room in its way. */
export function farEndOf(door: Door, rooms: readonly Box[]): Door | undefined {
  const way = lane(portOf(door, rooms), 0, FAR);
  const lengthTo = (end: Door): number => Math.abs(levelOf(end, rooms) - levelOf(door, rooms));
  let nearest: Door | undefined;
  for (let room = 0; room < rooms.length; room++) {
    if (clearance(rooms[room], way) >= 0) continue;
    const end = { room, side: opposite(door.side), at: door.at, width: door.width };
    if (!nearest || lengthTo(end) < lengthTo(nearest)) nearest = end;
  }
  return nearest;
}

function everyPair<T>(items: readonly T[], holds: (one: T, other: T) => boolean): boolean {
  for (let later = 1; later < items.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) if (!holds(items[earlier], items[later])) return false;
  }
  return true;
}

function areApart(boxes: readonly Box[]): boolean {
  return everyPair(boxes, (one, other) => clearance(one, other) > 0);
}

/** No two doors face each other across a room, not even in one point. */
function areIndependent(doors: readonly Door[]): boolean {
  return everyPair(
    doors,
    (a, b) => a.room !== b.room || a.side !== opposite(b.side) || a.at > b.at + b.width || b.at > a.at + a.width,
  );
}
