import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ViewerFinder } from '../../../src/solver/sight/viewer-finder.js';
import { WaveletMatrix } from '../../../src/solver/sight/wavelet-matrix.js';
import { ticker } from '../../../src/support/stop.js';
import { bruteForce } from '../../support/brute-force.js';
import { comb, smallPolygon, touchingPolygon } from '../../support/polygons.js';

test('the next value in a stretch is the one that a scan finds', () => {
  const sequence = fc.array(fc.nat(), { minLength: 2, maxLength: 140, size: 'max' });
  fc.assert(
    fc.property(sequence, fc.nat(), fc.nat(), (draws, a, b) => {
      const values = Int32Array.from(draws, (draw) => draw % draws.length);
      const [start, end] = [a, b].map((draw) => draw % (draws.length + 1)).toSorted((p, q) => p - q);
      const sorted = values.slice(start, end).toSorted();
      const matrix = new WaveletMatrix(values, ticker());
      const targets = [...values.keys()];
      expect(targets.map((t) => [matrix.next(start, end, t, 1), matrix.next(start, end, t, -1)])).toEqual(
        targets.map((t) => [sorted.find((v) => v >= t) ?? -1, sorted.findLast((v) => v <= t) ?? -1]),
      );
    }),
  );
});

test('the viewers of a square are those of the definition, and none outside the polygon', () => {
  fc.assert(
    fc.property(fc.oneof(smallPolygon(10), touchingPolygon(10), touchingPolygon(10, 9)), (polygon) => {
      const { cells, viewers } = bruteForce(polygon);
      const finder = new ViewerFinder(polygon, ticker());
      const [xs, ys] = [polygon.xs, polygon.ys].map((values) => [...new Set([...values, ...values.map((v) => v - 1)])]);
      const squares = xs.flatMap((x) => ys.map((y) => [x, y]));
      const cellAt = ([x, y]: number[]) =>
        cells.findIndex(([x0, y0, x1, y1]) => x0 <= x && x < x1 && y0 <= y && y < y1);
      expect(squares.map(([x, y]) => finder.viewersOf(x, y).join())).toEqual(
        squares.map((square) => viewers[cellAt(square)]?.join() ?? ''),
      );
    }),
    { numRuns: 60 },
  );
});

test('a square with more viewers than are wanted has none', () => {
  const finder = new ViewerFinder(comb(10), ticker());
  expect([finder.viewersOf(0, 0, 24).length, finder.viewersOf(0, 0, 23).length]).toEqual([24, 0]);
});
