import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromGrid } from '../../src/geometry/exact.js';
import { listAt, listCount } from '../../src/support/lists.js';
import { ticker } from '../../src/support/stop.js';
import { decide } from '../../src/solver/decide.js';
import { verify } from '../../src/solver/verify.js';
import { findViewers } from '../../src/solver/encoding/witnesses.js';
import { bruteForce } from '../support/brute-force.js';
import { comb, polygonWithGuards, smallPolygon, touchingPolygon } from '../support/polygons.js';
import { expectValidWithNoneToSpare } from './support.js';

test('each witness has the viewers of a cell, and the viewers of each cell include those of a witness', () => {
  fc.assert(
    fc.property(fc.oneof(smallPolygon(9), touchingPolygon(9)), (polygon) => {
      const { viewers } = bruteForce(polygon);
      const lists = findViewers(polygon, ticker());
      const found = Array.from({ length: listCount(lists) }, (_, i) => listAt(lists, i).toSorted());
      expect(viewers.map(String)).toEqual(expect.arrayContaining(found.map(String)));
      expect(viewers.filter((all) => !found.some((list) => list.every((v) => all.includes(v))))).toEqual([]);
    }),
    { numRuns: 150 },
  );
});

test('a hall has one witness however many alcoves it has', () => {
  expect(listCount(findViewers(comb(5000), ticker()))).toBe(5001);
});

test('the decision is that of an exhaustive search, and no guard is redundant', async () => {
  const met = { sat: 0, unsat: 0, unknown: 0 };
  await fc.assert(
    fc.asyncProperty(fc.oneof(smallPolygon(7), touchingPolygon(7)), fc.noBias(fc.nat(20)), async (polygon, radius) => {
      const slow = bruteForce(polygon);
      const decision = await decide(polygon, fromGrid(radius, polygon.scale));
      met[decision.status]++;
      expect(decision.status).toBe(slow.exists(radius) ? 'sat' : 'unsat');
      if (decision.status === 'sat') expectValidWithNoneToSpare(slow, decision.guards, radius);
    }),
    { numRuns: 200 },
  );
  expect(Math.min(met.sat, met.unsat)).toBeGreaterThan(40);
});

test('a stop at any poll gives "unknown"', async () => {
  let polls = 0;
  const shouldStop = () => ++polls < 0;
  expect((await decide(comb(3000), 4, { shouldStop })).status).toBe('sat');
  expect(polls).toBeGreaterThan(10);
  for (const allowed of [0, polls >> 2, polls >> 1, polls - 1]) {
    let left = allowed;
    expect(await decide(comb(3000), 4, { shouldStop: () => left-- <= 0 })).toEqual({ status: 'unknown' });
  }
});

test('the verifier agrees with the definitions', () => {
  const met = new Set();
  fc.assert(
    fc.property(polygonWithGuards(5), fc.nat(4), ([polygon, guards], radius) => {
      const slow = bruteForce(polygon);
      const verdict = verify(polygon, guards, fromGrid(radius, polygon.scale));
      const [covered, dispersion] = [slow.unseen(guards).length === 0, slow.dispersion(guards)];
      expect(verdict.unseen === undefined).toBe(covered);
      expect(verdict.tooClose).toBe(dispersion < radius);
      expect(verdict.valid).toBe(covered && dispersion >= radius);
      expect(verdict.dispersion).toBe(guards.length < 2 ? 'infinity' : fromGrid(dispersion, polygon.scale));
      met.add(`${covered} ${verdict.tooClose}`);
    }),
    { numRuns: 200 },
  );
  expect(met.size).toBe(4);
});

test('the verifier counts a repeated guard as distance 0, and refuses one that is no vertex', () => {
  expect(verify(comb(1), [0, 4, 4], 1)).toMatchObject({ valid: false, dispersion: 0, closestPair: [4, 4] });
  expect(() => verify(comb(1), [8])).toThrow('from 0 to 7, but found 8');
});
