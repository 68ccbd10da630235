import fc from 'fast-check';
import type { Polygon } from '../../src/geometry/polygon.js';
import { partsOfBoxes, unionOfBoxes } from '../../src/geometry/union.js';

/** The cells of a picture in which `#` is a cell. The first line is the top. `xs` and `ys` place the grid lines. */
export function boxesFromPicture(lines: string[], xs?: number[], ys?: number[]): number[] {
  return lines.toReversed().flatMap((line, row) =>
    line.split('').flatMap((mark, column) => {
      if (mark !== '#') return [];
      return [xs?.[column] ?? column, ys?.[row] ?? row, xs?.[column + 1] ?? column + 1, ys?.[row + 1] ?? row + 1];
    }),
  );
}

/** The part of a picture that has the most vertices. */
export function polygonFromPicture(lines: string[], xs?: number[], ys?: number[], scale = 1): Polygon {
  const parts = partsOfBoxes(boxesFromPicture(lines, xs, ys), scale);
  return parts.reduce((best, part) => (part.xs.length > best.xs.length ? part : best));
}

/** Fills a cell wherever two meet only at a corner, then keeps the largest connected part. */
function mend(cells: boolean[][]): string[] {
  for (let changed = true; changed;) {
    changed = false;
    for (let y = 1; y < cells.length; y++) {
      for (let x = 1; x < cells[y].length; x++) {
        const [a, b, c, d] = [cells[y - 1][x - 1], cells[y - 1][x], cells[y][x - 1], cells[y][x]];
        if (a === d && b === c && a !== b) changed = cells[y][x - 1] = cells[y][x] = true;
      }
    }
  }
  const seen = new Set<string>();
  const partAt = (start: number[]) => {
    const part = new Set<string>();
    for (const queue = [start]; queue.length > 0;) {
      const [x, y] = queue.pop()!;
      if (!cells[y]?.[x] || seen.has(`${x},${y}`)) continue;
      seen.add(`${x},${y}`);
      part.add(`${x},${y}`);
      queue.push([x + 1, y], [x - 1, y], [x, y + 1], [x, y - 1]);
    }
    return part;
  };
  const parts = cells.flatMap((row, y) => row.map((_, x) => partAt([x, y])));
  const largest = parts.reduce((best, part) => (part.size > best.size ? part : best));
  if (largest.size === 0) return ['#'];
  return cells.map((row, y) => row.map((_, x) => (largest.has(`${x},${y}`) ? '#' : '.')).join(''));
}

/** The cells as they fell, with one corner filled so that there is a floor. */
const asDrawn = (cells: boolean[][]) =>
  cells.map((row, y) => row.map((cell, x) => (cell || x + y === 0 ? '#' : '.')).join(''));

/** Small polygons, often with holes, on an uneven grid of at most `size` by `size` cells. No rings touch. */
export const smallPolygon = (size = 6) => gridPolygon(size, 6, mend);

/** The same, but most have touching points. `tenths` of the cells are floor, so 9 gives an open floor. */
export const touchingPolygon = (size = 6, tenths = 6) => gridPolygon(size, tenths, asDrawn);

/** Winding floors with and without touching points, and open ones. */
export const floors = (size: number) => fc.oneof(smallPolygon(size), touchingPolygon(size), touchingPolygon(size, 9));

function gridPolygon(size: number, tenths: number, draw: (cells: boolean[][]) => string[]): fc.Arbitrary<Polygon> {
  const exactly = <T>(item: fc.Arbitrary<T>, length: number) =>
    fc.array(item, { minLength: length, maxLength: length });
  const cell = fc.noBias(fc.nat(9)).map((tenth) => tenth < tenths);
  const lines = fc
    .tuple(fc.integer({ min: -9, max: 9 }), exactly(fc.constantFrom(1, 1, 2, 3, 7), size + 1))
    .map(([start, gaps]) => gaps.map((gap) => (start += gap)));
  return fc
    .tuple(exactly(exactly(cell, size), size), lines, lines, fc.constantFrom(1, 1, 3))
    .map(([cells, xs, ys, scale]) => polygonFromPicture(draw(structuredClone(cells)), xs, ys, scale));
}

/** A polygon together with some of its vertices. */
export function polygonWithGuards(size = 6, polygons = smallPolygon(size)): fc.Arbitrary<[Polygon, number[]]> {
  return polygons.chain((polygon) => fc.tuple(fc.constant(polygon), fc.subarray([...polygon.xs.keys()])));
}

/** A hall with `teeth` alcoves along its top wall. */
export function comb(teeth: number): Polygon {
  const alcoves = Array.from({ length: teeth }, (_, i) => [2 * i + 1, 1, 2 * i + 2, 3]);
  return unionOfBoxes([[0, 0, 2 * teeth + 1, 1], ...alcoves].flat());
}
