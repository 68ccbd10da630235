import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readInstance } from '../../src/files/read.js';
import { solve } from '../../src/solver/solve.js';
import { compareWithLattice } from '../solver/points/support.js';
import { root, scratch, shared, shell } from '../support/cli.js';

const has = (program: string) => spawnSync('which', [program]).status === 0;

test('the solver agrees with the lattice of quarters on larger polygons', async () => {
  const { betterThanVertices, fractions } = await compareWithLattice(5, 60);
  expect(Math.min(betterThanVertices, fractions)).toBeGreaterThan(3);
});

test.skipIf(!existsSync(shared)).each([
  ['general_40_1', '35/3'],
  ['general_200_1', '85/3'],
  ['general_1600_1', 340],
])('point guards in %s reach %s and no more', async (name, dispersion) => {
  const { polygon } = await readInstance(join(shared, `polygons/${name}.graphml.xz`));
  const answer = await solve(polygon, { pointGuards: true, proof: true });
  expect(answer).toMatchObject({ status: 'optimal', dispersion, proof: { strict: true, checked: true } });
});

test.skipIf(!has('cadical') || !has('drat-trim'))('outside programs find and check a proof', () => {
  const polygon = `${root}/test/solver/points/fixtures/thirds.wkt`;
  const lines = ['drat', 'lrat'].flatMap((format) => [
    `dagp solve ${polygon} --point-guards --solver cadical --proof P.${format} -o S.txt`,
    `dagp verify ${polygon} S.txt --proof P.${format}`,
    `dagp export ${polygon} --proof P.${format} -o P.cnf`,
    `${format === 'drat' ? 'drat-trim' : 'lrat-check'} P.cnf P.${format}`,
  ]);
  const { stdout, stderr } = shell(lines.join(' && '), scratch());
  expect(stderr).toBe('');
  expect(stdout.match(/these guards are optimal|[sc] VERIFIED/g)).toHaveLength(4);
});
