import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromGrid } from '../../src/geometry/exact.js';
import { canonical, stationed } from '../../src/geometry/guards.js';
import { boundsOf, type Point } from '../../src/geometry/polygon.js';
import { columnsOf } from '../../src/geometry/sight/columns.js';
import { sweepUnseen } from '../../src/geometry/sight/coverage-sweep.js';
import { verify } from '../../src/solver/verify.js';
import { area, bruteForce } from '../support/brute-force.js';
import { floors, polygonFromPicture } from '../support/polygons.js';

test('the verifier agrees with brute force on points, inside and outside', () => {
  const withPoints = floors(5).chain((polygon) => {
    const [x0, y0, x1, y1] = boundsOf(polygon);
    const within = (low: number, high: number) =>
      fc.integer({ min: 2 * low, max: 2 * high }).map((v) => fromGrid(v, 2 * polygon.scale));
    return fc.tuple(
      fc.constant(polygon),
      fc.array(fc.tuple(within(x0, x1), within(y0, y1)), { minLength: 1, maxLength: 12 }),
    );
  });
  const met = new Set<string>();
  fc.assert(
    fc.property(withPoints, ([polygon, points]) => {
      const { polygon: finer, vertices } = stationed(polygon, points as Point[]);
      const slow = bruteForce(finer);
      const inside = vertices.filter((vertex) => slow.distances[0][vertex] < Infinity);
      const verdict = verify(polygon, points as Point[]);
      const dispersion = slow.dispersion(inside);
      expect(verdict.dispersion).toBe(dispersion === Infinity ? 'infinity' : fromGrid(dispersion, finer.scale));
      expect(verdict.unseen === undefined).toBe(slow.unseen(inside).length === 0);
      expect(/outside/.test(verdict.problem ?? '')).toBe(inside.length < points.length);
      expect(area([...sweepUnseen(columnsOf(finer), inside, () => {})])).toBe(area(slow.unseen(inside)));
      if (verdict.unseen) {
        const [x0, y0, x1, y1] = verdict.unseen.map((steps) => (steps * finer.scale) / polygon.scale);
        const cells = slow.cells.filter(([a, b, c, d]) => a < x1 && x0 < c && b < y1 && y0 < d);
        expect(slow.unseen(inside)).toEqual(expect.arrayContaining(cells));
      }
      met.add(`${verdict.unseen === undefined} ${inside.length < points.length}`);
    }),
    { numRuns: 100 },
  );
  expect(met.size).toBe(4);
});

test('a place has one guard, however it is spelt', () => {
  const polygon = polygonFromPicture(['##']);
  expect(canonical(polygon, ['0.5', '2/2'])).toBe(canonical(polygon, ['1/2', 1]));
  expect(canonical(polygon, ['0/3', 0])).toBe(0);
  expect(
    verify(
      polygon,
      [
        [0.5, 1],
        ['1/2', 1],
      ],
      1,
    ),
  ).toMatchObject({ valid: false, dispersion: 0 });
  expect(() => verify(polygon, [[1]] as never)).toThrow('a point is [x, y], but found [1]');
  expect(() => verify(polygon, [['1/3', 1e-15]])).toThrow(/^the guards: .* too fine/);
});
