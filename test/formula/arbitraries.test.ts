import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cnfFormula, p3satFormula } from '../../src/formula/arbitraries.js';
import { satisfies } from '../../src/formula/cnf.js';
import { assignments, components, obeysP3sat, solve } from './support.js';

const share = (items, holds) => items.filter(holds).length / items.length;

test('p3satFormula gives varied P3SAT formulas, about half of them unsatisfiable', async () => {
  const formulas = fc.sample(p3satFormula(), 300);
  expect(share(formulas, obeysP3sat)).toBe(1);
  const solutions = [];
  for (const formula of formulas) solutions.push(await solve(formula));
  expect(share(solutions, (solution) => solution === undefined)).toBeCloseTo(0.5, 0.7);
  expect(share(formulas, (formula) => components(formula) > 1)).toBeGreaterThan(0.15);
  expect(new Set(formulas.map(({ variables, clauses }) => `${variables} ${clauses.length}`)).size).toBeGreaterThan(80);
});

test('p3satFormula shrinks through P3SAT formulas to a small one', async () => {
  let invalid = 0;
  const { counterexample } = await fc.check(
    fc.asyncProperty(p3satFormula(), async (formula) => {
      if (!obeysP3sat(formula)) invalid++;
      return (await solve(formula)) !== undefined;
    }),
  );
  expect([invalid, counterexample[0].variables]).toEqual([0, 6]);
});

test('cnfFormula gives every odd kind of clause, and is often unsatisfiable without an empty one', () => {
  const formulas = fc.sample(cnfFormula(), 1000);
  const having = (holds) => share(formulas, ({ clauses }) => clauses.some(holds));
  expect(having((clause) => clause.length === 0)).toBeGreaterThan(0.02);
  expect(having((clause) => new Set(clause.map(Math.abs)).size > 3)).toBeGreaterThan(0.05);
  expect(having((clause) => clause.some((literal) => clause.includes(-literal)))).toBeGreaterThan(0.1);
  const isRefutable = (formula) =>
    formula.clauses.every((clause) => clause.length > 0) &&
    !assignments(formula.variables).some((values) => satisfies(formula, values));
  expect(share(formulas, isRefutable)).toBeGreaterThan(0.33);
});
