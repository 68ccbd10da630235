import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readInstance } from '../../src/files/read.js';
import { classify } from '../../src/geometry/classes/classify.js';
import { equalsSat, expectWorstCase, reachesThree, reachesTwo } from '../solver/offices/properties.js';
import { shared } from '../support/cli.js';
import '../support/seed.js';

// OFFICES=50000 sets the number of offices, so there is no time limit.
describe('on random offices', { timeout: 0 }, () => {
  const sweep = (property, runs) => fc.assert(property, { numRuns: Number(process.env.OFFICES ?? runs) });
  test('three phases reach 3', () => sweep(reachesThree, 5000));
  test('the wall walk reaches 2', () => sweep(reachesTwo, 3000));
  test('the dynamic program equals the SAT optimum', () => sweep(equalsSat, 10_000));
});

const folder = join(shared, 'polygons');

describe.skipIf(!existsSync(folder))('on public polygons', () => {
  async function eachPolygon(pattern, check) {
    const files = readdirSync(folder).filter((file) => pattern.test(file));
    expect(files).not.toEqual([]);
    for (const file of files) check((await readInstance(join(folder, file))).polygon, file);
  }

  test("three phases reach 3 on each of the authors' offices", () =>
    eachPolygon(/^(general|simple)_/, (polygon, file) => {
      expect(expectWorstCase(polygon, 3).phases, file).toBeDefined();
    }));

  test('no Salzburg polygon is office-like', () =>
    eachPolygon(/^srpg_/, (polygon, file) => expect(classify(polygon).officeLike, file).toBe(false)));
});
