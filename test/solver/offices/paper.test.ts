// The corrections in docs/paper.md, each on its smallest example, and the statements that no other test covers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../../src/pipeline/compile.js';
import { parseDimacs } from '../../../src/formats/dimacs/dimacs.js';
import { packingOffice, ratioOffice } from '../../../src/geometry/generators/families.js';
import { recoverOffice } from '../../../src/geometry/classes/office.js';
import { DOWN } from '../../../src/support/direction.js';
import { ticker } from '../../../src/support/stop.js';
import { unionOfBoxes } from '../../../src/geometry/union.js';
import { vertexFinder } from '../../../src/geometry/vertex-finder.js';
import { extendBranch, guardRoot } from '../../../src/solver/offices/configurations.js';
import { solve } from '../../../src/solver/solve.js';
import { verify } from '../../../src/solver/verify.js';
import { bruteForce } from '../../support/brute-force.js';
import { root } from '../../support/cli.js';
import { smallPolygon } from '../../support/polygons.js';
import { busyOffice, tightOffice } from './arbitraries.js';
import { expectWorstCase } from './properties.js';

const verticesAt = (polygon, points) => points.map(([x, y]) => vertexFinder(polygon)(x, y));

test.each([
  ['unsat-6', 'unsat'],
  ['unsat-83', 'unsat'],
  ['sat-10', 'sat'],
])('Theorems 1 and 5: three phases reach 3 on the polygon of %s, and 4 is %s', async (name, status) => {
  const { polygon } = await compile(parseDimacs(readFileSync(join(root, `formulas/p3sat/${name}.cnf`), 'utf8')));
  const { dispersion } = verify(polygon, expectWorstCase(polygon, 3).guards);
  expect((await solve(polygon, { distance: 4 })).status).toBe(status);
  if (status === 'sat') return;
  expect(dispersion).toBe(3);
  expect(await solve(polygon)).toMatchObject({ status: 'optimal', dispersion: 3 });
});

test('Theorem 2: the optimum is exactly 2 + ε for τ = ε/2, and below it for a smaller τ', async () => {
  const optimum = async (tau) => (await solve(packingOffice({ epsilon: 1, tau }).polygon)).dispersion;
  expect([await optimum('1/4'), await optimum('1/8')]).toEqual(['5/2', '9/4']);
});

const TWO_ROOMS = [0, 0, 3, 1, 1, 1, 2, 2, 0, 2, 3, 4];

test('Theorem 8: a configuration that guards its gate is needed even if another is further from both posts', () => {
  const polygon = unionOfBoxes(TWO_ROOMS);
  expect(bruteForce(polygon).optimum()).toBe(5);

  const { office } = recoverOffice(polygon);
  const [lower, upper] = office.rooms[1] === 0 ? [0, 1] : [1, 0];
  const problem = (room, branches) => ({ polygon, office, room, branches, distance: 5, tick: ticker() });
  const branch = extendBranch(problem(upper, []), 0, DOWN);
  const beaten = (c) => branch.configurations.some((d) => d !== c && d.low >= c.low && d.high >= c.high);
  const pruned = { ...branch, configurations: branch.configurations.filter((c) => !beaten(c)) };
  expect(guardRoot(problem(lower, [branch]))).toBeDefined();
  expect(guardRoot(problem(lower, [pruned]))).toBeUndefined();
});

test('Theorem 8: the optimum of a single room is no distance between vertices', async () => {
  const square = unionOfBoxes([0, 0, 1, 1]);
  expect(Math.max(...bruteForce(square).distances.flat())).toBe(2);
  for (const method of ['dp', 'sat']) expect((await solve(square, { method })).dispersion).toBe('infinity');
});

test('Observation 9: a shortest path between the two sides of a corridor passes a post at either end', () => {
  const small = busyOffice.filter(({ polygon }) => polygon.xs.length > 4 && polygon.xs.length <= 44);
  fc.assert(
    fc.property(small, ({ polygon }) => {
      const { vertices, distances } = bruteForce(polygon);
      const { doorposts, roomOf } = recoverOffice(polygon).office;
      const corridors = Array.from({ length: doorposts.length / 4 }, (_, i) => doorposts.subarray(4 * i, 4 * i + 4));
      for (const posts of corridors) {
        const links = corridors.filter((other) => other !== posts).map((other) => [roomOf[other[0]], roomOf[other[2]]]);
        const side = new Set([roomOf[posts[0]]]);
        for (const room of side) for (const link of links) if (link.includes(room)) side.add(link[0]).add(link[1]);
        const pairs = vertices
          .filter((a) => side.has(roomOf[a]))
          .flatMap((a) => vertices.filter((b) => !side.has(roomOf[b])).map((b) => [a, b]));
        for (const gate of [posts.subarray(0, 2), posts.subarray(2)]) {
          const passes = ([a, b]) => gate.some((post) => distances[a][post] + distances[post][b] === distances[a][b]);
          expect(pairs.filter((pair) => !passes(pair))).toEqual([]);
        }
      }
    }),
    { numRuns: 15 },
  );
});

