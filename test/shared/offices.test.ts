import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readInstance } from '../../src/files/read.js';
import { classify } from '../../src/geometry/classify.js';
import { equalsSat, expectWorstCase, reachesThree, reachesTwo } from '../offices/properties.js';
import { shared } from '../support/cli.js';

const folder = join(shared, 'polygons');
const named = (pattern) => readdirSync(folder).filter((file) => pattern.test(file));

test('three phases reach 3 on 5,000 offices', () => fc.assert(reachesThree, { numRuns: 5000 }));

test('the wall walk reaches 2 on 3,000 offices', () => fc.assert(reachesTwo, { numRuns: 3000 }));

test('the dynamic program equals the SAT optimum on 10,000 offices', () => fc.assert(equalsSat, { numRuns: 10_000 }));

test.each(named(/^(general|simple)_/))('three phases reach 3 on %s', async (file) => {
  const { polygon } = await readInstance(join(folder, file));
  expect(expectWorstCase(polygon, 3).algorithm).toBe('three-phases');
});

test.each(named(/^srpg_/))('%s is not office-like', async (file) => {
  expect(classify((await readInstance(join(folder, file))).polygon).officeLike).toBe(false);
});
