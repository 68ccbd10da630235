import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSolution } from '../../../src/formats/solution/parse-solution.js';
import { writeSolution } from '../../../src/formats/json/solution-writer.js';
import { parseInstance } from '../../../src/formats/polygon/parse-instance.js';
import { formatExact, parseExact } from '../../../src/geometry/exact.js';
import { describeVertex } from '../../../src/geometry/polygon.js';
import { LimitError } from '../../../src/support/errors.js';
import { floors } from '../../support/polygons.js';
import { fixture, reading, refusal, ringsOf, textOf } from '../support.js';

const wkt = (...rings: string[]) => `POLYGON (${rings.map((ring) => `(${ring})`).join(', ')})`;

test('noise in the last digits goes, wherever the polygon lies', () =>
  fc.assert(
    fc.asyncProperty(
      floors(4),
      fc.constantFrom(0.1, 0.07, 30.5),
      fc.constantFrom(0, 0.3, -500_000, 5_700_000),
      fc.infiniteStream(fc.integer({ min: -3, max: 3 })),
      async (shape, unit, origin, ulps) => {
        const rings = ringsOf({ ...shape, scale: 1 }) as number[][][];
        const each = (convert) => rings.map((ring) => ring.map((point) => point.map(convert)));
        const noisy = each((value) => (origin + value * unit) * (1 + ulps.next().value * Number.EPSILON));
        const { polygon } = await parseInstance(JSON.stringify({ type: 'Polygon', coordinates: noisy }));
        expect(ringsOf(polygon)).toEqual(
          each((value) => formatExact(parseExact(unit).mul(value).add(parseExact(origin)))),
        );
      },
    ),
    { numRuns: 60 },
  ));

test.each([
  ['a half', '1.0000000000049998', '1.0000000000050002'],
  ['the threshold just below a half', '1.0000000000049714', '1.0000000000049718'],
])('two copies of a number stay together across %s', async (_, low, high) => {
  const { polygon } = await parseInstance(wkt(`0 0, ${low} 0, ${high} 2, 0 2`));
  expect(ringsOf(polygon)[0].map(([x]) => x)).toEqual([0, '100000000001/100000000000', '100000000001/100000000000', 0]);
});

test('rounding is announced and recorded, and guards may keep their noise', async () => {
  const warnings: string[] = [];
  const { polygon } = await parseInstance(fixture('inputs/utm.wkt'), { warn: (line) => warnings.push(line) });
  expect(warnings).toEqual([
    expect.stringMatching(/^rounded the coordinates to multiples of 0.00001, .*round: 'none'/),
  ]);
  expect(describeVertex(polygon, 1)).toBe('(500000.7, 5700000)');
  const saved = JSON.parse(textOf(writeSolution({ polygon, answer: { guards: [1] } })));
  expect(saved).toEqual({ version: 1, roundedTo: '1/100000', guards: [['5000007/10', 5_700_000]] });
  expect(await parseSolution('[[500000.700000000011642, 5700000]]', polygon)).toEqual({ guards: [1] });
  await expect(parseSolution('[[500000.7001, 5700000]]', polygon)).rejects.toThrow('(500000.7001, 5700000), is not');
});

test('a solution of a rounded polygon says how it was rounded', async () => {
  const { polygon } = await parseInstance(wkt('0 0, 1.1 0, 1.1 1, 0 1'));
  await expect(parseSolution('{"roundedTo": "1/2", "guards": [[1, 0]]}', polygon)).rejects.toThrow(
    "solved with round: '0.5'",
  );
});

test('what is a polygon as it stands is never rounded', async () => {
  const { polygon } = await parseInstance(wkt('0 0, 1.00000000000001 0, 1.00000000000001 1, 0 1'));
  expect(polygon).toMatchObject({ scale: 1e14, decimal: true });
  expect(polygon.roundedTo).toBeUndefined();
});

test('ratios stay ratios in messages', async () => {
  expect(describeVertex((await parseInstance(wkt('0 0, 1/2 0, 0.5 1, 0 1'))).polygon, 1)).toBe('(1/2, 0)');
});