/** How many guard sets a packing has at the distance 2 + ε, and how many differ in the corridors. */
function countGuardSets(corridors) {
  const { polygon } = packingOffice({ corridors });
  const slow = bruteForce(polygon);
  const { doorposts, roomCorners } = recoverOffice(polygon).office;
  const fitting = (guards, choices) =>
    choices
      .filter((v) => guards.every((guard) => 2 * slow.distances[guard][v] >= 5 * polygon.scale))
      .map((v) => [...guards, v]);
  // A unit square has no room for two guards, and only its own vertices see it.
  let sets = [[]];
  for (let at = 0; at < doorposts.length; at += 4)
    sets = sets.flatMap((guards) => fitting(guards, [...doorposts.subarray(at, at + 4)]));
  for (const corner of roomCorners) sets = sets.concat(sets.flatMap((guards) => fitting(guards, [corner])));
  sets = sets.filter((guards) => slow.unseen(guards).length === 0);
  const inCorridors = new Set(sets.map((guards) => String(guards.slice(0, corridors))));
  return { all: sets.length, inCorridors: inCorridors.size };
}

test.each([
  [11, 0, 0],
  [10, 1, 4],
  [9, 2, 8],
])(
  'Lemma 15, Corollaries 16 and 17: the %i-packing has %i placements in corridors, and %i guard sets',
  (c, inCorridors, all) => {
    expect(countGuardSets(c)).toEqual({ inCorridors, all });
  },
);

test.each([
  [2, 8],
  [3, 13],
  [4, 17],
])("Lemma 29: for k = %i the proof's guards reach %i", (k, dispersion) => {
  const { polygon, floorPlan } = ratioOffice(k);
  const { rooms } = floorPlan;
  const ends = [rooms.at(-3), rooms[3]];
  const strips = Array.from({ length: k }, (_, j) => [1 + j * (2 * k + 2), ends[j % 2]]);
  const corners = Array.from({ length: k - 2 }, (_, i) => [rooms[4 * i + 6], rooms[4 * i + 7]]);
  expect(verify(polygon, verticesAt(polygon, [...strips, ...corners]))).toMatchObject({ valid: true, dispersion });
});

test('Lemma 29: for k = 2 a guard on the far wall reaches 4k + 1', () => {
  const { polygon } = ratioOffice(2);
  expect(
    verify(
      polygon,
      verticesAt(polygon, [
        [1, 3],
        [8, 1],
      ]),
    ),
  ).toMatchObject({ valid: true, dispersion: 9 });
});

/** The cells under the staircase of canonical points in a vertex's first quadrant, from the edges that `count`. */
function underStaircase(polygon, cells, vertex, count) {
  const { xs, ys, ringStarts } = polygon;
  const [x, y] = [xs[vertex], ys[vertex]];
  const canonical = [...xs.keys()].flatMap((from) => {
    const ring = ringStarts.findIndex((start) => start > from);
    const to = from + 1 < ringStarts[ring] ? from + 1 : ringStarts[ring - 1];
    if (!count(Math.max(xs[from], xs[to]) - x, Math.max(ys[from], ys[to]) - y)) return [];
    return [[Math.max(x, Math.min(xs[from], xs[to])), Math.max(y, Math.min(ys[from], ys[to]))]];
  });
  return cells.filter(([x0, y0]) => x0 >= x && y0 >= y && !canonical.some(([a, b]) => a <= x0 && b <= y0));
}

test('the visibility appendix: only the edges that meet the open quadrant may count', () => {
  const square = unionOfBoxes([0, 0, 1, 1]);
  expect(underStaircase(square, [[0, 0, 1, 1]], 0, (dx, dy) => dx >= 0 && dy >= 0)).toEqual([]);
  fc.assert(
    fc.property(smallPolygon(), (polygon) => {
      const { vertices, cells, sees } = bruteForce(polygon);
      for (const vertex of vertices) {
        const [x, y] = [polygon.xs[vertex], polygon.ys[vertex]];
        const startsInside = cells.some(([x0, y0]) => x0 === x && y0 === y);
        const found = startsInside ? underStaircase(polygon, cells, vertex, (dx, dy) => dx > 0 && dy > 0) : [];
        expect(found).toEqual(cells.filter((cell) => cell[0] >= x && cell[1] >= y && sees(vertex, cell)));
      }
    }),
    { numRuns: 50, examples: [[square]] },
  );
});

test('an independent office needs a guard for each corridor, and one more if it has no holes', () =>
  fc.assert(
    fc.asyncProperty(tightOffice(100, { independent: true }), async ({ polygon, floorPlan }) => {
      const { status, guards } = await solve(polygon, { objective: 'guards' });
      const holeFree = polygon.ringStarts.length === 2;
      expect([status, guards.length]).toEqual(['optimal', floorPlan.corridors.length / 4 + Number(holeFree)]);
    }),
    { numRuns: 20 },
  ));
