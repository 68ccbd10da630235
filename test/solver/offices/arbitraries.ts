import fc from 'fast-check';
import { officeOf } from '../../../src/geometry/generators/generated.js';
import { randomOffice } from '../../../src/geometry/generators/random-office.js';
import { seededRandom } from '../../../src/support/random.js';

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

/** Flat rooms in a stack, with corridors as dense as a spacing of 1 allows. Coordinates are multiples of 1/unit. */
export const stackedIn = (unit) =>
  fc.tuple(seed, fc.integer({ min: 2, max: 7 }), fc.boolean()).map(([value, floors, turned]) => {
    const random = seededRandom(value);
    const small = () => [1, 1, 1, 2, 3][random.below(5)] * unit + random.below(Math.min(unit, 2));
    const [rooms, corridors] = [[], []];
    for (let floor = 0, y = 0; floor < floors; floor++) {
      const length = small();
      if (floor > 0) {
        for (let x = small(), to = x + small(); to <= 13 * unit; x = to + small(), to = x + small())
          corridors.push([x, y, to, y + length]);
      }
      rooms.push([0, y + length, 14 * unit, (y += length + small())]);
    }
    const turn = (boxes) => (turned ? boxes.map(transposed) : boxes);
    return officeOf(turn(rooms), turn(corridors), unit);
  });

/** The hard case within each of the first two phases. */
export const stackedOffice = stackedIn(1);

/** Small rooms in rows and columns, with doors 1 from the corners: the hard case between the phases. */
export const gridOffice = seed.map((value) => {
  const random = seededRandom(value);
  const small = () => [1, 1, 1, 1, 2][random.below(5)];
  const spans = () => {
    let at = 0;
    return Array.from({ length: random.between(2, 4) }, () => [(at += small()), (at += random.between(3, 8))]);
  };
  const [columns, rows] = [spans(), spans()];
  const between = (walls, gaps) =>
    walls.flatMap(([start, end]) =>
      gaps.slice(1).flatMap(([high], i) => {
        const doors = [];
        for (let from = Math.min(start + small(), end - 2); from < end - 1;) {
          const to = Math.min(from + small(), end - 1);
          doors.push([from, gaps[i][1], to, high]);
          from = to + small();
        }
        return doors;
      }),
    );
  const rooms = columns.flatMap(([x0, x1]) => rows.map(([y0, y1]) => [x0, y0, x1, y1]));
  return officeOf(rooms, [...between(columns, rows), ...between(rows, columns).map(transposed)]);
});

/** A hole-free independent office that grows from `first` by up to `count` corridors. `draw` chooses the shapes. */
function grownOffice(random, first, count, draw) {
  const [rooms, corridors, doors] = [[first], [], [[]]];
  const clear = (box, but) =>
    [...rooms, ...corridors].every(
      (o) => o === but || o[2] < box[0] || box[2] < o[0] || o[3] < box[1] || box[3] < o[1],
    );
  for (let tries = 0; tries < 300 && corridors.length < count; tries++) {
    const parent = draw.parent(rooms.length);
    const [axis, sign] = [random.below(2), random.below(2) * 2 - 1];
    const turn = axis === 0 ? (box) => box : transposed;
    const [x0, y0, x1, y1] = turn(rooms[parent]);
    const from = random.between(x0 + 1, x1 - 1);
    const to = from + draw.width();
    if (to >= x1 || doors[parent].some((door) => door.axis === axis && door.from <= to && from <= door.to)) continue;
    const wall = sign > 0 ? y1 : y0;
    const end = wall + sign * draw.length();
    const back = end + sign * draw.depth();
    const corridor = turn([from, Math.min(wall, end), to, Math.max(wall, end)]);
    const room = turn([from - draw.overhang(), Math.min(end, back), to + draw.overhang(), Math.max(end, back)]);
    if (!clear(corridor, rooms[parent]) || !clear(room)) continue;
    rooms.push(room);
    corridors.push(corridor);
    doors[parent].push({ axis, from, to });
    doors.push([{ axis, from, to }]);
  }
  return officeOf(rooms, corridors);
}

/** Every conflict is in a few busy rooms: corridors of very different lengths and widths crowd round the corners. */
export const busyOffice = fc.tuple(seed, fc.integer({ min: 2, max: 14 })).map(([value, count]) => {
  const random = seededRandom(value);
  const [size, reach] = [random.between(5, 24), random.between(2, 16)];
  const short = () => random.between(1, random.between(1, reach));
  return grownOffice(random, [0, 0, random.between(3, size), random.between(1, size)], count, {
    parent: (rooms) => (random.below(4) > 0 ? 0 : random.below(rooms)),
    width: short,
    length: () => random.between(1, reach),
    depth: () => random.between(1, 2 * reach),
    overhang: short,
  });
});

/** Chains of wide, short corridors, through which the guards of one room crowd those of the next but one. */
export const wideOffice = fc.tuple(seed, fc.noBias(fc.integer({ min: 3, max: 9 }))).map(([value, count]) => {
  const random = seededRandom(value);
  const size = random.between(8, 30);
  const short = () => random.between(1, random.between(1, 4));
  return grownOffice(random, [0, 0, 2 * size, random.between(1, size)], count, {
    parent: (rooms) => random.below(rooms),
    width: () => random.between(size >> 1, size),
    length: short,
    depth: () => (random.below(2) ? short() : random.between(size >> 1, 2 * size)),
    overhang: () => (random.below(2) ? short() : random.between(size >> 1, size)),
  });
});