test.each([
  ['0.1', '0 0, 0.15 0, 0.24 0.96, -0.04 1', '0 0, 1/5 0, 1/5 1, 0 1'],
  ['1/3', '0 0, 0.3333 0, 0.33 0.667, 0 0.67', '0 0, 1/3 0, 1/3 2/3, 0 2/3'],
  [5, '1 1, 9 0, 11 14, 0 16, 0.5 0.5', '0 0, 10 0, 10 15, 0 15'],
  ['1e-13', '0 0, 0.30000000000000004 0, 0.3 1, 0 1', '0 0, 3/10 0, 3/10 1, 0 1'],
])('the step %s is used without a word', async (round, ring, shape) => {
  expect(await reading(wkt(ring), { round })).toEqual({ shape, warnings: [] });
});

test('a step that moves nothing keeps the whole instance, and one that does drops its rooms', async () => {
  const text = '{"outer": [[0, 0], [3, 0], [3, 4], [0, 4]], "rooms": [[0, 0, 3, 4]], "distance": 2}';
  expect(await parseInstance(text, { round: 0.5 })).toEqual(await parseInstance(text));
  expect(Object.keys(await parseInstance(text, { round: 2 }))).toEqual(['polygon', 'distance']);
  expect((await reading(text, { round: 2 })).warnings).toEqual(['ignored "rooms", as the boundary was rounded']);
});

const HOLE = '1 1, 1 2, 2 2, 2 1';
test.each([
  [wkt('0 0, 5 0, 5 1e-16, 9 1e-16, 9 4, 0 4'), undefined, 'to 0.00000000001, the corners near (5, 1e-16) merge'],
  [wkt('5 0.1, 9 0.1, 9 4, 0 4, 0 0, 5 0'), 1, 'to 1, the corners near (5, 0.1) merge'],
  [wkt('0 0, 3.9 0, 3.9 0.1, 4 0.1, 4 4, 0 4'), 1, 'the corners near (4, 0.1) merge'],
  [wkt('0 0, 4 0, 4 4, 0 4', '1 0.2, 1 2, 2 2, 2 0.2'), 1, 'to 1, hole 1 shares an edge with the outer ring at (1, 0)'],
  [wkt('0 0, 9 0, 9 9, 0 9', HOLE), 10, 'to 10, hole 1 has fewer than 4 corners'],
  [wkt('0 0, 0.7000000000000001 0, 0.9 1, 0 1'), undefined, 'the edge from (0.7, 0) to (0.9, 1) is slanted'],
  [wkt('0 0, 7 0.00003, 7 1, 0 1'), undefined, "horizontal or vertical; round: '0.0001' mends that"],
  [wkt('0 0, 7 0.00000000000001, 7 1, 0 1'), 'none', 'to (7, 0.00000000000001) is slanted'],
  [wkt('0 0, 10000000000000 1, 10000000000000 900, 0 900'), undefined, 'to (10000000000000, 1) is slanted'],
  [wkt(HOLE), 0, 'round: expected a step above 0, or none, but found "0"'],
  [wkt(HOLE), 'fine', 'round: expected a number'],
])('%s with the step %s is refused', async (text, round, message) => {
  expect(await refusal(text, { round })).toContain(message);
});

test.each([
  [fixture('inputs/floats.wkt'), 'none'],
  [wkt('0 0, 1/3 0, 1/3 0.7000000000000001, 0 0.7'), undefined],
  [wkt('0 0, 0.7000000000000001 0, 0.7 1/3, 0 1/3'), undefined],
  [wkt('0 0, 0.7000000000000001 0, 0.7 1, 0 1'), '1e-20'],
  [wkt(HOLE), '1e399'],
  [wkt('0 0, 1e399 0, 1e399 1, 0 1'), 1],
])('what may not or cannot be rounded meets the limit %#', (text, round) =>
  expect(parseInstance(text, { round })).rejects.toThrow(LimitError),
);
