import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, LimitError } from '../../src/support/errors.js';
import { parseExact } from '../../src/geometry/exact.js';
import { GridNumbers } from '../../src/geometry/grid-numbers.js';
import { polygonFromRings } from '../../src/geometry/rings.js';
import { boundaryOf, pointAt, type Polygon } from '../../src/geometry/polygon.js';
import { smallPolygon, touchingPolygon } from '../support/polygons.js';

type Ring = [number, number][];

function ringsOf(polygon: Polygon) {
  const corners = boundaryOf(polygon);
  const points = Array.from(corners.xs, (_, corner) => pointAt(corners, corner));
  return Array.from(corners.ringStarts.slice(1), (end, ring) => points.slice(corners.ringStarts[ring], end));
}

const box = (x0: number, y0: number, x1: number, y1: number): Ring => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];
const edges = (ring: Ring) => ring.map((from, i) => [from, ring[(i + 1) % ring.length]]);
const doubleArea = (ring: Ring) => edges(ring).reduce((sum, [[a, b], [c, d]]) => sum + a * d - b * c, 0);
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const contains = (ring: Ring, [x, y]: number[]) =>
  edges(ring).filter(([[a, b], [, d]]) => a > x && b > y !== d > y).length % 2 === 1;

/**
 * The slow twin: walk every ring in unit steps. No step may be taken twice, a point that is met twice must be a turn
 * both times, and each hole must be in just the outer ring.
 */
function slowVerdict([outer, ...holes]: Ring[]) {
  const taken = new Set<string>();
  const passes = new Map<string, boolean[]>();
  for (const ring of [outer, ...holes]) {
    const points = edges(ring).flatMap(([[x0, y0], [x1, y1]]) =>
      Array.from({ length: Math.abs(x1 - x0) + Math.abs(y1 - y0) }, (_, i) => [
        x0 + i * Math.sign(x1 - x0),
        y0 + i * Math.sign(y1 - y0),
      ]),
    );
    if (points.length < 4) return 'meets';
    for (const [i, [x, y]] of points.entries()) {
      const [before, after] = [points.at(i - 1)!, points[(i + 1) % points.length]];
      const step = `${x + after[0]},${y + after[1]}`;
      if (taken.has(step)) return 'meets';
      taken.add(step);
      const turns = before[0] !== after[0] && before[1] !== after[1];
      passes.set(`${x},${y}`, [...(passes.get(`${x},${y}`) ?? []), turns]);
    }
  }
  const shared = [...passes.values()].filter((turns) => turns.length > 1);
  if (shared.flat().includes(false)) return 'meets';
  const misplaced = (hole: Ring) => {
    const [[x0, y0], [, y1]] = edges(hole).find(([from, to]) => from[1] !== to[1])!;
    const onEdge = [x0, y0 + Math.sign(y1 - y0) / 2];
    return !contains(outer, onEdge) || holes.some((other) => other !== hole && contains(other, onEdge));
  };
  if (holes.some(misplaced)) return 'misplaced';
  return shared.length > 0 ? 'touching' : 'valid';
}

const walk = (reach: number, turns: number) =>
  fc.array(fc.tuple(fc.nat(reach), fc.nat(reach)), { minLength: 2, maxLength: turns }).map((points) =>
    points.flatMap(([x, y], i): Ring => [
      [x, y],
      [points[(i + 1) % points.length][0], y],
    ]),
  );
const square = fc
  .tuple(fc.nat(14), fc.nat(14), fc.constantFrom(1, 1, 2, 8))
  .map(([x, y, size]) => box(x, y, x + size, y + size));
const anyRings = fc.noBias(
  fc.tuple(
    fc.oneof(fc.constant(box(0, 0, 18, 18)), walk(18, 5)),
    fc.array(fc.oneof(square, square, walk(16, 3)), { maxLength: 3 }),
  ),
);

/** Small rings on every other cell of a chessboard touch often, and may lie in a notch or in a larger hole. */
const chequer = fc.tuple(fc.nat(3), fc.nat(2)).map(([x, y]) => box(x, 2 * y + (x % 2), x + 1, 2 * y + (x % 2) + 1));
const crowdedRings = fc.noBias(
  fc.tuple(
    fc.oneof({ arbitrary: fc.constant(box(-1, -1, 7, 7)), weight: 2 }, walk(6, 5)),
    fc.array(fc.oneof({ arbitrary: chequer, weight: 6 }, walk(5, 4)), { minLength: 2, maxLength: 4 }),
  ),
);

test('accepts exactly the boundaries that the slow twin accepts, and orients them', () => {
  const verdicts = { valid: 0, touching: 0, meets: 0, misplaced: 0 };
  fc.assert(
    fc.property(fc.oneof({ arbitrary: anyRings, weight: 3 }, crowdedRings), ([outer, holes]) => {
      const verdict = slowVerdict([outer, ...holes]);
      verdicts[verdict]++;
      const build = () => polygonFromRings({ outer, holes });
      const areas = [outer, ...holes].map((ring, index) => Math.abs(doubleArea(ring)) * (index === 0 ? 1 : -1));
      if (verdict === 'meets') expect(build).toThrow(/shares an edge|crosses|doubles back|fewer than 4/);
      else if (verdict === 'misplaced') expect(build).toThrow(/lies (outside|inside)/);
      else if (verdict === 'touching') expect(sum((ringsOf(build()) as Ring[]).map(doubleArea))).toBe(sum(areas));
      else expect((ringsOf(build()) as Ring[]).map(doubleArea)).toEqual(areas);
    }),
    { numRuns: 8000 },
  );
  for (const count of Object.values(verdicts)) expect(count).toBeGreaterThan(200);
});

