import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fromGrid } from '../../../src/geometry/exact.js';
import { bundledEngine } from '../../../src/solver/bundled-engine.js';
import type { GuardClauses } from '../../../src/solver/encoding/clauses.js';
import { decide } from '../../../src/solver/decide.js';
import type { Engine } from '../../../src/solver/engine.js';
import { optimize } from '../../../src/solver/optimize.js';
import * as witnesses from '../../../src/solver/encoding/witnesses.js';
import { eachList } from '../../../src/support/lists.js';
import { bruteForce, contains } from '../../support/brute-force.js';
import { smallPolygon, touchingPolygon } from '../../support/polygons.js';
import { expectValidWithNoneToSpare } from '../support.js';

// Small polygons are made to take the way of the open floors.
beforeEach(() => void vi.spyOn(witnesses, 'findViewersIfCheap').mockReturnValue(undefined));
afterEach(() => void vi.restoreAllMocks());

const polygons = (size: number) => fc.oneof(smallPolygon(size), touchingPolygon(size), touchingPolygon(size, 8));

test('a sample of witnesses gives the decision of an exhaustive search, with no guard to spare', async () => {
  const met = { sat: 0, unsat: 0, unknown: 0, again: 0 };
  await fc.assert(
    fc.asyncProperty(polygons(6), fc.noBias(fc.nat(20)), async (polygon, radius) => {
      const slow = bruteForce(polygon);
      const asked: GuardClauses[] = [];
      const engine: Engine = (clauses, options) => (asked.push(clauses), bundledEngine(clauses, options));
      const decision = await decide(polygon, fromGrid(radius, polygon.scale), { engine });
      met[decision.status]++;
      met.again += Number(asked.length > 1);
      expect(decision.status).toBe(slow.exists(radius) ? 'sat' : 'unsat');
      // A proof names each clause by its square.
      for (const { viewers, witnesses: squares } of asked) {
        const seeing = ([x, y]: Float64Array) =>
          slow.viewers[slow.cells.findIndex((c) => contains(c, [x, y, x + 1, y + 1]))];
        const lists = Array.from(eachList(viewers), (list) => [...list]);
        expect(lists).toEqual(lists.map((_, i) => seeing(squares!.subarray(2 * i))));
      }
      if (decision.status === 'sat') expectValidWithNoneToSpare(slow, decision.guards, radius);
    }),
    { numRuns: 150 },
  );
  expect(Math.min(met.sat, met.unsat)).toBeGreaterThan(30);
  expect(met.again).toBeGreaterThan(0);
});

test('a sample of witnesses gives the optimum of an exhaustive search', async () => {
  const optima = new Set();
  await fc.assert(
    fc.asyncProperty(polygons(6), async (polygon) => {
      const optimum = bruteForce(polygon).optimum();
      optima.add(optimum);
      const dispersion = optimum === Infinity ? 'infinity' : fromGrid(optimum, polygon.scale);
      expect(await optimize(polygon)).toMatchObject({ status: 'optimal', dispersion });
    }),
    { numRuns: 60 },
  );
  expect(optima.size).toBeGreaterThan(10);
});
