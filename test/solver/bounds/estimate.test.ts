import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fromGrid } from '../../../src/geometry/exact.js';
import { bundledEngine } from '../../../src/solver/bundled-engine.js';
import * as conflicts from '../../../src/solver/encoding/conflicts.js';
import { polygonFromRings } from '../../../src/geometry/rings.js';
import { decide } from '../../../src/solver/decide.js';
import { estimate } from '../../../src/solver/bounds/estimate.js';
import { Floor } from '../../../src/solver/search/floor.js';
import { LocalSearch } from '../../../src/solver/search/local-search.js';
import { Neighbourhoods } from '../../../src/solver/encoding/neighbourhoods.js';
import { optimize } from '../../../src/solver/optimize.js';
import { findShortage, unmatchable } from '../../../src/solver/bounds/pigeonhole.js';
import { Standing } from '../../../src/solver/bounds/standing.js';
import { verify } from '../../../src/solver/verify.js';
import { eachList, listAt } from '../../../src/support/lists.js';
import { Stopped, ticker } from '../../../src/support/stop.js';
import { bruteForce } from '../../support/brute-force.js';
import { touchingPolygon } from '../../support/polygons.js';
import { abstractClauses } from '../support.js';

/** Shelves of 10 by 2, with aisles of 1 between them and around them. */
function warehouse(columns: number, rows: number) {
  const box = (x: number, y: number, width: number, height: number): [number, number][] => [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
  const shelf = (i: number) => box(1 + 11 * (i % columns), 1 + 3 * Math.floor(i / columns), 10, 2);
  const holes = Array.from({ length: columns * rows }, (_, i) => shelf(i));
  return polygonFromRings({ outer: box(0, 0, 11 * columns + 1, 3 * rows + 1), holes });
}

test('the local search finds guards exactly where trying every set does', () => {
  const met = [0, 0];
  fc.assert(
    fc.property(abstractClauses(10), fc.subarray([0, 1, 2, 3, 4, 5]), (clauses, start) => {
      const conflictsOf = (vertex: number) => listAt(clauses.conflicts, vertex);
      const lists = [...eachList(clauses.viewers)];
      const isValid = (guards: number[]) =>
        guards.every((guard) => !conflictsOf(guard).some((other) => guards.includes(other))) &&
        lists.every((viewers) => viewers.some((viewer) => guards.includes(viewer)));
      const vertices = [...Array(10).keys()];
      const exists = [...Array(1024).keys()].some((bits) => isValid(vertices.filter((v) => (bits >> v) & 1)));
      met[Number(exists)]++;
      const guards = new LocalSearch(clauses, conflictsOf, start, ticker()).run(50_000);
      expect(guards && isValid(guards)).toBe(exists || undefined);
    }),
  );
  expect(Math.min(...met)).toBeGreaterThan(10);
});

test('lists can be matched exactly if no group of them has fewer items than members', () => {
  const met = [0, 0];
  const lists = fc.array(fc.uniqueArray(fc.nat(6), { minLength: 1, maxLength: 3 }), { minLength: 5, maxLength: 7 });
  fc.assert(
    fc.property(fc.noBias(lists), (choices) => {
      const groups = [...Array(2 ** choices.length).keys()].map((bits) => choices.filter((_, i) => (bits >> i) & 1));
      const possible = groups.every((group) => new Set(group.flat()).size >= group.length);
      met[Number(possible)]++;
      const crowd = unmatchable(choices, ticker());
      expect(crowd && new Set(crowd.flatMap((list) => choices[list])).size < crowd.length).toBe(!possible || undefined);
    }),
    { numRuns: 200 },
  );
  expect(Math.min(...met)).toBeGreaterThan(30);
});

test('neighbourhoods, the count of balls and the estimate agree with the definitions', () => {
  let refuted = 0;
  fc.assert(
    fc.property(touchingPolygon(6), fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 3 }), (polygon, radii) => {
      const slow = bruteForce(polygon);
      const optimum = slow.optimum();
      fc.pre(optimum < Infinity);
      const floor = Floor.of(polygon, ticker());
      const neighbourhoods = new Neighbourhoods(polygon, ticker());
      for (const radius of radii) {
        expect(slow.vertices.map((v) => neighbourhoods.closerThan(v, radius).toSorted().join())).toEqual(
          slow.vertices.map((v) => slow.vertices.filter((w) => w !== v && slow.distances[v][w] < radius).join()),
        );
      }
      for (let radius = 0; radius <= optimum; radius++) {
        if (!findShortage(floor, neighbourhoods, radius, ticker())) continue;
        refuted++;
        expect(optimum).toBeLessThanOrEqual(2 * radius);
      }

      const standing = new Standing(polygon, undefined);
      const first = floor.anyGuards();
      standing.raise(first, slow.dispersion(first));
      standing.lower(3 * optimum);
      estimate(floor, standing, {});
      expect([slow.unseen(standing.guards!), slow.dispersion(standing.guards!)]).toEqual([[], standing.low]);
      expect(standing.high).toBeGreaterThanOrEqual(optimum);
    }),
    { numRuns: 50 },
  );
  expect(refuted).toBeGreaterThan(50);
});

test('a floor that counts as crowded has the optimum and the decisions of an exhaustive search', async () => {
  const crowded = vi.spyOn(conflicts, 'isCrowded').mockReturnValue(true);
  onTestFinished(() => crowded.mockRestore());
  let counted = 0;
  await fc.assert(
    fc.asyncProperty(touchingPolygon(6), async (polygon) => {
      const optimum = bruteForce(polygon).optimum();
      fc.pre(optimum < Infinity);
      const [dispersion, beyond] = [optimum, optimum + 1].map((steps) => fromGrid(steps, polygon.scale));
      expect(await optimize(polygon)).toMatchObject({ status: 'optimal', dispersion });
      expect((await decide(polygon, dispersion)).status).toBe('sat');
      const engine = vi.fn(bundledEngine);
      expect((await decide(polygon, beyond, { engine })).status).toBe('unsat');
      counted += Number(engine.mock.calls.length === 0);
    }),
    { numRuns: 30 },
  );
  expect(counted).toBeGreaterThan(0);
});

test('a warehouse gets good guards and a bound before any SAT solver is asked', async () => {
  const polygon = warehouse(10, 20);
  const engine = () => Promise.reject(new Stopped());
  const best = await optimize(polygon, { engine });
  expect(best).toMatchObject({ status: 'feasible', dispersion: 25 });
  expect(best.status === 'feasible' && best.upperBound).toBeLessThan(40);

  const found = await decide(polygon, 25, { engine });
  expect(found.status === 'sat' && verify(polygon, found.guards, 25).valid).toBe(true);
  expect(await decide(polygon, 40, { engine })).toEqual({ status: 'unsat' });
});
