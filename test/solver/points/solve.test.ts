import fc from 'fast-check';
import { Fraction } from 'fraction.js';
import { expect, test } from 'vitest';
import { fromGrid } from '../../../src/geometry/exact.js';
import { stationed } from '../../../src/geometry/guards.js';
import { boundsOf, type Point } from '../../../src/geometry/polygon.js';
import { solve } from '../../../src/solver/solve.js';
import { verify } from '../../../src/solver/verify.js';
import { bruteForce } from '../../support/brute-force.js';
import { floors, polygonFromPicture } from '../../support/polygons.js';
import { lattice } from './lattice.js';

const RUNS = Number(process.env.POINT_RUNS ?? 1);
const exactly = <T>(item: fc.Arbitrary<T>, length: number) => fc.array(item, { minLength: length, maxLength: length });

/** They often have holes and touching corners, and a cell may be two steps wide or high. */
const tinyPolygon = (size: number) => {
  const lines = exactly(fc.constantFrom(1, 1, 1, 2), size + 1).map((gaps) =>
    gaps.map((_, i) => gaps.slice(0, i).reduce((a, b) => a + b, -2)),
  );
  const picture = exactly(
    exactly(fc.constantFrom('#', '#', '.'), size).map((row) => row.join('')),
    size,
  );
  return fc
    .noBias(
      fc.tuple(
        picture.filter((rows) => rows.join('').includes('#')),
        lines,
        lines,
        fc.constantFrom(1, 3),
      ),
    )
    .map((parts) => polygonFromPicture(...parts));
};

test('the optimum and the decisions around it agree with the lattice of quarters', async () => {
  const met = { betterThanVertices: 0, fractions: 0 };
  await fc.assert(
    fc.asyncProperty(tinyPolygon(4), async (polygon) => {
      const best = await solve(polygon, { pointGuards: true, gap: 0, proof: true });
      const guardsAt = lattice(polygon, 4);
      expect(best.status).toBe('optimal');
      if (best.dispersion === 'infinity') {
        expect(guardsAt(Infinity)).toHaveLength(1);
        return;
      }
      expect(best.proof).toMatchObject({ distance: best.dispersion, strict: true, checked: true });
      const steps = new Fraction(best.dispersion!).mul(polygon.scale);
      const whole = steps.floor().valueOf();
      const decide = (at: number) =>
        solve(polygon, { pointGuards: true, distance: fromGrid(at, polygon.scale), proof: true });
      expect(verify(polygon, guardsAt(whole)!, fromGrid(whole, polygon.scale)).valid).toBe(true);
      expect(guardsAt(whole + 1)).toBeUndefined();
      expect((await decide(whole)).status).toBe('sat');
      expect(await decide(whole + 1)).toMatchObject({ status: 'unsat', proof: { checked: true } });
      if (best.dispersion !== (await solve(polygon)).dispersion) met.betterThanVertices++;
      if (steps.d > 1n) met.fractions++;
    }),
    { numRuns: 20 * RUNS },
  );
  expect(met.betterThanVertices).toBeGreaterThan(0);
}, 600000);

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
      if (verdict.unseen) {
        const [x0, y0, x1, y1] = verdict.unseen.map((steps) => (steps * finer.scale) / polygon.scale);
        const cells = slow.cells.filter(([a, b, c, d]) => a < x1 && x0 < c && b < y1 && y0 < d);
        expect(slow.unseen(inside)).toEqual(expect.arrayContaining(cells));
      }
      met.add(`${verdict.unseen === undefined} ${inside.length < points.length}`);
    }),
    { numRuns: 100 * RUNS },
  );
  expect(met.size).toBe(4);
}, 600000);
