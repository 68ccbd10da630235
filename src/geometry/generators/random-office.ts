// Grows an office from one room. Each step picks a room and a doorway on it, and tries either a corridor to a new room
// or, for a hole, a corridor to a room that is already there. A room that keeps failing is walled in and is retired,
// which keeps the time linear. A small plan may get stuck altogether; then a new one is begun.
import { ascends, axisAcross, axisOf, DOWN, LEFT, opposite, RIGHT, UP } from '../../support/direction.js';
import { InputError, option, type Warned } from '../../support/errors.js';
import { seededRandom, type Random } from '../../support/random.js';
import type { Box } from '../polygon.js';
import { officeOf, requireWholeNumber, requireWithinLimit, type GeneratedPolygon } from './generated.js';
import { Site } from './site.js';

export interface RandomOfficeOptions extends Warned {
  /** Rounded up to the next size that such an office can have: a multiple of 4, and an odd one if it has no holes. */
  readonly vertices: number;
  readonly seed?: number;
  /** At least one hole. The default is none. */
  readonly holes?: boolean;
  /** No dependent corridors if true, at least one pair if false. The default leaves it to chance. */
  readonly independent?: boolean;
  /** The default is tight, where most lengths are near the least that is possible. */
  readonly spacing?: keyof typeof SPACINGS;
  /** Coordinates are multiples of 1/denominator. Vertices stay at least 1 apart. The default is 1. */
  readonly denominator?: number;
  /** The least number of corridors that the first room has, up to 1,000. */
  readonly hub?: number;
}

/** The ranges of the lengths. `gap` is the least distance between walls that do not meet. */
const SPACINGS = {
  tight: { room: [1, 10], width: [1, 3], length: [1, 4], gap: 1 },
  roomy: { room: [8, 40], width: [2, 6], length: [3, 20], gap: 2 },
} as const;

const MAX_DENOMINATOR = 1_000_000;
const MAX_HUB = 1000;
/** A visit to a room tries several doorways, while its surroundings are in the cache. It may fail this often. */
const TRIES = 12;
const PATIENCE = 3;
/** A seed stands for one office in every release, so this order must stay. */
const SIDES = [DOWN, RIGHT, UP, LEFT];

/**
 * A random office. The same options give the same office on every platform.
 * `vertices` and `seed` choose it; `holes`, `independent`, `spacing`, `denominator` and `hub` say what kind it is.
 *
 * @example
 * ```js
 * import { classify, randomOffice } from 'dispersive-agp';
 *
 * const { polygon } = randomOffice({ vertices: 100, seed: 7, independent: true });
 * const { vertices, holes, independent } = classify(polygon);
 * console.log(vertices, holes, independent); // 100 0 true
 * ```
 */
export function randomOffice(options: RandomOfficeOptions): GeneratedPolygon {
  const { vertices, seed = 1, holes = false, independent, spacing = 'tight', denominator = 1, hub = 0 } = options;
  requireWholeNumber('vertices', vertices, 4);
  requireWholeNumber('seed', seed, 0);
  requireWholeNumber('denominator', denominator, 1);
  requireWholeNumber('hub', hub, 0);
  if (denominator > MAX_DENOMINATOR) {
    throw new InputError(`${option('denominator')}: expected at most ${MAX_DENOMINATOR}, but found ${denominator}`);
  }
  if (hub > MAX_HUB) throw new InputError(`${option('hub')}: expected at most ${MAX_HUB}, but found ${hub}`);
  if (!Object.hasOwn(SPACINGS, spacing))
    throw new InputError(`${option('spacing')}: expected tight or roomy, but found ${spacing}`);

  // Every room and every corridor adds four vertices. A hole takes two rooms, and a dependent pair three.
  const leastRooms = Math.max(hub + 1, independent === false ? 3 : holes ? 2 : 1);
  let boxes = Math.max(Math.ceil(vertices / 4), 2 * leastRooms - 1 + Number(holes));
  if (!holes && boxes % 2 === 0) boxes++;
  requireWithinLimit(4 * boxes);

  const random = seededRandom(seed);
  for (;;) {
    const plan = new Plan(random, SPACINGS[spacing], denominator, independent === true);
    if (plan.grow(boxes, holes, hub) && (independent !== false || plan.dependent)) return plan.finish();
  }
}

/** A stretch of the wall `side`, which lies at the coordinate `level`. */
interface Doorway {
  readonly side: number;
  readonly level: number;
  readonly from: number;
  readonly to: number;
}

class Plan {
  dependent = false;
  private readonly site: Site;
  private readonly gap: number;
  /** The doorways of each room, by its index in the site. */
  private readonly doorways = new Map<number, Doorway[]>();
  private readonly corridors: Box[] = [];
  private readonly active: { room: number; failures: number }[] = [];

  constructor(
    private readonly random: Random,
    private readonly sizes: (typeof SPACINGS)[keyof typeof SPACINGS],
    private readonly unit: number,
    private readonly independent: boolean,
  ) {
    this.site = new Site(sizes.room[1] * unit);
    this.gap = sizes.gap * unit;
  }

