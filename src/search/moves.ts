// The small random changes that the annealer tries. A move need not leave a valid gadget: most are thrown away unseen.
import { hull, wallOf } from '../geometry/box.js';
import type { Box } from '../geometry/polygon.js';
import type { Random } from '../support/random.js';
import { farEndOf, type Door, type Sketch } from './sketch.js';
import type { Wanted } from './wanted.js';
import { ascends, axisAcross, axisOf, opposite } from '../support/direction.js';

type Move = (sketch: Sketch) => Sketch;

export class Moves {
  /** Each move as often as it should be drawn. */
  private readonly urn: Move[];

  constructor(
    private readonly wanted: Wanted,
    private readonly random: Random,
  ) {
    const weights: [Move, inOffice: number, inPolyomino: number][] = [
      [(sketch) => this.moveWall(sketch), 6, 5],
      [(sketch) => this.shiftRoom(sketch), 3, 4],
      [(sketch) => this.stretch(sketch), 4, 3],
      [(sketch) => this.slidePort(sketch), 2, 2],
      [(sketch) => this.replacePort(sketch), 3, 3],
      [(sketch) => this.removeRoom(sketch), 1, 2],
      [(sketch) => this.addBar(sketch), 0, 4],
      [(sketch) => this.addRoom(sketch), 2, 0],
      [(sketch) => this.addCorridor(sketch), 2, 0],
      [(sketch) => this.changeCorridor(sketch), 3, 0],
    ];
    this.urn = weights.flatMap(([move, ...times]) => Array<Move>(times[wanted.office ? 0 : 1]).fill(move));
  }

  /** One room with its ports anywhere, and a move, since one bar alone cannot have ports on all sides. */
  first(): Sketch {
    const portCount = this.wanted.ports.length;
    const [width, height] = [0, 1].map(() => this.random.between(1, 2 * portCount + 2));
    const rooms: Box[] = [this.wanted.office ? [0, 0, width + 2, height + 2] : [0, 0, 1, width + height]];
    return this.next({ rooms, corridors: [], ports: this.anyPorts(rooms) });
  }

  /** A bar from the mirror's axis, with a few more. One alone would let two ports on the axis see each other. */
  firstHalf(): Sketch {
    const rooms: Box[] = [[0, 0, 1 + this.length(), 1]];
    for (let bars = this.random.below(4); bars > 0; bars--) rooms.push(this.anyBar(rooms));
    return { rooms, corridors: [], ports: this.anyPorts(rooms) };
  }

  /** Sometimes several moves at once, since one alone often breaks what two would mend. */
  next(sketch: Sketch): Sketch {
    let changed = this.pick(this.urn)(sketch);
    while (this.random.below(3) === 0) changed = this.pick(this.urn)(changed);
    return changed;
  }

  private pick<T>(items: readonly T[]): T {
    return items[this.random.below(items.length)];
  }

  private step(): number {
    return 2 * this.random.below(2) - 1;
  }

  private anyDoor(rooms: readonly Box[], side = this.random.below(4)): Door {
    const room = this.random.below(rooms.length);
    const along = axisAcross(side);
    const overhang = this.wanted.office ? 1 : 0;
    const at = this.random.between(rooms[room][along] + overhang, rooms[room][along + 2] - 1 - overhang);
    return { room, side, at, width: 1 };
  }

  private anyPorts(rooms: readonly Box[]): Door[] {
    return this.wanted.ports.map((_, port) => this.anyDoor(rooms, this.wanted.sides?.[port]));
  }

  private moveWall(sketch: Sketch): Sketch {
    const room = this.random.below(sketch.rooms.length);
    const box = sketch.rooms[room];
    const wall = this.random.below(4);
    const step = this.step();
    const moved = mapBox(box, (value, index) => (index === wall ? value + step : value));
    return isEmpty(moved) ? sketch : { ...sketch, rooms: sketch.rooms.with(room, moved) };
  }

  /** Its ports go with it, and half of the time its corridors do. */
  private shiftRoom({ rooms, corridors, ports }: Sketch): Sketch {
    const room = this.random.below(rooms.length);
    const axis = this.random.below(2);
    const step = this.step();
    const slide = (door: Door): Door => (axisOf(door.side) === axis ? door : { ...door, at: door.at + step });
    const isAttached = (door: Door): boolean => door.room === room || farEndOf(door, rooms)?.room === room;
    return {
      rooms: rooms.with(
        room,
        mapBox(rooms[room], (value, index) => (index % 2 === axis ? value + step : value)),
      ),
      corridors: this.step() > 0 ? corridors : corridors.map((door) => (isAttached(door) ? slide(door) : door)),
      ports: ports.map((door) => (door.room === room ? slide(door) : door)),
    };
  }