test('direction, closing points and repeated points make no difference', () => {
  fc.assert(
    fc.property(fc.oneof(smallPolygon(), touchingPolygon()), fc.infiniteStream(fc.boolean()), (polygon, coins) => {
      const [outer, ...holes] = ringsOf(polygon).map(([first, ...rest]) => {
        const ring = [first, ...(coins.next().value ? rest.toReversed() : rest)];
        return [...ring.flatMap((p) => (coins.next().value ? [p, p] : [p])), ...(coins.next().value ? [first] : [])];
      });
      const read = polygonFromRings({ outer, holes }, { warn: expect.unreachable });
      expect([ringsOf(read), read.ringVertices]).toEqual([ringsOf(polygon), polygon.ringVertices]);
    }),
  );
});

test('points in the middle of an edge are dropped with one warning, and do not refine the grid', () => {
  const warnings: string[] = [];
  const outer = [
    ['1/3', 0],
    [2, 0],
    [2, 1],
    [2, 2],
    [0, 2],
    [0, 0],
  ] as const;
  const polygon = polygonFromRings({ outer }, { warn: (message) => warnings.push(message) });
  expect(polygon).toEqual(
    polygonFromRings({
      outer: [
        [2, 0],
        [2, 2],
        [0, 2],
        [0, 0],
      ],
    }),
  );
  expect(warnings).toEqual(['dropped (1/3, 0) and 1 more: a point in the middle of a straight edge is not a vertex']);
});

const HALL = box(0, 0, 9, 9);
test.each([
  [
    [
      [
        [0, 0],
        [2, 0],
        [1, 0.5],
        [0, 0.5],
      ],
    ],
    'the edge from (2, 0) to (1, 1/2) is slanted; every edge must be horizontal or vertical',
  ],
  [
    [
      [
        [0, 0],
        [3, 0],
        [2, 0],
        [2, 2],
        [0, 2],
      ],
    ],
    'the boundary doubles back on itself at (3, 0)',
  ],
  [
    [
      [
        [0, 1],
        [2, 1],
        [2, 2],
        [1, 2],
        [1, 0],
        [0, 0],
      ],
    ],
    'the outer ring crosses itself at (1, 1)',
  ],
  [[HALL, box(-1, 2, 3, 4)], 'hole 1 crosses the outer ring at (0, 4)'],
  [[HALL, box(0, 2, 3, 4)], 'hole 1 shares an edge with the outer ring at (0, 2); rings may touch only at corners'],
  [
    [HALL, box(1, 1, 2, 2), box(1, 2, 3, 3)],
    'hole 2 shares an edge with hole 1 at (1, 2); rings may touch only at corners',
  ],
  [[HALL, box(9, 9, 10, 10)], 'hole 1, at (9, 9), lies outside the outer ring'],
  [[HALL, box(10, 1, 11, 2)], 'hole 1, at (10, 1), lies outside the outer ring'],
  [[HALL, box(3, 3, 4, 4), box(1, 1, 8, 8)], 'hole 1, at (3, 3), lies inside hole 2'],
  [[HALL, []], 'hole 1 has fewer than 4 corners'],
  [[[]], 'the polygon has no points'],
] as [Ring[], string][])('refuses %j', ([outer, ...holes], message) => {
  expect(() => polygonFromRings({ outer, holes })).toThrow(new InputError(message));
});

test('a crossing is found among thousands of holes', () => {
  const holes = Array.from({ length: 5000 }, (_, i) => box(1 + (i % 7), 4 * i + 1, 20, 4 * i + 3));
  const outer = box(0, 0, 30, 20_001);
  expect(polygonFromRings({ outer, holes }).xs).toHaveLength(20_004);
  expect(() => polygonFromRings({ outer, holes: [...holes, box(10, 16_000, 11, 16_002)] })).toThrow(
    'hole 5001 crosses hole 4001 at (10, 16001)',
  );
});

test('numbers of any spelling land exactly on their least common denominator, or meet the limit', () => {
  const spelling = fc.stringMatching(/^[+-]?\d{1,9}(\.\d{0,8}(e-?\d)?|\/[1-9]\d{0,2})?$/);
  const outcomes = new Set<boolean>();
  fc.assert(
    fc.property(fc.array(spelling, { minLength: 1, maxLength: 4 }), (texts) => {
      const values = texts.map((text) => parseExact(text));
      const scale = values.reduce((common, value) => common * value.mul(common).d, 1n);
      const steps = values.map((value) => value.mul(scale)).map(({ s, n }) => s * n);
      const fits = [scale, ...steps].every((size) => size <= 2n ** 50n && -size <= 2n ** 50n);
      outcomes.add(fits);
      const numbers = new GridNumbers();
      const pushAll = () => texts.forEach((text) => numbers.pushSpelled(Buffer.from(text), 0, text.length));
      if (!fits) {
        expect(pushAll).toThrow(LimitError);
        return;
      }
      pushAll();
      expect([numbers.scale, ...numbers.view()]).toEqual([scale, ...steps].map(Number));
    }),
    { numRuns: 2000 },
  );
  expect(outcomes.size).toBe(2);
});
