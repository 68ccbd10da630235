import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFormula } from '../../src/files/read.js';
import { satisfies } from '../../src/formula/cnf.js';
import { carryBack, carryForward } from '../../src/formula/formula-map.js';
import { normalize } from '../../src/formula/normalize.js';
import { obeysP3sat, solve } from '../formula/support.js';
import { shared } from '../support/cli.js';

const sources = readFileSync(join(shared, 'cnf/SOURCES.tsv'), 'utf8').trim().split('\n').slice(1);

test.each(sources.map((line) => line.split('\t')))(
  '%s is %s, and so is its P3SAT form',
  async (file, status, variables, clauses) => {
    const source = await readFormula(join(shared, 'cnf', file));
    expect([source.variables, source.clauses.length]).toEqual([Number(variables), Number(clauses)]);
    const { formula, map } = normalize(source);
    expect(obeysP3sat(formula)).toBe(true);
    const solution = await solve(formula);
    expect(solution ? 'SAT' : 'UNSAT').toBe(status);
    if (!solution) return;
    expect(satisfies(source, carryBack(map, solution))).toBe(true);
    expect(satisfies(formula, carryForward(map, await solve(source)))).toBe(true);
  },
);

test('uf20-01.cnf needs at most 200 crossovers', async () => {
  expect(normalize(await readFormula(join(shared, 'cnf/uf20-01.cnf'))).crossings).toBeLessThanOrEqual(200);
});

test.each(readdirSync(join(shared, 'p3sat')))('%s is P3SAT as it stands', async (file) => {
  const source = await readFormula(join(shared, 'p3sat', file));
  expect(normalize(source, { strict: true }).formula).toBe(source);
});
