import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readInstance } from '../../src/files/read.js';
import { touchingPoints } from '../../src/geometry/polygon.js';
import { solve } from '../../src/solver/solve.js';
import { shared } from '../support/cli.js';

const rows = readFileSync(join(shared, 'maps/optima.tsv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((row) => row.split('\t'));
const largestPart = async (file: string) =>
  (await readInstance(join(shared, 'maps', file), { part: 'largest', warn: expect.unreachable })).polygon;

test.each(rows)(
  '%s has %s parts, the largest with %s vertices and %s touching points',
  async (file, parts, vertices, touching) => {
    const polygon = await largestPart(file);
    expect([polygon.xs.length, touchingPoints(polygon).length]).toEqual([Number(vertices), Number(touching)]);
    await expect(readInstance(join(shared, 'maps', file), { part: 99 })).rejects.toThrow(`holds ${parts} polygon`);
  },
);

test.each(rows.filter((row) => /^\d+$/.test(row[4])).map((row) => [row[0], Number(row[4])]))(
  '%s has the optimum %i',
  async (file, dispersion) => {
    expect(await solve(await largestPart(file))).toMatchObject({ status: 'optimal', dispersion });
  },
);
