import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readInstance } from '../../src/files/read.js';
import { classify } from '../../src/geometry/classify.js';
import { equalsSat, expectWorstCase, reachesThree, reachesTwo, sweep } from '../offices/properties.js';
import { shared } from '../support/cli.js';
import '../support/seed.js';

const folder = join(shared, 'polygons');
const named = (pattern) => readdirSync(folder).filter((file) => pattern.test(file));

test('three phases reach 3 on random offices', () => fc.assert(reachesThree, sweep(5000)));

test('the wall walk reaches 2 on random offices', () => fc.assert(reachesTwo, sweep(3000)));

test('the dynamic program equals the SAT optimum on random offices', () => fc.assert(equalsSat, sweep(10_000)));

test.each(named(/^(general|simple)_/))('three phases reach 3 on %s', async (file) => {
  const { polygon } = await readInstance(join(folder, file));
  expect(expectWorstCase(polygon, 3).algorithm).toBe('three-phases');
});

test.each(named(/^srpg_/))('%s is not office-like', async (file) => {
  expect(classify((await readInstance(join(folder, file))).polygon).officeLike).toBe(false);
});
