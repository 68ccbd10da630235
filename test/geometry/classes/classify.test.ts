import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findClosePair } from '../../../src/geometry/classes/spacing.js';
import { findThickSpot } from '../../../src/geometry/classes/thin.js';
import { classify } from '../../../src/geometry/classes/classify.js';
import { findDependentCorridors } from '../../../src/geometry/classes/independence.js';
import { recoverOffice } from '../../../src/geometry/classes/office.js';
import { unionOfBoxes } from '../../../src/geometry/union.js';
import { floors, polygonFromPicture, smallPolygon } from '../../support/polygons.js';
import { stackedOffice, tightOffice } from '../../solver/offices/arbitraries.js';
import { boxesOf, cellsOf, cornersOf, fits, pointsOf, seesAll, slowFloorPlan } from '../../solver/offices/slow.js';

const sorted = (boxes) => boxes.map(String).sort();

/** Asserts a property that returns its answer, and that both answers were common. */
function assertBothWays(arbitrary, numRuns, check) {
  const answers = [0, 0];
  fc.assert(
    fc.property(arbitrary, (value) => {
      answers[Number(check(value))]++;
    }),
    { numRuns },
  );
  expect(Math.min(...answers)).toBeGreaterThan(numRuns / 10);
}

/** An office with one small rectangle added or cut out, if that leaves a polygon. */
const damagedOffice = fc
  .tuple(
    tightOffice(40),
    fc.noBias(fc.nat()),
    fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 4, maxLength: 4 }),
    fc.boolean(),
  )
  .map(([{ polygon }, pick, [dx, dy, width, height], adding]) => {
    const cells = cellsOf(polygon);
    const [x, y] = pointsOf(polygon)[pick % polygon.xs.length];
    for (let i = 0; i <= Math.abs(width); i++) {
      for (let j = 0; j <= Math.abs(height); j++) cells[adding ? 'add' : 'delete'](`${x + dx + i},${y + dy + j}`);
    }
    const boxes = [...cells].map((cell) => cell.split(',').map(Number)).flatMap(([a, b]) => [a, b, a + 1, b + 1]);
    try {
      return boxes.length > 0 && unionOfBoxes(boxes);
    } catch {
      return false;
    }
  })
  .filter(Boolean);

test('the floor plan is the one that was built', () => {
  fc.assert(
    fc.property(fc.oneof(tightOffice(200), stackedOffice), ({ polygon, floorPlan }) => {
      const { office } = recoverOffice(polygon);
      for (const part of ['rooms', 'corridors'])
        expect(sorted(boxesOf(office[part]))).toEqual(sorted(boxesOf(floorPlan[part])));
    }),
  );
});

test('a polygon is office-like exactly if the definition says so', () => {
  assertBothWays(fc.oneof(damagedOffice, damagedOffice, smallPolygon(5)), 300, (polygon) => {
    const { office, reason } = recoverOffice(polygon);
    const slow = slowFloorPlan(polygon);
    expect(office && sorted(boxesOf(office.corridors))).toEqual(slow && sorted(slow.corridors));
    if (!office) expect(reason).toMatch(/\(-?\d.*, -?\d.*\)/);
    return !office;
  });
});

test.each([
  ['an alcove', ['.#.', '###'], 'the opening from (2, 1) to (1, 1)'],
  ['an L', ['##', '.#'], 'do not close into a rectangle'],
  ['a corridor that is flush with a wall', ['###', '#..', '###'], 'breaks off at (1, 1)'],
  ['two rooms that share a corner', ['.#', '#.'], 'two corners touch at (1, 1)'],
  ['a pillar', ['###', '#.#', '###'], 'the vertex (1, 1) is neither'],
  ['a corridor with a bend', ['.....#', '.#####', '.#...#', '###...'], 'the opening from (5, 3) to (5, 2)'],
  [
    'corridors that cross',
    ['..###..', '...#...', '#..#..#', '#######', '#..#..#', '...#...', '..###..'],
    'the opening from',
  ],
])('%s is not office-like', (_, picture, reason) => {
  expect(recoverOffice(polygonFromPicture(picture)).reason).toContain(reason);
});

test('corridors are dependent exactly if a vertex of one sees all of another', () => {
  assertBothWays(tightOffice(60), 100, ({ polygon, floorPlan }) => {
    const cells = cellsOf(polygon);
    const guards = (a, b) => cornersOf(a).some((corner) => seesAll(cells, corner, b));
    const corridors = boxesOf(floorPlan.corridors);
    const pair = findDependentCorridors(recoverOffice(polygon).office);
    if (pair) expect(guards(pair[0], pair[1]) || guards(pair[1], pair[0])).toBe(true);
    else expect(corridors.some((a) => corridors.some((b) => a !== b && guards(a, b)))).toBe(false);
    return !pair;
  });
});

test('corridors that only touch in projection are dependent', () => {
  const office = (x) => unionOfBoxes([0, 0, 6, 1, 0, 2, 6, 3, 0, 4, 6, 5, 1, 1, 2, 2, x, 3, x + 1, 4]);
  expect(classify(office(2)).dependentCorridors).toEqual([
    [1, 1, 2, 2],
    [2, 3, 3, 4],
  ]);
  expect(classify(office(3)).independent).toBe(true);
});

const rescaled = (most) =>
  fc.tuple(floors(6), fc.integer({ min: 1, max: most })).map(([p, scale]) => ({ ...p, scale }));

test('a polygon is thin exactly if no 2×2 square fits', () => {
  assertBothWays(rescaled(4), 300, (polygon) => {
    const [cells, side] = [cellsOf(polygon), 2 * polygon.scale];
    const square = findThickSpot(polygon);
    const starts = square ? [square] : [...cells].map((cell) => cell.split(',').map(Number));
    expect(starts.some(([x, y]) => fits(cells, [x, y, x + side, y + side]))).toBe(Boolean(square));
    return !square;
  });
});

test('two vertices are closer than 1 exactly if comparing all pairs says so', () => {
  const coordinate = fc.noBias(fc.integer({ min: -20, max: 20 }));
  const cloud = fc.tuple(fc.array(fc.tuple(coordinate, coordinate), { maxLength: 25 }), fc.integer({ min: 1, max: 8 }));
  assertBothWays(cloud, 500, ([points, scale]) => {
    const close = (a, b) => Math.abs(points[a][0] - points[b][0]) + Math.abs(points[a][1] - points[b][1]) < scale;
    const [xs, ys] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]));
    const pair = findClosePair({ xs, ys, scale });
    if (pair) expect(pair[0] !== pair[1] && close(...pair)).toBe(true);
    else expect(points.some((_, a) => points.some((_, b) => a < b && close(a, b)))).toBe(false);
    return !pair;
  });
});

test('a rectangle is an office with one room', () => {
  expect(classify(unionOfBoxes([0, 0, 3, 1]))).toEqual({
    vertices: 4,
    holes: 0,
    bounds: [0, 0, 3, 1],
    integer: true,
    officeLike: true,
    rooms: 1,
    corridors: 0,
    independent: true,
    polyomino: true,
    thin: true,
    unitSpaced: true,
  });
});

test.each([
  [[0, 0, 4, 2], { integer: true, polyomino: true }],
  [[-1, 0, 3, 2], { integer: false, polyomino: true, unitSpaced: true }],
  [
    [0, 0, 4, 1],
    {
      integer: false,
      polyomino: false,
      closeVertices: [
        [0, 0],
        [0, '1/2'],
      ],
    },
  ],
])('the box %j in halves', (box, facts) => expect(classify(unionOfBoxes(box, 2))).toMatchObject(facts));
