import fc from 'fast-check';
import { expect, test } from 'vitest';
import { optimumThreeOffice } from '../../../src/geometry/generators/families.js';
import { randomOffice } from '../../../src/geometry/generators/random-office.js';
import { unionOfBoxes } from '../../../src/geometry/union.js';
import { decide } from '../../../src/solver/decide.js';
import { decideByDynamicProgram, solveByDynamicProgram } from '../../../src/solver/offices/dynamic-program.js';
import { verify } from '../../../src/solver/verify.js';
import { bruteForce } from '../../support/brute-force.js';
import { busyOffice } from './arbitraries.js';
import { equalsSat } from './properties.js';
import { twoHalls } from './two-halls.js';

test('the optimum is that of the SAT solver', () => fc.assert(equalsSat, { numRuns: 200 }));

test('the optimum is that of brute force, and no guard is redundant', () => {
  const small = busyOffice.filter(({ polygon }) => polygon.xs.length <= 36);
  fc.assert(
    fc.property(small, ({ polygon }) => {
      const slow = bruteForce(polygon);
      const { guards, dispersion } = solveByDynamicProgram(polygon);
      expect(dispersion === 'infinity' ? Infinity : dispersion).toBe(slow.optimum());
      for (const spare of guards) expect(slow.unseen(guards.filter((guard) => guard !== spare))).not.toEqual([]);
    }),
    { numRuns: 30 },
  );
});

test.each([
  ['a room', randomOffice({ vertices: 4, hub: 200, independent: true })],
  ['two rooms', twoHalls(200, 1)],
])('%s with 200 corridors', async (_, { polygon }) => {
  const { guards, dispersion } = solveByDynamicProgram(polygon);
  expect(verify(polygon, guards)).toMatchObject({ valid: true, dispersion });
  expect(await decide(polygon, dispersion + 1)).toEqual({ status: 'unsat' });
});

test('a single room has an infinite optimum, which is no distance between vertices', () => {
  const square = unionOfBoxes([0, 0, 1, 1]);
  expect(solveByDynamicProgram(square)).toEqual({ status: 'optimal', guards: [0], dispersion: 'infinity' });
  expect(decideByDynamicProgram(square, 'infinity').status).toBe('sat');
});

const TWO_ROOMS = [0, 0, 3, 1, 1, 1, 2, 2, 0, 2, 3, 4];

test('one distance is decided exactly', () => {
  const polygon = unionOfBoxes(TWO_ROOMS);
  const statuses = [0, '49/10', 5, '5.000001', '1e30', 'infinity'].map(
    (d) => decideByDynamicProgram(polygon, d).status,
  );
  expect(statuses).toEqual(['sat', 'sat', 'sat', 'unsat', 'unsat', 'unsat']);
});

test('the optimum scales exactly up to the largest coordinates', () => {
  const factor = 2 ** 48 - 1;
  expect(solveByDynamicProgram(unionOfBoxes(TWO_ROOMS.map((value) => value * factor))).dispersion).toBe(5 * factor);
});

test('when stopped, it gives true bounds or nothing', () => {
  const { polygon } = randomOffice({ vertices: 4000, independent: true, spacing: 'roomy' });
  const stoppedAfter = (polls) => solveByDynamicProgram(polygon, { shouldStop: () => polls-- <= 0 });
  expect(stoppedAfter(0)).toEqual({ status: 'unknown' });
  const { status, guards, lowerBound, upperBound } = stoppedAfter(3);
  expect(status).toBe('feasible');
  expect(verify(polygon, guards, lowerBound).valid).toBe(true);
  expect(upperBound).toBeGreaterThanOrEqual(solveByDynamicProgram(polygon).dispersion);
});

test.each([
  [optimumThreeOffice().polygon, 'a hole with a corner at (2, 1)'],
  [
    unionOfBoxes([0, 0, 6, 1, 0, 2, 6, 3, 0, 4, 6, 5, 1, 1, 2, 2, 2, 3, 3, 4]),
    'from (1, 1) to (2, 2) and from (2, 3) to (3, 4) are dependent',
  ],
  [unionOfBoxes([0, 0, 2, 1, 0, 1, 1, 2]), 'breaks off at (1, 1)'],
])('other polygons are refused with the place (%#)', (polygon, message) => {
  expect(() => solveByDynamicProgram(polygon)).toThrow(message);
});
