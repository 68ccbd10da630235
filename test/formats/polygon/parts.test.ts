import fc from 'fast-check';
import { expect, test } from 'vitest';
import { partsFromPoints } from '../../../src/geometry/rings.js';
import { partsOfBoxes } from '../../../src/geometry/union.js';
import { boxesFromPicture } from '../../support/polygons.js';
import { reading, refusal, shapeOf } from '../support.js';

const box = (x0: number, y0: number, x1: number, y1: number) => `${x0} ${y0}, ${x1} ${y0}, ${x1} ${y1}, ${x0} ${y1}`;
const multi = (...rings: string[]) => `MULTIPOLYGON (${rings.map((ring) => `((${ring}))`).join(', ')})`;
const [SMALL, LARGE] = [box(0, 0, 1, 1), box(2, 0, 5, 2)];

test('rings in any order and direction nest into the parts that their cells make', () => {
  const row = fc.array(fc.constantFrom('#', '.'), { minLength: 6, maxLength: 6 }).map((cells) => cells.join(''));
  const met = { several: 0, touching: 0 };
  fc.assert(
    fc.property(fc.array(row, { minLength: 6, maxLength: 6 }), fc.infiniteStream(fc.nat()), (rows, dice) => {
      // The frame makes islands of the parts that do not touch it.
      const framed = ['#'.repeat(9), ...[...rows, '......'].map((cells) => `#.${cells}#`), '#'.repeat(9)];
      const parts = partsOfBoxes(boxesFromPicture(framed));
      const rings = parts
        .flatMap(({ xs, ys, ringStarts, ringVertices }) =>
          Array.from(ringStarts.slice(1), (end, ring) =>
            Array.from(
              { length: end - ringStarts[ring] },
              (_, i) => ringVertices?.[ringStarts[ring] + i] ?? ringStarts[ring] + i,
            ).map((v) => [xs[v], ys[v]]),
          ),
        )
        .map((ring) => ({ ring: dice.next().value % 2 ? ring : ring.toReversed(), place: dice.next().value }))
        .toSorted((a, b) => a.place - b.place)
        .map(({ ring }) => ring);
      const starts = [0, ...rings.map((_, ring) => rings.slice(0, ring + 1).flat().length)];
      const nested = partsFromPoints({ points: Float64Array.from(rings.flat(2)), starts, scale: 1 });
      expect(nested.map(shapeOf).toSorted()).toEqual(parts.map(shapeOf).toSorted());
      met.several += Number(parts.length > 1);
      met.touching += Number(parts.some((part) => part.ringVertices));
    }),
    { numRuns: 100 },
  );
  expect(Math.min(met.several, met.touching)).toBeGreaterThan(10);
});

const asList = (ring: string) => `[[${ring.replaceAll(', ', '], [').replaceAll(/(\d) /g, '$1, ')}]]`;
test.each([
  multi(SMALL, LARGE),
  `POLYGON ((${SMALL}, 0 0))\nPOLYGON ((${LARGE}, 2 0))\n`,
  `{"type": "MultiPolygon", "coordinates": [[${asList(SMALL)}], [${asList(LARGE)}]]}`,
  `[${asList(SMALL)}, ${asList(LARGE)}]`,
  `id,WKT\n1,"POLYGON ((${SMALL}))"\n2,"POLYGON ((${LARGE}))"\n`,
  `<svg><polygon points="${SMALL}"/><polygon points="${LARGE}"/></svg>`,
])('separate polygons are listed, and one can be chosen: %j', async (text) => {
  expect(await refusal(text)).toBe(
    "the file holds 2 separate polygons; choose one with part: 2 or part: 'largest': " +
      'part 2 at (2, 0) has area 6 and 4 vertices; part 1 at (0, 0) has area 1 and 4 vertices',
  );
  expect(await reading(text, { part: 1 })).toEqual({ shape: SMALL, warnings: [] });
  expect(await reading(text, { part: 'largest' })).toEqual({ shape: LARGE, warnings: [] });
  expect(await refusal(text, { part: 3 })).toBe('there is no part 3: the file holds 2 polygons');
});

test('the largest part has the most floor, not the most vertices or the widest outline', async () => {
  const text = `MULTIPOLYGON (((${box(10, 0, 15, 5)}), (${box(11, 1, 14, 4)})), ((${box(0, 0, 6, 3)})))`;
  expect((await reading(text, { part: 'largest' })).shape).toBe(box(0, 0, 6, 3));
});

test('a part is read even if another is slanted, overlaps it or lies within it', async () => {
  for (const other of ['9 9, 10 9, 9 10', box(1, 1, 3, 3), box(2.5, 0.5, 3, 1), box(5, 0, 6, 2)]) {
    expect(await reading(multi(other, LARGE), { part: 'largest' })).toEqual({ shape: LARGE, warnings: [] });
  }
});

test('a polygon without points is no part', async () => {
  const text = `{"type": "MultiPolygon", "coordinates": [[[]], [${asList(SMALL)}], []]}`;
  expect(await reading(text)).toEqual({ shape: SMALL, warnings: [] });
});

test('polygons that touch at a corner are one', async () => {
  expect(await reading(multi(SMALL, box(1, 1, 2, 2)))).toEqual({
    shape: '0 0, 1 0, 1 1, 2 1, 2 2, 1 2, 1 1, 0 1',
    warnings: ['polygons that touch at a corner are read as one'],
  });
});

test('only the ten largest parts are listed', async () => {
  expect(await refusal('#.'.repeat(13), { floor: '#' })).toMatch(/part 10 at \(18, 0\) [^;]*; 3 more are no larger$/);
});

test.each([0, 1.5, 'biggest'])('the part %j is refused', async (part) => {
  expect(await refusal(multi(SMALL), { part })).toContain('part: expected a number from 1 up, or largest');
});
