import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFormula } from '../../src/files/read.js';
import { compile } from '../../src/pipeline/compile.js';
import { solve } from '../../src/solver/solve.js';
import { posed } from '../solver/support.js';
import { shared } from '../support/cli.js';

test.skipIf(!existsSync(join(shared, 'satlib'))).each([
  ['uf100-01', 'sat', 1],
  ['jnh2', 'unsat', 2],
  ['par16-1-c', 'sat', 4],
  ['bf0432-007', 'unsat', 5],
  ['hanoi4', 'sat', 7],
])('the bare hall of %s is %s in pose %i', async (name, status, symmetry) => {
  const { polygon } = await compile(await readFormula(join(shared, 'satlib', `${name}.cnf`)), { family: 'hall' });
  expect((await solve(posed(polygon, symmetry), { distance: 6 })).status).toBe(status);
});
