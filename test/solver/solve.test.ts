import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { LimitError } from '../../src/support/errors.js';
import { fromGrid } from '../../src/geometry/exact.js';
import { randomOffice } from '../../src/geometry/generators/random-office.js';
import type { Point, Polygon } from '../../src/geometry/polygon.js';
import { polygonFromRings } from '../../src/geometry/rings.js';
import { Stopped } from '../../src/support/stop.js';
import { bundledEngine } from '../../src/solver/bundled-engine.js';
import type { Engine } from '../../src/solver/engine.js';
import { checkProof } from '../../src/solver/proofs/check-proof.js';
import { solve, type SolveOptions } from '../../src/solver/solve.js';
import { verify } from '../../src/solver/verify.js';
import { bruteForce } from '../support/brute-force.js';
import { comb, smallPolygon } from '../support/polygons.js';
import { pigeonholeOffice } from './support.js';

const exact = (steps: number, { scale }: Polygon) => (steps === Infinity ? 'infinity' : fromGrid(steps, scale));

test('SAT, MIP and exhaustive search find the same optimum, with no guard to spare', async () => {
  const optima = new Set();
  await fc.assert(
    fc.asyncProperty(smallPolygon(6), async (polygon) => {
      const slow = bruteForce(polygon);
      const optimum = slow.optimum();
      const dispersion = exact(optimum, polygon);
      optima.add(optimum);
      for (const method of ['sat', 'mip'] as const) {
        const { guards = [], closestPair, ...answer } = await solve(polygon, { method });
        expect(answer).toEqual({ status: 'optimal', dispersion, lowerBound: dispersion, upperBound: dispersion });
        expect(slow.unseen(guards)).toEqual([]);
        expect([slow.dispersion(guards), slow.dispersion(closestPair ?? [])]).toEqual([optimum, optimum]);
        for (const i of guards.keys()) expect(slow.unseen(guards.toSpliced(i, 1))).not.toEqual([]);
      }
    }),
    { numRuns: 30 },
  );
  expect(optima.size).toBeGreaterThan(10);
});

test('SAT, MIP and exhaustive search decide a distance alike, and need equally few guards for it', async () => {
  const met = [0, 0];
  await fc.assert(
    fc.asyncProperty(smallPolygon(5), fc.noBias(fc.nat(20)), async (polygon, radius) => {
      const fewest = bruteForce(polygon).fewestGuards(radius);
      const distance = exact(radius, polygon);
      met[Number(fewest === undefined)]++;
      for (const method of ['sat', 'mip'] as const) {
        expect((await solve(polygon, { method, distance })).status).toBe(fewest ? 'sat' : 'unsat');
        const { status, guards } = await solve(polygon, { method, distance, objective: 'guards' });
        expect([status, guards?.length]).toEqual([fewest ? 'optimal' : 'unsat', fewest]);
      }
    }),
    { numRuns: 50 },
  );
  expect(Math.min(...met)).toBeGreaterThan(5);
});

test('an optimum far beyond the length of a typical edge is reached', async () => {
  const optima: number[] = [];
  await fc.assert(
    fc.asyncProperty(smallPolygon(6), fc.integer({ min: 20, max: 900 }), async (small, gap) => {
      const [xs, ys] = [small.xs, small.ys].map((values) =>
        values.map((value) => (value > values[2] ? value + gap : value)),
      );
      const polygon = { ...small, xs, ys };
      optima.push(bruteForce(polygon).optimum());
      expect(await solve(polygon)).toMatchObject({ status: 'optimal', dispersion: exact(optima.at(-1)!, polygon) });
    }),
    { numRuns: 80 },
  );
  expect(optima.filter((optimum) => optimum > 100 && optimum < Infinity).length).toBeGreaterThan(5);
});

test('the optimum ignores rotation, reflection and translation, and scales with the polygon', async () => {
  const shift = fc.integer({ min: -1e9, max: 1e9 });
  const factor = fc.tuple(fc.integer({ min: 1, max: 1000 }), fc.constantFrom(1, 2, 7));
  const office = fc.nat().map((seed) => randomOffice({ vertices: 120, seed, holes: true }).polygon);
  const polygons = fc.oneof(smallPolygon(12), office).map((polygon) => ({ ...polygon, scale: 1 }));
  await fc.assert(
    fc.asyncProperty(polygons, fc.nat(7), shift, shift, factor, async (polygon, symmetry, dx, dy, [p, q]) => {
      const points = Array.from(polygon.xs, (_, v): Point => {
        const [x, y] = [polygon.xs[v] * (symmetry & 1 ? -p : p) + dx, polygon.ys[v] * (symmetry & 2 ? -p : p) + dy];
        return symmetry & 4 ? [`${y}/${q}`, `${x}/${q}`] : [`${x}/${q}`, `${y}/${q}`];
      });
      const [outer, ...holes] = Array.from(polygon.ringStarts.slice(1), (end, i) =>
        points.slice(polygon.ringStarts[i], end),
      );
      const { dispersion } = await solve(polygon);
      const expected = dispersion === 'infinity' ? dispersion : fromGrid(Number(dispersion) * p, q);
      expect(await solve(polygonFromRings({ outer, holes }))).toMatchObject({
        status: 'optimal',
        dispersion: expected,
      });
    }),
    { numRuns: 100 },
  );
});

