import fc from 'fast-check';
import { expect, test } from 'vitest';
import { optimumThreeOffice, packingOffice, ratioOffice } from '../../../src/geometry/generators/families.js';
import { pointAt } from '../../../src/geometry/polygon.js';
import { unionOfBoxes } from '../../../src/geometry/union.js';
import { placeGuards } from '../../../src/solver/offices/worst-case.js';
import { recoverOffice } from '../../../src/geometry/classes/office.js';
import { wallWalk } from '../../../src/solver/offices/wall-walk.js';
import { solve } from '../../../src/solver/solve.js';
import { gridOffice, stackedOffice, tightOffice } from './arbitraries.js';
import { expectWorstCase, reachesThree, reachesTwo } from './properties.js';
import { slowThreePhases } from './slow.js';

const placed = (polygon) => {
  const { guards, phases } = placeGuards(polygon);
  return guards.map((guard, i) => [...pointAt(polygon, guard), phases?.[i]]);
};

test('three phases reach 3 on integer offices', () => fc.assert(reachesThree, { numRuns: 200 }));

test("three phases place exactly the guards of the paper's text", () => {
  fc.assert(
    fc.property(fc.oneof(tightOffice(80), stackedOffice, gridOffice), ({ polygon, floorPlan }) => {
      expect(placed(polygon).map(String).sort()).toEqual(slowThreePhases(polygon, floorPlan).map(String).sort());
    }),
    { numRuns: 100 },
  );
});

test('a guard sees a narrow corridor through a wide one of which it sees only a part', () => {
  const rooms = [0, 2, 4, 6, 8].flatMap((y) => [0, y, 6, y + 1]);
  const polygon = unionOfBoxes([...rooms, 3, 7, 4, 8, 3, 5, 4, 6, 1, 3, 4, 4, 3, 1, 4, 2]);
  expect(placed(polygon).filter((guard) => guard[2] === 1)).toEqual([
    [3, 7, 1],
    [1, 3, 1],
  ]);
});

test('the wall walk reaches 2 on rational offices', () => fc.assert(reachesTwo, { numRuns: 100 }));

test('with vertices closer than 1, the walk reaches twice their distance', () => {
  const shrunk = tightOffice(100).map(({ polygon }) => ({ ...polygon, scale: 97 }));
  fc.assert(
    fc.property(shrunk, (polygon) => void expectWorstCase(polygon, '2/97')),
    { numRuns: 30 },
  );
});

test('each guard comes with its phase', () => {
  const polygon = unionOfBoxes([0, 0, 3, 3, 1, 3, 2, 4, 0, 4, 3, 5, 3, 1, 4, 2, 4, 0, 6, 3]);
  expect(placed(polygon)).toEqual([
    [1, 3, 1],
    [4, 1, 2],
    [3, 5, 3],
  ]);
});

test('guards alternate between the ends of crowded corridors', () => {
  expect(placed(optimumThreeOffice(3).polygon)).toEqual([
    [1, 1, 1],
    [3, 2, 1],
    [5, 1, 1],
  ]);
});

test('a corridor that is already seen gets no guard, however far away the guard is', () => {
  expect(placeGuards(ratioOffice(6).polygon).phases.filter((phase) => phase === 1)).toHaveLength(6);
});

test('a rectangle takes one guard', async () => {
  const answer = await solve(unionOfBoxes([0, 0, 2, 1]), { method: 'worst-case' });
  expect(answer).toMatchObject({ phases: [3], dispersion: 'infinity' });
});

test('an integer office that is moved off the grid still reaches 3', () => {
  const { polygon } = optimumThreeOffice(4);
  expectWorstCase({ ...polygon, xs: polygon.xs.map((x) => 2 * x + 1), ys: polygon.ys.map((y) => 2 * y), scale: 2 }, 3);
});

test('the packing is guarded by the walk', () => {
  const { polygon } = packingOffice();
  expect(expectWorstCase(polygon, 2)).toEqual({ guards: wallWalk(recoverOffice(polygon).office) });
});

test('other polygons are refused with the place', () => {
  expect(() => placeGuards(unionOfBoxes([0, 0, 2, 1, 0, 1, 1, 2]))).toThrow(/office-like polygon, but .*\(1, 1\)/);
});