  /** Moves all cells beyond one line by a step. What crosses the line grows or shrinks. */
  private stretch({ rooms, corridors, ports }: Sketch): Sketch {
    const axis = this.random.below(2);
    const bounds = hull(rooms);
    const line = this.random.between(bounds[axis] + 1, bounds[axis + 2] - 1);
    const step = this.step();
    const moveCell = (cell: number): number => (cell >= line ? cell + step : cell);
    const moveBox = (box: Box): Box =>
      mapBox(box, (value, index) =>
        index === axis ? moveCell(value) : index === axis + 2 ? moveCell(value - 1) + 1 : value,
      );
    const moveDoor = (door: Door): Door => (axisOf(door.side) === axis ? door : { ...door, at: moveCell(door.at) });
    return { rooms: rooms.map(moveBox), corridors: corridors.map(moveDoor), ports: ports.map(moveDoor) };
  }

  private slidePort(sketch: Sketch): Sketch {
    const port = this.random.below(sketch.ports.length);
    const door = sketch.ports[port];
    return { ...sketch, ports: sketch.ports.with(port, { ...door, at: door.at + this.step() }) };
  }

  private replacePort(sketch: Sketch): Sketch {
    const port = this.random.below(sketch.ports.length);
    return { ...sketch, ports: sketch.ports.with(port, this.anyDoor(sketch.rooms, this.wanted.sides?.[port])) };
  }

  /** Its corridors go too, and its ports are put elsewhere. */
  private removeRoom(sketch: Sketch): Sketch {
    if (sketch.rooms.length === 1) return sketch;
    const gone = this.random.below(sketch.rooms.length);
    const rooms = sketch.rooms.toSpliced(gone, 1);
    const renumber = (door: Door): Door => (door.room > gone ? { ...door, room: door.room - 1 } : door);
    const stays = (door: Door): boolean => door.room !== gone && farEndOf(door, sketch.rooms)?.room !== gone;
    const ports = sketch.ports.map((door) => (door.room === gone ? this.anyDoor(rooms, door.side) : renumber(door)));
    return { rooms, corridors: sketch.corridors.filter(stays).map(renumber), ports };
  }

  /** A box in front of a door: `gap` from the wall, `depth` deep, and wider than the door by `before` and `after`. */
  private boxBefore(door: Door, rooms: readonly Box[], gap: number, depth: number, before = 0, after = 0): Box {
    const wall = wallOf(rooms[door.room], door.side);
    const near = ascends(door.side) ? wall + gap : wall - gap - depth;
    const [from, to] = [door.at - before, door.at + door.width + after];
    return axisOf(door.side) === 0 ? [near, from, near + depth, to] : [from, near, to, near + depth];
  }

  /** Short lengths are the likeliest. */
  private length(): number {
    return 1 + this.random.below(this.random.between(1, this.wanted.distance));
  }

  private anyBar(rooms: readonly Box[]): Box {
    return this.boxBefore(this.anyDoor(rooms), rooms, 0, this.length());
  }

  private addBar(sketch: Sketch): Sketch {
    return this.withRoom(sketch, this.anyBar(sketch.rooms));
  }

  private addRoom(sketch: Sketch): Sketch {
    const door = this.anyDoor(sketch.rooms);
    const room = this.boxBefore(door, sketch.rooms, this.length(), this.length(), this.length(), this.length());
    return this.withRoom({ ...sketch, corridors: [...sketch.corridors, door] }, room);
  }

  /** Half of the time the new room gets one of the ports. */
  private withRoom(sketch: Sketch, room: Box): Sketch {
    const rooms = [...sketch.rooms, room];
    if (this.step() > 0) return { ...sketch, rooms };
    const port = this.random.below(sketch.ports.length);
    const door = { ...this.anyDoor([room], this.wanted.sides?.[port]), room: sketch.rooms.length };
    return { ...sketch, rooms, ports: sketch.ports.with(port, door) };
  }

  /** It runs parallel to one that is there, so that it is likely to meet a room. */
  private addCorridor(sketch: Sketch): Sketch {
    const { rooms, corridors } = sketch;
    const model = corridors.length > 0 ? this.pick(corridors) : undefined;
    const side = model && this.pick([model.side, opposite(model.side)]);
    return { ...sketch, corridors: [...corridors, this.anyDoor(rooms, side)] };
  }

  /** Slides it, widens or narrows it, or takes it out. */
  private changeCorridor(sketch: Sketch): Sketch {
    if (sketch.corridors.length === 0) return sketch;
    const index = this.random.below(sketch.corridors.length);
    const door = sketch.corridors[index];
    const step = this.step();
    const slid = { ...door, at: door.at + step };
    const changes = [
      [slid],
      [slid],
      [{ ...slid, width: door.width - step }],
      [{ ...door, width: door.width + step }],
      [],
    ];
    return { ...sketch, corridors: sketch.corridors.toSpliced(index, 1, ...this.pick(changes)) };
  }
}

function mapBox(box: Box, change: (value: number, index: number) => number): Box {
  return [change(box[0], 0), change(box[1], 1), change(box[2], 2), change(box[3], 3)];
}

function isEmpty(box: Box): boolean {
  return box[0] >= box[2] || box[1] >= box[3];
}
