import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ceilToGrid, formatExact, fromGrid, parseExact } from '../../src/geometry/exact.js';
import { orderBy } from '../../src/support/order.js';
import { polygonFromRings } from '../../src/geometry/rings.js';
import { unionOfBoxes } from '../../src/geometry/union.js';
import { vertexFinder } from '../../src/geometry/vertex-finder.js';
import { bruteForce } from '../support/brute-force.js';
import { smallPolygon } from '../support/polygons.js';

test.each([
  ['0.93', '93/100'],
  ['-.5', '-1/2'],
  ['1e-6', '1/1000000'],
  [' 6 / 4 ', '3/2'],
  ['4.0', 4],
  [0.1, '1/10'],
  ['9007199254740993', '9007199254740993/1'],
])('%s is read exactly', (text, value) => expect(formatExact(parseExact(text))).toBe(value));

test.each(['', '.', '1/0', '1,5', 'NaN', '0x10', '1e999999999'])('"%s" is refused', (text) => {
  expect(() => parseExact(text, 'size')).toThrow(/^size: /);
});

test('grid lengths convert both ways', () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), fc.integer({ min: 1 }), (steps, scale) => {
      expect(ceilToGrid(parseExact(fromGrid(steps, scale)), scale)).toBe(steps);
    }),
  );
  expect(ceilToGrid(parseExact('7/3'), 2)).toBe(5);
});

test('the radix sort agrees with the built-in sort', () => {
  const key = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -(2 ** 50), max: 2 ** 50 }));
  fc.assert(
    fc.property(fc.array(key, { maxLength: 6000, size: 'max' }), (keys) => {
      expect([...orderBy(keys)]).toEqual([...keys.keys()].toSorted((a, b) => keys[a] - keys[b]));
    }),
    { numRuns: 20 },
  );
});

test('a union has the cells it was made of, valid rings, and findable vertices', () => {
  fc.assert(
    fc.property(smallPolygon(), (polygon) => {
      const { cells } = bruteForce(polygon);
      const union = unionOfBoxes(cells.flat());
      expect(bruteForce(union).cells).toEqual(cells);
      const { xs, ys, ringStarts } = union;
      const points = [...xs].map((x, v): [number, number] => [x, ys[v]]);
      const [outer, ...holes] = Array.from(ringStarts.slice(1), (end, ring) => points.slice(ringStarts[ring], end));
      expect(polygonFromRings({ outer, holes })).toEqual(union);
      expect(points.map(([x, y]) => vertexFinder(union)(x, y))).toEqual([...xs.keys()]);
      expect(vertexFinder(union)(xs[0] - 1, ys[0])).toBe(-1);
    }),
  );
});

test('a union that is no polygon is refused', () => {
  expect(() => unionOfBoxes([0, 0, 1, 1, 1, 1, 2, 2])).toThrow('the boundary touches itself at (1, 1)');
  expect(() => unionOfBoxes([0, 0, 1, 1, 3, 0, 4, 1])).toThrow('the part at (3, 0) is not connected');
});
