import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Fraction } from 'fraction.js';
import { expect } from 'vitest';
import { parseInstance } from '../../../src/formats/polygon/parse-instance.js';
import { fromGrid } from '../../../src/geometry/exact.js';
import type { PointClauses } from '../../../src/solver/points/clauses.js';
import { Demand } from '../../../src/solver/points/demand.js';
import { Gallery } from '../../../src/solver/points/gallery.js';
import type { Placement } from '../../../src/solver/points/placement.js';
import { certify } from '../../../src/solver/points/proofs/certify.js';
import { solve } from '../../../src/solver/solve.js';
import { verify } from '../../../src/solver/verify.js';
import { polygonFromPicture } from '../../support/polygons.js';
import { lattice } from './lattice.js';

export const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

/** Vertex guards reach 4 here, and point guards 16/3. */
export const { polygon: thirds } = await parseInstance(fixture('thirds.wkt'));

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

/** Compares the optimum, and the decisions on both sides of it, with the lattice of quarters. */
export async function compareWithLattice(size: number, numRuns: number) {
  const met = { betterThanVertices: 0, fractions: 0 };
  await fc.assert(
    fc.asyncProperty(tinyPolygon(size), async (polygon) => {
      const best = await solve(polygon, { pointGuards: true, gap: 0, proof: true });
      const { guardsAt } = lattice(polygon, 4);
      expect(await solve(polygon, { pointGuards: true, gap: 0 })).toMatchObject({ upperBound: best.dispersion });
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
      // With so small a budget, the witnesses join one by one, as on a wide floor.
      const gallery = new Gallery(polygon, { proof: true }, 1);
      const placement = (await gallery.decide(new Demand(steps))) as Placement;
      expect(verify(polygon, placement.points(polygon.scale), best.dispersion).valid).toBe(true);
      expect((await certify((await gallery.decide(new Demand(steps, true))) as PointClauses, {})).checked).toBe(true);
      if (best.dispersion !== (await solve(polygon)).dispersion) met.betterThanVertices++;
      if (steps.d > 1n) met.fractions++;
    }),
    { numRuns },
  );
  return met;
}
