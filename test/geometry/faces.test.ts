import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeGeojson } from '../../src/formats/polygon/geojson.js';
import { writeWkt } from '../../src/formats/polygon/wkt.js';
import { simplePieces } from '../../src/geometry/faces.js';
import { boundaryOf } from '../../src/geometry/polygon.js';
import { polygonFromPicture, touchingPolygon } from '../support/polygons.js';

/** The unit cells inside the rings from `first` up to `end`, by counting the walls to the left. */
function cellsIn({ xs, ys, ringStarts }, first = 0, end = ringStarts.length - 1) {
  const cells = new Set<string>();
  for (let ring = first; ring < end; ring++) {
    for (let from = ringStarts[ring]; from < ringStarts[ring + 1]; from++) {
      const to = from + 1 < ringStarts[ring + 1] ? from + 1 : ringStarts[ring];
      for (let y = Math.min(ys[from], ys[to]); y < Math.max(ys[from], ys[to]); y++) {
        for (let x = xs[from]; x < 60; x++) if (!cells.delete(`${x} ${y}`)) cells.add(`${x} ${y}`);
      }
    }
  }
  return cells;
}

/** The slow twin: a flood fill across the sides of cells. */
function floods(cells: Set<string>) {
  return Array.from(cells, (start) => {
    cells.delete(start);
    const flood = new Set([start]);
    for (const cell of flood) {
      const [x, y] = cell.split(' ').map(Number);
      for (const next of [`${x + 1} ${y}`, `${x - 1} ${y}`, `${x} ${y + 1}`, `${x} ${y - 1}`])
        if (cells.delete(next)) flood.add(next);
    }
    return flood;
  });
}

test('the pieces are the connected insides, each with its outer ring first and no ring through a point twice', () => {
  let several = 0;
  const sorted = (sets: Set<string>[]) =>
    new Set(sets.map((cells) => [...cells].toSorted((a, b) => (a < b ? -1 : 1)).join()));
  fc.assert(
    fc.property(touchingPolygon(), (polygon) => {
      const pieces = simplePieces(polygon);
      several += Number(pieces.length > 1);
      expect(sorted(pieces.map((piece) => cellsIn(piece)))).toEqual(sorted(floods(cellsIn(boundaryOf(polygon)))));
      for (const piece of pieces) {
        const shell = cellsIn(piece, 0, 1);
        expect([...cellsIn(piece)].filter((cell) => !shell.has(cell))).toEqual([]);
        for (const [ring, end] of piece.ringStarts.subarray(1).entries()) {
          const points = Array.from(piece.xs, (x, corner) => `${x} ${piece.ys[corner]}`).slice(
            piece.ringStarts[ring],
            end,
          );
          expect(new Set(points).size).toBe(points.length);
        }
      }
    }),
    { numRuns: 100 },
  );
  expect(several).toBeGreaterThan(10);
});

test('floors that touch at a corner are written as several polygons', () => {
  const polygon = polygonFromPicture(['.#', '#.']);
  expect([...writeWkt(polygon)].join('')).toMatch(/^MULTIPOLYGON \(\(\([^()]+\)\), \(\([^()]+\)\)\)\n$/);
  expect(JSON.parse([...writeGeojson(polygon)].join(''))).toMatchObject({
    type: 'MultiPolygon',
    coordinates: { length: 2 },
  });
});