test('the proof of an optimum holds one step above it, and not at it', async () => {
  await fc.assert(
    fc.asyncProperty(smallPolygon(10), async (polygon) => {
      const { dispersion, proof } = await solve(polygon, { proof: true });
      if (dispersion === 'infinity') return expect(proof).toBeUndefined();
      expect(proof!.checked).toBe(true);
      expect(checkProof(polygon, proof!.distance, proof!.steps).valid).toBe(true);
      expect(checkProof(polygon, dispersion!, proof!.steps).valid).toBe(false);
    }),
    { numRuns: 100 },
  );
});

test('a proof far above the optimum does without most pairs of vertices', async () => {
  const { polygon } = randomOffice({ vertices: 1200, holes: true });
  const engine = vi.fn(bundledEngine);
  expect(await solve(polygon, { distance: 1e6, proof: true, engine })).toMatchObject({
    status: 'unsat',
    proof: { distance: 1e6, checked: true },
  });
  expect(engine.mock.lastCall![0].conflicts.items.length).toBeLessThan(30 * 1200);
});

test("a proof that needs the SAT solver's lemmas passes the check", async () => {
  const { polygon } = await pigeonholeOffice(6);
  const phases = new Set();
  const answer = await solve(polygon, { distance: 4, proof: true, onProgress: ({ phase }) => phases.add(phase) });
  expect(answer).toMatchObject({ status: 'unsat', proof: { distance: 4, checked: true } });
  expect(phases).toContain('search');
});

test('a hard distance is left until the easy ones are settled', async () => {
  const { polygon } = await pigeonholeOffice(3);
  const engine: Engine = async (clauses, { glance }) => {
    if (!glance) throw new Stopped();
    const decision = await bundledEngine(clauses, {});
    return decision.status === 'sat' ? decision : { status: 'unknown' };
  };
  expect(await solve(polygon, { engine })).toMatchObject({ status: 'feasible', dispersion: 3 });
});

test.each<[SolveOptions, string]>([
  [{ method: 'mip', solver: vi.fn() }, 'solver runs a SAT solver'],
  [{ method: 'dp', objective: 'guards' }, "needs method: 'sat' or mip"],
  [{ objective: 'guards', proof: true }, 'not a number of guards'],
  [{ method: 'worst-case', distance: 3 }, 'leave out distance'],
  [{ distance: -1 }, 'from 0 up'],
])('%j is refused', async (options, message) => {
  await expect(solve(comb(2), options)).rejects.toThrow(message);
});

test('the office methods answer through the same entrance', async () => {
  const { polygon } = randomOffice({ vertices: 100, independent: true });
  const { dispersion } = await solve(polygon);
  expect(await solve(polygon, { method: 'dp', proof: true })).toMatchObject({
    status: 'optimal',
    dispersion,
    proof: { checked: true },
  });
  expect((await solve(polygon, { method: 'dp', distance: dispersion })).status).toBe('sat');
  expect((await solve(polygon, { method: 'dp', distance: Number(dispersion) + 1 })).status).toBe('unsat');
  const { status, cutShort, guards, phases } = await solve(polygon, { method: 'worst-case' });
  expect([status, cutShort, phases!.length]).toEqual(['feasible', undefined, guards!.length]);
});

test.each<[string, number, SolveOptions]>([
  ['SAT', 3000, { proof: true }],
  ['MIP', 200, { method: 'mip' }],
  ['the dynamic program', 8000, { method: 'dp' }],
  ['the fewest guards', 1000, { objective: 'guards', distance: 3 }],
])('a stop in %s leaves verified guards and true bounds', async (_, vertices, options) => {
  const { polygon } = randomOffice({
    vertices,
    ...(options.method === 'dp' ? { independent: true } : { holes: true }),
  });
  let polls = 0;
  const { lowerBound: optimum } = await solve(structuredClone(polygon), { ...options, shouldStop: () => ++polls < 0 });
  const statuses = new Set();
  for (const share of [0, 0.15, 0.3, 0.5, 0.7, 0.99]) {
    let left = Math.floor(share * polls);
    const answer = await solve(structuredClone(polygon), { ...options, shouldStop: () => left-- <= 0 });
    statuses.add(answer.status);
    expect(answer.proof?.checked).not.toBe(true);
    if (answer.status !== 'optimal' || options.proof) expect(answer.cutShort).toBe(true);
    if (!answer.guards) continue;
    expect(verify(polygon, answer.guards, options.distance)).toMatchObject({
      valid: true,
      dispersion: answer.dispersion,
    });
    expect(answer.lowerBound).toBeLessThanOrEqual(Number(optimum));
    if (answer.upperBound !== 'infinity') expect(answer.upperBound).toBeGreaterThanOrEqual(Number(optimum));
    expect(answer.status === 'optimal').toBe(answer.lowerBound === answer.upperBound);
  }
  expect(statuses).toContain('feasible');
});

test.each([
  [() => new Int32Array(2 ** 45), 'the solver ran out of memory'],
  [
    () => Promise.reject(new WebAssembly.RuntimeError('Aborted(RangeError: Out of memory)')),
    'the solver ran out of memory',
  ],
  [() => Promise.reject(new LimitError('too many pairs')), 'too many pairs'],
])('a lack of memory or a size limit gives no answer, and says why: %#', async (fail, reason) => {
  const { polygon } = randomOffice({ vertices: 200, holes: true });
  const engine = async () => fail() as never;
  expect(await solve(polygon, { distance: 3, engine })).toEqual({ status: 'unknown', cutShort: true, reason });
  expect(await solve(polygon, { engine })).toMatchObject({ status: 'feasible', cutShort: true, reason });
});
