import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { randomOffice } from '../../../src/geometry/generators/random-office.js';
import { explainPolygon } from '../../../src/solver/explain/explain.js';
import { Floor } from '../../../src/solver/search/floor.js';
import { solve } from '../../../src/solver/solve.js';
import { contains } from '../../support/brute-force.js';
import { floors, polygonFromPicture } from '../../support/polygons.js';
import { canMeet, choices, inGrid, questions } from './support.js';

const RUNS = Number(process.env.RUNS ?? 25);
const sampleAlways = () => vi.spyOn(Floor, 'of').mockImplementation((...given) => Floor.sampled(...given));
afterEach(() => void vi.restoreAllMocks());

test.each(['all', 'a sample of the'])(
  'reasons, forced and banned vertices from %s witnesses are right',
  async (kind) => {
    if (kind !== 'all') sampleAlways();
    const met = { sat: 0, unsat: 0 };
    await fc.assert(
      fc.asyncProperty(questions(floors(5)), async ({ polygon, slow, radius, distance, whatIf }) => {
        const { vertex, steps } = inGrid(polygon);
        const isClose = (a, b) => slow.distances[a][b] < radius;
        const told = await explainPolygon(polygon, { distance, ...whatIf });
        expect(told.status).toBe(canMeet(slow.viewers, isClose, whatIf) ? 'sat' : 'unsat');
        expect(told.unfinished).toBeUndefined();
        met[told.status]++;
        if (told.status === 'sat') {
          const never = (key) =>
            slow.vertices.filter((v) => !canMeet(slow.viewers, isClose, { ...whatIf, [key]: [...whatIf[key], v] }));
          expect([told.forced.map(vertex), told.banned.map(vertex)]).toEqual([never('forbid'), never('require')]);
          return;
        }
        const needs = told.witnesses.map(({ viewers }) => viewers.map(vertex));
        for (const [i, { box }] of told.witnesses.entries()) {
          const inside = slow.viewers.filter((_, cell) => contains(box.map(steps), slow.cells[cell]));
          expect(new Set(inside.map(String))).toEqual(new Set([String(needs[i])]));
          expect(canMeet(needs.toSpliced(i, 1), isClose, whatIf)).toBe(true);
        }
        const pairs = told.conflicts.map(({ between }) => between.map(vertex));
        expect(told.conflicts.map((conflict) => steps(conflict.distance))).toEqual(
          pairs.map(([a, b]) => slow.distances[a][b]),
        );
        expect(pairs.filter(([a, b]) => !isClose(a, b))).toEqual([]);
        expect(canMeet(needs, (a, b) => pairs.some((pair) => pair.includes(a) && pair.includes(b)), whatIf)).toBe(
          false,
        );
        expect([told.minimal, told.steps.at(-1)]).toEqual([true, expect.stringContaining('a contradiction')]);
      }),
      { numRuns: RUNS },
    );
    expect(Math.min(met.sat, met.unsat)).toBeGreaterThan(3);
  },
);

test.each(['all', 'a sample of the'])('solving under conditions from %s witnesses is right', async (kind) => {
  if (kind !== 'all') sampleAlways();
  const met = [0, 0];
  await fc.assert(
    fc.asyncProperty(questions(floors(4)), async ({ polygon, slow, radius, distance, whatIf }) => {
      const closerThan = (least) => (a, b) => slow.distances[a][b] < least;
      const isNeeded = (guard, i, guards) =>
        whatIf.require.includes(guard) || slow.unseen(guards.toSpliced(i, 1)).length > 0;
      const sets = [...choices(slow.viewers, closerThan(radius), whatIf)].filter((guards) => guards.every(isNeeded));
      met[Math.sign(sets.length)]++;
      const all = await solve(polygon, { distance, ...whatIf, all: true, maxSets: 30 });
      expect([all.complete, new Set(all.guardSets.map(String)).size]).toEqual([
        sets.length <= 30,
        Math.min(sets.length, 30),
      ]);
      expect(sets.map(String)).toEqual(expect.arrayContaining(all.guardSets.map(String)));

      const fewest = await solve(polygon, { distance, ...whatIf, objective: 'guards' });
      expect(fewest.guards?.length ?? Infinity).toBe(Math.min(...sets.map((guards) => guards.length)));
      const best = await solve(polygon, whatIf);
      expect(best.status).toBe(canMeet(slow.viewers, closerThan(0), whatIf) ? 'optimal' : 'unsat');
      const reached = slow.dispersion(best.guards ?? []);
      expect(reached < Infinity && canMeet(slow.viewers, closerThan(reached + 1), whatIf)).toBe(false);
    }),
    { numRuns: RUNS },
  );
  expect(Math.min(...met)).toBeGreaterThan(3);
});

test('a stop at any moment leaves only what is true, and says what is missing', async () => {
  const { polygon } = randomOffice({ vertices: 40, holes: true, seed: 3 });
  const missing = new Set();
  for (const distance of [undefined, 5]) {
    const whole = await explainPolygon(polygon, { distance });
    for (let polls = 0, told; !told || told.unfinished; polls += 1 + (polls >> 3)) {
      let left = polls;
      told = await explainPolygon(polygon, { distance, shouldStop: () => left-- <= 0 });
      missing.add(told.unfinished);
      expect(['unknown', whole.status]).toContain(told.status);
      expect(whole.banned ?? []).toEqual(expect.arrayContaining(told.banned ?? []));
    }
  }
  expect(missing).toContain('the optimum is not known').toContain('there is no reason yet');
  expect(missing).toContain('more vertices may be forced or banned');
});

test('conditions that cannot be meant are refused', async () => {
  const polygon = polygonFromPicture(['#.#', '###']);
  const refusal = (options) => solve(polygon, options).catch((error) => error.message);
  expect(await refusal({ require: [[3, '1.9']] })).toBe('require: (3, 1.9) is not a vertex; the nearest is (3, 2)');
  expect(await refusal({ require: [[0, 0]], forbid: [[0, 0]] })).toBe('require and forbid both name (0, 0)');
  expect(await refusal({ forbid: [8] })).toContain('from 0 to 7, but found 8');
  expect(await refusal({ forbid: [0], method: 'dp' })).toContain('free choice');
  expect(await refusal({ forbid: [0], proof: true })).toContain('does not go with forbid');
  expect(await refusal({ maxSets: 3 })).toBe('maxSets needs all');
});
