import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonList } from '../../../src/formats/json/writer.js';
import { RowWriter } from '../../../src/formats/json/row-writer.js';
import { fromGrid, MAX_COORDINATE } from '../../../src/geometry/exact.js';
import { textOf } from '../support.js';

const steps = fc.oneof(
  fc.integer({ min: -MAX_COORDINATE, max: MAX_COORDINATE }),
  fc.integer({ min: -1100, max: 1100 }),
  fc.constantFrom(-0, 1e9 - 1, 1e9, 2 ** 31 - 1, 2 ** 31, -(2 ** 31), 2 ** 32),
);
const scales = fc.oneof(fc.constantFrom(1, 2, 12, 194), fc.integer({ min: 1, max: MAX_COORDINATE }));

function expectSameText(rows: number[][], scale: number) {
  const writer = new RowWriter(scale);
  const fast = writer.list(rows.length, 3, '  ', (i) => writer.integer(rows[i][0]).length(rows[i][1]));
  const slow = jsonList(rows.length, (i) => JSON.stringify([rows[i][0], fromGrid(rows[i][1], scale)]), 3, '  ');
  expect(textOf(fast)).toBe(textOf(slow));
}

test('rows are spelled as JSON.stringify spells them', () => {
  fc.assert(fc.property(fc.array(fc.tuple(steps, steps)), scales, expectSameText), { numRuns: 1000 });
});

test('a list may span many blocks', () => expectSameText(fc.sample(fc.tuple(steps, steps), 20_000), 194));
