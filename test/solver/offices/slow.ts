// Slow, obvious twins that work on the polygon's unit cells.
import { boxAt } from '../../../src/geometry/box.js';
import { boundaryOf } from '../../../src/geometry/polygon.js';

export const boxesOf = (flat) => Array.from({ length: flat.length / 4 }, (_, index) => boxAt(flat, index));
export const pointsOf = ({ xs, ys }) => Array.from(xs, (x, vertex) => [x, ys[vertex]]);
export const cornersOf = ([x0, y0, x1, y1]) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

export function cellsOfBox([x0, y0, x1, y1]) {
  const cells = [];
  for (let x = x0; x < x1; x++) for (let y = y0; y < y1; y++) cells.push(`${x},${y}`);
  return cells;
}

/** Every edge flips the cells between it and the left border. */
export function cellsOf(polygon) {
  const { xs, ys, ringStarts } = boundaryOf(polygon);
  const cells = new Set();
  const left = Math.min(...xs);
  for (let ring = 0; ring + 1 < ringStarts.length; ring++) {
    for (let to = ringStarts[ring], from = ringStarts[ring + 1] - 1; to < ringStarts[ring + 1]; from = to++) {
      for (const cell of cellsOfBox([left, Math.min(ys[from], ys[to]), xs[to], Math.max(ys[from], ys[to])])) {
        if (!cells.delete(cell)) cells.add(cell);
      }
    }
  }
  return cells;
}

export const fits = (cells, box) => cellsOfBox(box).every((cell) => cells.has(cell));

export const seesAll = (cells, [x, y], [x0, y0, x1, y1]) =>
  fits(cells, [Math.min(x, x0), Math.min(y, y0), Math.max(x, x1), Math.max(y, y1)]);

/** The definition: rooms have four convex corners, and what is left are rectangles that each join two of them. */
export function slowFloorPlan(polygon) {
  const cells = cellsOf(polygon);
  const convex = pointsOf(polygon).filter(
    ([x, y]) => cellsOfBox([x - 1, y - 1, x + 1, y + 1]).filter((cell) => cells.has(cell)).length === 1,
  );
  const corners = new Set(convex.map(String));
  const rooms = convex
    .flatMap((low) => convex.map((high) => [...low, ...high]))
    .filter((box) => box[0] < box[2] && box[1] < box[3])
    .filter((box) => cornersOf(box).every((corner) => corners.has(String(corner))) && fits(cells, box));
  const meet = (a, b) => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
  if (rooms.some((a) => rooms.some((b) => a !== b && meet(a, b)))) return undefined;

  const rest = new Set(cells);
  for (const cell of rooms.flatMap(cellsOfBox)) rest.delete(cell);
  const corridors = [];
  for (const seed of rest) {
    const piece = [seed.split(',').map(Number)];
    rest.delete(seed);
    for (const [x, y] of piece) {
      for (const near of [
        [x + 1, y],
        [x - 1, y],
        [x, y + 1],
        [x, y - 1],
      ])
        if (rest.delete(String(near))) piece.push(near);
    }
    const [xs, ys] = [0, 1].map((axis) => piece.map((cell) => cell[axis]));
    const box = [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1];
    const ends = rooms.filter((room) => meet(room, box));
    const joins = (axis) => ends.every((room) => room[axis] < box[axis] && box[axis + 2] < room[axis + 2]);
    if (cellsOfBox(box).length !== piece.length || ends.length !== 2 || !(joins(0) || joins(1))) return undefined;
    corridors.push(box);
  }
  return { rooms, corridors };
}

/** The lattice points that a walk of at most `steps` unit steps inside the polygon reaches. */
function within(cells, start, steps) {
  const reached = new Map([[String(start), start]]);
  for (let step = 0; step < steps; step++) {
    for (const [x, y] of Array.from(reached.values())) {
      for (const [a, b] of cornersOf([x - 1, y - 1, x, y])) {
        if (!cells.has(`${a},${b}`)) continue;
        for (const next of [
          [2 * a + 1 - x, y],
          [x, 2 * b + 1 - y],
        ])
          reached.set(String(next), next);
      }
    }
  }
  return reached;
}

/** The three phases word for word, as `[x, y, phase]`. The second is the first on the plan turned clockwise. */
export function slowThreePhases(polygon, floorPlan) {
  const cells = cellsOf(polygon);
  const guards = [];
  const seen = (box) => guards.some((guard) => seesAll(cells, guard, box));
  const crowded = (point) => guards.some(([x, y]) => within(cells, point, 2).has(`${x},${y}`));
  const frames = [
    { turn: (box) => box, back: (x, y) => [x, y] },
    { turn: ([x0, y0, x1, y1]) => [y0, -x1, y1, -x0], back: (x, y) => [0 - y, x] },
  ];
  for (const [index, { turn, back }] of frames.entries()) {
    const leaves = (room, corridor, wall) => {
      const [r, c] = [turn(room), turn(corridor)];
      return r[wall] === c[wall ^ 2] && r[0] < c[0] && c[2] < r[2];
    };
    const above = (room) => boxesOf(floorPlan.corridors).filter((corridor) => leaves(room, corridor, 3));
    for (const open = boxesOf(floorPlan.rooms); open.length > 0;) {
      const highest = open.findIndex((room) => !above(room).some((c) => open.some((other) => leaves(other, c, 1))));
      for (const corridor of above(open.splice(highest, 1)[0]).sort((a, b) => turn(a)[0] - turn(b)[0])) {
        if (seen(corridor)) continue;
        const [x, bottom, , top] = turn(corridor);
        guards.push([...back(x, crowded(back(x, bottom)) ? top : bottom), index + 1]);
      }
    }
  }
  for (const room of boxesOf(floorPlan.rooms)) if (!seen(room)) guards.push([room[2], room[3], 3]);
  return guards;
}