  /** Whether it reached exactly this many rooms and corridors. */
  grow(boxes: number, holes: boolean, hub: number): boolean {
    const { random, active } = this;
    if (!this.begin(hub)) return false;
    const missing = (): number => boxes - this.doorways.size - this.corridors.length;
    while (missing() > 0 && active.length > 0) {
      const index = random.below(active.length);
      const { room } = active[index];
      const reserved = holes && this.corridors.length < this.doorways.size ? 1 : 0;
      const mustLink = missing() - reserved < 2;
      let grown = false;
      for (let tries = 0; tries < TRIES && !grown; tries++) {
        grown = mustLink || (holes && random.below(3) === 0) ? this.link(room) : this.attach(room);
      }
      if (grown || ++active[index].failures < PATIENCE) continue;
      active[index] = active.at(-1)!;
      active.pop();
    }
    return missing() === 0;
  }

  finish(): GeneratedPolygon {
    const rooms = Array.from(this.doorways.keys(), (room) => this.site.box(room));
    const [x, y] = [0, 1].map((axis) => rooms.reduce((least, box) => Math.min(least, box[axis]), 0));
    const moved = (box: Box): Box => [box[0] - x, box[1] - y, box[2] - x, box[3] - y];
    return officeOf(rooms.map(moved), this.corridors.map(moved), this.unit);
  }

  /** Places the first room, with its `hub` corridors. */
  private begin(hub: number): boolean {
    const { room } = this.sizes;
    const extra = this.random.between(hub * 3 * this.gap, hub * room[1] * this.unit);
    const wider = this.random.between(0, extra);
    const first = this.addRoom([0, 0, this.draw(room) + wider, this.draw(room) + extra - wider]);
    for (let tries = 400 * hub; this.corridors.length < hub; tries--) {
      if (tries === 0) return false;
      this.attach(first);
    }
    return true;
  }

  private attach(room: number): boolean {
    const door = this.pickDoorway(room);
    if (!door) return false;
    const length = this.drawShort(this.sizes.length);
    const spare = Math.max(2 * this.gap, this.draw(this.sizes.room));
    const before = this.random.between(this.gap, spare - this.gap);
    const front = { ...door, from: door.from - before, to: door.to + spare - before };
    const box = outside(front, length, length + this.draw(this.sizes.room));
    if (this.site.near(box, this.gap).length > 0) return false;
    if (this.site.near(outside(door, 0, length), this.gap).some((other) => other !== room)) return false;
    this.addCorridor(room, this.addRoom(box), door, length);
    return true;
  }

  private link(room: number): boolean {
    const door = this.pickDoorway(room);
    if (!door) return false;
    const along = axisAcross(door.side);
    const lengthTo = (box: Box): number =>
      ascends(door.side) ? box[1 - along] - door.level : door.level - box[3 - along];
    let [target, length] = [room, Infinity];
    for (const other of this.site.near(outside(door, 0, 2 * this.sizes.length[1] * this.unit), 0)) {
      if (lengthTo(this.site.box(other)) < length) [target, length] = [other, lengthTo(this.site.box(other))];
    }
    if (target === room || !this.doorways.has(target)) return false;
    const box = this.site.box(target);
    if (door.from < box[along] + this.gap || box[along + 2] - this.gap < door.to) return false;
    if (this.independent && this.facesDoorway(target, { ...door, side: opposite(door.side) })) return false;
    const crowding = this.site.near(outside(door, 0, length), this.gap);
    if (crowding.some((other) => other !== room && other !== target)) return false;
    this.addCorridor(room, target, door, length);
    return true;
  }

  private pickDoorway(room: number): Doorway | undefined {
    const box = this.site.box(room);
    const side = SIDES[this.random.below(4)];
    const along = axisAcross(side);
    const width = this.drawShort(this.sizes.width);
    const [least, most] = [box[along] + this.gap, box[along + 2] - this.gap - width];
    if (least > most) return undefined;
    const from = this.random.between(least, most);
    const door = { side, level: box[axisOf(side) + (ascends(side) ? 2 : 0)], from, to: from + width };
    return this.independent && this.facesDoorway(room, door) ? undefined : door;
  }

  private facesDoorway(room: number, { side, from, to }: Doorway): boolean {
    return this.doorways
      .get(room)!
      .some((other) => other.side === opposite(side) && other.from <= to && from <= other.to);
  }

  private addRoom(box: Box): number {
    const room = this.site.add(box);
    this.doorways.set(room, []);
    this.active.push({ room, failures: 0 });
    return room;
  }

  private addCorridor(room: number, target: number, door: Doorway, length: number): void {
    const farDoor = { ...door, side: opposite(door.side), level: door.level + (ascends(door.side) ? length : -length) };
    this.dependent ||= this.facesDoorway(room, door) || this.facesDoorway(target, farDoor);
    this.doorways.get(room)!.push(door);
    this.doorways.get(target)!.push(farDoor);
    const box = outside(door, 0, length);
    this.corridors.push(box);
    this.site.add(box);
  }

  private draw([least, most]: readonly [number, number]): number {
    return this.random.between(least * this.unit, most * this.unit);
  }

  /** Short corridors make guards conflict. Rooms are not drawn this way, or too many would be dead ends. */
  private drawShort(range: readonly [number, number]): number {
    return Math.min(this.draw(range), this.draw(range));
  }
}

/** The box in front of a doorway, between two distances from its wall. */
function outside(door: Doorway, start: number, end: number): Box {
  const { side, level, from, to } = door;
  const [low, high] = ascends(side) ? [level + start, level + end] : [level - end, level - start];
  return axisAcross(side) === 0 ? [from, low, to, high] : [low, from, high, to];
}
