import fc from 'fast-check';
import { expect, test } from 'vitest';
import { p3satFormula } from '../../src/formula/arbitraries.js';
import { selfTest } from '../../src/pipeline/selftest.js';
import { expectRightBook } from '../reduction/book/support.js';
import { dagp, shared } from '../support/cli.js';
import { isSatisfiable } from '../support/satisfiable.js';

test('books of random formulas are equivalent and keep the gap, with and without turns', async () => {
  const met = new Set<string>();
  const distance = fc.noBias(fc.constantFrom(12, 13, 1000, 10 ** 9));
  await fc.assert(
    fc.asyncProperty(p3satFormula(), distance, fc.noBias(fc.nat(40)), async (formula, spacing, start) => {
      const status = isSatisfiable(formula.clauses) ? 'sat' : 'unsat';
      const turns = await expectRightBook(formula, status, spacing, [0, start]);
      for (const count of turns) met.add(`${status} ${Math.sign(count)}`);
    }),
    { numRuns: 60 },
  );
  expect(met).toEqual(new Set(['sat 0', 'sat 1', 'unsat 0', 'unsat 1']));
});

test.each(['book', 'tower'])('the %s passes the self-test, on formulas of both kinds', async (family) => {
  const { passed, satisfiable, unsatisfiable } = await selfTest({ family, runs: 30 });
  expect(passed).toBe(true);
  expect(Math.min(satisfiable, unsatisfiable)).toBeGreaterThan(3);
});

test('the book of uuf50-01.cnf is unsat', () => {
  const { stdout } = dagp(['check', `${shared}/cnf/uuf50-01.cnf`, '--family', 'book', '--json']);
  expect(JSON.parse(stdout)).toMatchObject({ polygon: 'unsat', equivalent: true });
});
