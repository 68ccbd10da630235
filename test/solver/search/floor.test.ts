import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fromGrid } from '../../../src/geometry/exact.js';
import { generateFormula } from '../../../src/formula/generate.js';
import { compile } from '../../../src/pipeline/compile.js';
import { bundledEngine } from '../../../src/solver/bundled-engine.js';
import type { GuardClauses } from '../../../src/solver/encoding/clauses.js';
import { decide } from '../../../src/solver/decide.js';
import type { Engine } from '../../../src/solver/engine.js';
import { fewestGuards } from '../../../src/solver/fewest-guards.js';
import { Floor } from '../../../src/solver/search/floor.js';
import { optimize } from '../../../src/solver/optimize.js';
import * as witnesses from '../../../src/solver/encoding/witnesses.js';
import { WitnessSample } from '../../../src/solver/encoding/witness-sample.js';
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

test('a sample of witnesses gives the fewest guards of an exhaustive search', async () => {
  const met = { optimal: 0, unsat: 0 };
  vi.spyOn(Floor, 'whole').mockImplementation(Floor.sampled.bind(Floor));
  await fc.assert(
    fc.asyncProperty(polygons(6), fc.noBias(fc.nat(16)), async (polygon, radius) => {
      const slow = bruteForce(polygon);
      const { status, guards } = await fewestGuards(polygon, { distance: fromGrid(radius, polygon.scale) });
      met[status]++;
      expect([status, guards?.length]).toEqual([guards ? 'optimal' : 'unsat', slow.fewestGuards(radius)]);
      if (guards) expectValidWithNoneToSpare(slow, guards, radius);
    }),
    { numRuns: 50 },
  );
  expect(Math.min(met.optimal, met.unsat)).toBeGreaterThan(3);
});

test.each(['sat', 'mip'])('a sample that has to grow gives as few guards as all witnesses, by %s', async (method) => {
  const { polygon } = await compile(generateFormula({ variables: 6, seed: 2 }), { family: 'hall' });
  const { guards } = await fewestGuards(polygon);
  vi.spyOn(Floor, 'whole').mockImplementation(Floor.sampled.bind(Floor));
  // A poor start: no nooks.
  vi.spyOn(WitnessSample.prototype, 'addNooks').mockReturnValue([]);
  let searches = 0;
  const onProgress = ({ phase }) => (searches += Number(phase === 'search'));
  const answer = await fewestGuards(polygon, { method, onProgress });
  expect(answer).toMatchObject({ status: 'optimal', upperBound: guards.length });
  expect(searches).toBeGreaterThan(1);
});

test("an office's sample starts with its corridors, so that a book is refuted by the first question", async () => {
  const { polygon } = await compile(generateFormula({ variables: 12, seed: 1, status: 'unsat' }), { family: 'book' });
  const engine = vi.fn(bundledEngine);
  expect(await decide(polygon, 12, { engine })).toEqual({ status: 'unsat' });
  expect(engine).toHaveBeenCalledOnce();
});
