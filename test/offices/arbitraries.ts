import fc from 'fast-check';
import { officeOf } from '../../src/geometry/generators/generated.js';
import { randomOffice } from '../../src/geometry/generators/random-office.js';
import { seededRandom } from '../../src/random.js';

const seed = fc.noBias(fc.nat());

/** Tight random offices with their true floor plans. Options that are left out vary. */
export function tightOffice(maxVertices, fixed = {}) {
  return fc
    .record({
      vertices: fc.integer({ min: 4, max: maxVertices }),
      seed,
      holes: fc.boolean(),
      hub: fc.constantFrom(0, 0, 4),
    })
    .map((options) => randomOffice({ ...options, ...fixed }));
}

const transposed = ([x0, y0, x1, y1]) => [y0, x0, y1, x1];

/** Flat rooms in a stack, with corridors as dense as integers allow: the hard case for the three phases. */
export const stackedOffice = fc
  .tuple(seed, fc.integer({ min: 2, max: 7 }), fc.boolean())
  .map(([value, floors, turned]) => {
    const random = seededRandom(value);
    const small = () => [1, 1, 1, 2, 3][random.below(5)];
    const [rooms, corridors] = [[], []];
    for (let floor = 0, y = 0; floor < floors; floor++) {
      const length = small();
      if (floor > 0) {
        for (let x = small(), to = x + small(); to < 14; x = to + small(), to = x + small())
          corridors.push([x, y, to, y + length]);
      }
      rooms.push([0, y + length, 14, (y += length + small())]);
    }
    return turned ? officeOf(rooms.map(transposed), corridors.map(transposed)) : officeOf(rooms, corridors);
  });

/**
 * Hole-free independent offices in which every conflict is in a few busy rooms: corridors of very different lengths and
 * widths crowd round the corners, and the rooms at their ends are as deep as chance has it.
 */
export const busyOffice = fc.tuple(seed, fc.integer({ min: 2, max: 14 })).map(([value, count]) => {
  const random = seededRandom(value);
  const [size, reach] = [random.between(5, 24), random.between(2, 16)];
  const rooms = [[0, 0, random.between(3, size), random.between(1, size)]];
  const [corridors, doors] = [[], [[]]];
  const clear = (box, but) =>
    [...rooms, ...corridors].every(
      (o) => o === but || o[2] < box[0] || box[2] < o[0] || o[3] < box[1] || box[3] < o[1],
    );
  for (let tries = 0; tries < 300 && corridors.length < count; tries++) {
    const parent = random.below(4) > 0 ? 0 : random.below(rooms.length);
    const [axis, sign] = [random.below(2), random.below(2) * 2 - 1];
    const turn = axis === 0 ? (box) => box : transposed;
    const [x0, y0, x1, y1] = turn(rooms[parent]);
    const from = random.between(x0 + 1, x1 - 1);
    const to = from + random.between(1, random.between(1, reach));
    if (to >= x1 || doors[parent].some((door) => door.axis === axis && door.from <= to && from <= door.to)) continue;
    const wall = sign > 0 ? y1 : y0;
    const end = wall + sign * random.between(1, reach);
    const back = end + sign * random.between(1, 2 * reach);
    const overhang = () => random.between(1, random.between(1, reach));
    const corridor = turn([from, Math.min(wall, end), to, Math.max(wall, end)]);
    const room = turn([from - overhang(), Math.min(end, back), to + overhang(), Math.max(end, back)]);
    if (!clear(corridor, rooms[parent]) || !clear(room)) continue;
    rooms.push(room);
    corridors.push(corridor);
    doors[parent].push({ axis, from, to });
    doors.push([{ axis, from, to }]);
  }
  return officeOf(rooms, corridors);
});
