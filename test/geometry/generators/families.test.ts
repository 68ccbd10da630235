// The exact solver confirms what each named family claims.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { classify } from '../../../src/geometry/classes/classify.js';
import { formatExact, parseExact } from '../../../src/geometry/exact.js';
import {
  optimumThreeOffice,
  packingOffice,
  ratioHistogram,
  ratioOffice,
} from '../../../src/geometry/generators/families.js';
import { solve } from '../../../src/solver/solve.js';
import { bruteForce } from '../../support/brute-force.js';
import { pointsOf } from '../../solver/offices/slow.js';

async function optimum(polygon, options = {}) {
  const { status, dispersion, guards } = await solve(polygon, options);
  expect(status).toBe('optimal');
  return options.objective === 'guards' ? guards.length : dispersion;
}

/** The best dispersion, the fewest guards, and the fewest guards at the family's distance. */
const figures = async ({ polygon, distance }) => [
  await optimum(polygon),
  await optimum(polygon, { objective: 'guards' }),
  await optimum(polygon, { objective: 'guards', distance }),
];

test.each([3, 4, 5, 50])('the office with %i corridors has the optimum 3', async (corridors) => {
  const { polygon } = optimumThreeOffice(corridors);
  expect(classify(polygon)).toMatchObject({ integer: true, independent: true, corridors });
  expect(await optimum(polygon)).toBe(3);
});

test('from 11 corridors a packing has the optimum 2 + 2τ, and with fewer it reaches 2 + ε', () => {
  const share = fc.integer({ min: 1, max: 99 });
  return fc.assert(
    fc.asyncProperty(fc.noBias(fc.integer({ min: 2, max: 20 })), share, share, async (corridors, percent, part) => {
      const tau = parseExact(`${percent * part}/20000`);
      const { polygon, distance } = packingOffice({ corridors, epsilon: `${percent}/100`, tau: formatExact(tau) });
      expect(classify(polygon)).toMatchObject({ independent: true, unitSpaced: true, rooms: 3, corridors });
      expect((await solve(polygon, { distance })).status).toBe(corridors < 11 ? 'sat' : 'unsat');
      if (corridors >= 11) expect(await optimum(polygon)).toBe(formatExact(tau.add(1).mul(2)));
    }),
    {
      numRuns: 40,
      examples: [9, 10, 11].flatMap((c) => [
        [c, 1, 1],
        [c, 99, 99],
        [c, 99, 1],
      ]),
    },
  );
});

test.each([2, 3, 4, 5, 6, 10])(
  'the ratio office for k = %i: optimum 4k + 1, with 2k - 2 guards against k',
  async (k) => {
    expect(await figures(ratioOffice(k))).toEqual([4 * k + 1, k, 2 * k - 2]);
  },
);

test.each([2, 3, 4, 9, 40])('the histogram for k = %i: optimum 8, with k + 1 guards against 2', async (k) => {
  const family = ratioHistogram(k);
  expect(await figures(family)).toEqual([8, 2, k + 1]);

  // In a histogram every horizontal edge but the base has the inside below it.
  const points = pointsOf(family.polygon);
  expect(points.filter(([x], i) => x < points[(i + 1) % points.length][0])).toEqual([[0, 0]]);
});

test.each([
  ['office', ratioOffice(3), [13, 3, 4]],
  ['histogram', ratioHistogram(3), [8, 2, 4]],
])('brute force agrees on the ratio %s', (_, { polygon, distance }, expected) => {
  const slow = bruteForce(polygon);
  expect([slow.optimum(), slow.fewestGuards(0), slow.fewestGuards(distance)]).toEqual(expected);
});
