// Floors too large for the full grid, on which beams are long. The twins here work on unit cells.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { closestPair, verticesWithin } from '../../src/geometry/paths/geodesics.js';
import type { Box, Polygon } from '../../src/geometry/polygon.js';
import { columnsOf } from '../../src/geometry/sight/columns.js';
import { sweepUnseen } from '../../src/geometry/sight/coverage-sweep.js';
import { partsOfBoxes } from '../../src/geometry/union.js';
import { vertexFinder } from '../../src/geometry/vertex-finder.js';
import { polygonFromRings } from '../../src/geometry/rings.js';
import { verify } from '../../src/solver/verify.js';

const SIZE = 40;
const key = (x: number, y: number) => x * (SIZE + 1) + y;
const cellsOf = ([x0, y0, x1, y1]: Box) =>
  Array.from({ length: (x1 - x0) * (y1 - y0) }, (_, i) => key(x0 + (i % (x1 - x0)), y0 + Math.floor(i / (x1 - x0))));

const pillar = fc
  .tuple(fc.nat(SIZE - 4), fc.nat(SIZE - 4), fc.constantFrom(1, 1, 2, 4), fc.constantFrom(1, 1, 2, 4))
  .map(([x, y, width, height]): Box => [x, y, x + width, y + height]);

const openFloor = fc
  .noBias(fc.array(pillar, { minLength: 5, maxLength: 40, size: 'max' }))
  .map((pillars) => {
    const blocked = new Set(pillars.flatMap(cellsOf));
    const cells = cellsOf([0, 0, SIZE, SIZE]).filter((cell) => !blocked.has(cell));
    const corners = cells.map((cell) => [Math.floor(cell / (SIZE + 1)), cell % (SIZE + 1)]);
    return { floor: new Set(cells), parts: partsOfBoxes(corners.flatMap(([x, y]) => [x, y, x + 1, y + 1])) };
  })
  .filter(({ parts }) => parts.length === 1);

function slowUnseen(floor: Set<number>, { xs, ys }: Polygon, guards: number[]) {
  const unseen = new Set(floor);
  for (const guard of guards) {
    for (const [dx, dy] of [
      [1, 1],
      [1, -1],
      [-1, 1],
      [-1, -1],
    ]) {
      const cell = (i: number, j: number) => key(xs[guard] + (dx < 0 ? -1 - i : i), ys[guard] + (dy < 0 ? -1 - j : j));
      for (let i = 0, height = SIZE; height > 0; i++) {
        let j = 0;
        for (; j < height && floor.has(cell(i, j)); j++) unseen.delete(cell(i, j));
        height = j;
      }
    }
  }
  return [...unseen].toSorted((a, b) => a - b);
}

/** A breadth-first search along the sides of the cells. */
function slowDistances(floor: Set<number>, { xs, ys }: Polygon, source: number) {
  const reached = new Map([[key(xs[source], ys[source]), 0]]);
  for (const [point, length] of reached) {
    for (const [step, across] of [
      [1, SIZE + 1],
      [SIZE + 1, 1],
    ]) {
      for (const [next, cell] of [
        [point + step, point],
        [point - step, point - step],
      ]) {
        if (!reached.has(next) && (floor.has(cell) || floor.has(cell - across))) reached.set(next, length + 1);
      }
    }
  }
  return Array.from(xs, (x, vertex) => reached.get(key(x, ys[vertex]))!);
}

const someOf = ({ xs }: Polygon, draws: number[]) => [...new Set(draws.map((draw) => draw % xs.length))];
const draws = (least: number, most: number) =>
  fc.noBias(fc.array(fc.nat(9999), { minLength: least, maxLength: most, size: 'max' }));

test('the sweep finds the cells that no guard sees', () => {
  fc.assert(
    fc.property(openFloor, draws(0, 40), ({ floor, parts: [polygon] }, drawn) => {
      const guards = someOf(polygon, drawn);
      const cells = [...sweepUnseen(columnsOf(polygon), guards, () => {})].flatMap(cellsOf);
      expect(cells.toSorted((a, b) => a - b)).toEqual(slowUnseen(floor, polygon, guards));
    }),
  );
});

test('walks that leap over open floor miss no shortest path', () => {
  fc.assert(
    fc.property(openFloor, draws(2, 4), ({ floor, parts: [polygon] }, drawn) => {
      const guards = someOf(polygon, drawn);
      const rows = guards.map((guard) => slowDistances(floor, polygon, guard));
      const pairs = rows.flatMap((row, i) => guards.slice(0, i).map((other) => row[other]));
      expect(closestPair(polygon, guards)?.distance ?? Infinity).toBe(Math.min(...pairs));
      const within = verticesWithin(polygon, guards[0], Infinity);
      expect(rows[0].map((_, vertex) => within.get(vertex) ?? 0)).toEqual(rows[0]);
    }),
    { numRuns: 60 },
  );
});

/** Falling diagonals of pillars. The guards stand on the lowest one, and each sees a step of every pillar on the next. */
function diagonals(count: number, pillars: number) {
  const square = (x: number, y: number, side: number) =>
    [
      [x, y],
      [x + side, y],
      [x + side, y + side],
      [x, y + side],
    ] as const;
  const pitch = 2 * pillars + 2;
  const holes = Array.from({ length: count * pillars }, (_, index) => {
    const [shift, i] = [pitch * Math.floor(index / pillars), index % pillars];
    return square(shift + 2 * i + 1, shift + 2 * (pillars - i), 1);
  });
  const polygon = polygonFromRings({ outer: square(0, 0, count * pitch + 2), holes });
  return { polygon, guards: holes.slice(0, pillars).map((hole) => vertexFinder(polygon)(...hole[2])) };
}

/** How often the work asks whether to stop, which it does after a fixed number of steps. */
function polls(work: (options: { shouldStop: () => boolean }) => unknown) {
  let count = 0;
  work({ shouldStop: () => count++ < 0 });
  return count;
}

test('verifying takes linearly many steps where each guard faces every pillar', () => {
  const [small, large] = [1000, 4000].map((pillars) => {
    const { polygon, guards } = diagonals(2, pillars);
    return polls((options) => expect(verify(polygon, guards, 4, options)).toMatchObject({ dispersion: 4 }));
  });
  expect(large).toBeLessThan(5 * small);
});

test('a search across the whole floor takes linearly many steps', () => {
  const [small, large] = [1000, 4000].map((pillars) => {
    const { polygon } = diagonals(1, pillars);
    return polls((options) => expect(closestPair(polygon, [0, 2], options)!.distance).toBe(2 * polygon.xs[2]));
  });
  expect(large).toBeLessThan(5 * small);
});
