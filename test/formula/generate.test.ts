import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, LimitError } from '../../src/support/errors.js';
import { satisfies } from '../../src/formula/cnf.js';
import { generateFormula } from '../../src/formula/generate.js';
import { createSatSolver } from '../../src/solver/sat.js';
import { components, obeysP3sat, solve } from './support.js';

test.each([
  ['random', 6, 200, 40],
  ['random', 640, 1500, 2],
  ['pigeonhole', 9, 120, 40],
  ['tseitin', 216, 1000, 6],
])('%s formulas are connected P3SAT, of the size and status asked for', async (kind, min, max, numRuns) => {
  await fc.assert(
    fc.asyncProperty(fc.integer({ min, max }), fc.nat(), async (variables, seed) => {
      for (const status of ['sat', 'unsat']) {
        const formula = generateFormula({ variables, seed, status, kind });
        expect([formula.variables, obeysP3sat(formula), components(formula)]).toEqual([variables, true, 1]);
        if (status === 'sat') expect(satisfies(formula, formula.assignment)).toBe(true);
        else expect(await solve(formula)).toBeUndefined();
      }
    }),
    { numRuns },
  );
});

test.each([2, 3, 4, 5])('%i variables give a satisfiable formula whatever the seed', (variables) => {
  const formula = generateFormula({ variables, seed: 1 });
  expect([formula.variables, obeysP3sat(formula), satisfies(formula, formula.assignment)]).toEqual([
    variables,
    true,
    true,
  ]);
});

test.each([
  ['random', 150],
  ['random', 700],
  ['pigeonhole', 110],
  ['tseitin', 330],
])('a minimal core of an unsatisfiable %s formula of %i variables is nearly all of it', async (kind, variables) => {
  const { clauses } = generateFormula({ variables, seed: 5, status: 'unsat', kind });
  const solver = await createSatSolver();
  const selector = (index) => variables + 1 + index;
  clauses.forEach((clause, index) => solver.addClause([...clause, -selector(index)]));
  let core = [...clauses.keys()];
  for (const index of clauses.keys()) {
    const rest = core.filter((other) => other !== index);
    if (solver.solve({ assumptions: rest.map(selector) }) === 'unsat') core = rest;
  }
  solver.dispose();
  expect(core.length / clauses.length).toBeGreaterThan(0.95);
});

test('the seed decides the formula and, by default, its status', () => {
  const [first, again, second] = [4, 4, 5].map((seed) => generateFormula({ variables: 50, seed }));
  expect(first).toEqual(again);
  expect(first.clauses).not.toEqual(second.clauses);
  expect([first.status, second.status]).toEqual(['sat', 'unsat']);
});

test.each([
  [{ variables: 5, status: 'unsat' }, InputError],
  [{ variables: 1 }, InputError],
  [{ variables: 100, kind: 'tseitin' }, InputError],
  [{ variables: 10, kind: 'toString' }, InputError],
  [{ variables: 10, status: 'maybe' }, InputError],
  [{ variables: 1e9 }, LimitError],
])('%j is refused', (options, error) => {
  expect(() => generateFormula({ seed: 0, ...options })).toThrow(error);
});
