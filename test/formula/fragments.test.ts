import { expect, test } from 'vitest';
import { isTrue, satisfies } from '../../src/formula/cnf.js';
import { carryForward, signalOf } from '../../src/formula/formula-map.js';
import { CROSSOVER_VARIABLES } from '../../src/formula/crossovers.js';
import { crossover, falseStub, freeStub, ring } from '../../src/formula/fragments.js';
import { incidenceGraph } from '../../src/formula/incidence.js';
import { P3satBuilder } from '../../src/formula/p3sat-builder.js';
import { isPlanar } from '../../src/graph/planarity/planarity.js';
import { assignments } from './support.js';

const [A, B] = [signalOf(1), signalOf(2)];

const FRAGMENTS = [
  ['crossover', (out) => crossover(out, A, B), (a, b) => [a, b, !a, !b]],
  ['ring of two', (out) => ring(out, A, [1, -1]), (a) => [a, !a]],
  ['ring of five', (out) => ring(out, A, [1, -1, -1, 1, -1]), (a) => [a, !a, !a, a, !a]],
  ['free stub', (out) => [freeStub(out, A, 0)], (a) => [a]],
  ['false stub', (out) => [falseStub(out)], () => [false]],
];

function build(make) {
  const out = new P3satBuilder(2);
  const stubs = make(out);
  return { stubs, ...out.finish() };
}

test.each(FRAGMENTS)('%s: no assignment at all gives more than the truth table', (_, make, table) => {
  const { stubs, formula } = build(make);
  const rows = assignments(2).map(([a, b]) => table(a, b));
  const models = assignments(formula.variables).filter((values) => satisfies(formula, values));
  expect(models.length).toBeGreaterThan(0);
  for (const model of models) {
    expect(rows.some((row) => stubs.every((stub, i) => row[i] || !isTrue(stub, model)))).toBe(true);
  }
});

test.each(FRAGMENTS)('%s: its circuit reaches every row of the table', (_, make, table) => {
  const { stubs, formula, map } = build(make);
  for (const [a, b] of assignments(2)) {
    const values = carryForward(map, [a, b]);
    expect(satisfies(formula, values)).toBe(true);
    expect(stubs.map((stub) => isTrue(stub, values))).toEqual(table(a, b));
  }
});

test.each(FRAGMENTS)('%s: with its stubs, each variable is once positive and twice negative', (_, make) => {
  const { stubs, formula } = build(make);
  const wanted = Array.from({ length: formula.variables }, (_, i) => [i + 1, -i - 1, -i - 1]).flat();
  const byValue = (a, b) => a - b;
  expect([...formula.clauses.flat(), ...stubs].sort(byValue)).toEqual(wanted.sort(byValue));
});

test('the crossover is planar with its stubs outside in their order, and in no other', () => {
  const { stubs, formula } = build((out) => crossover(out, A, B));
  expect(formula.variables).toBe(CROSSOVER_VARIABLES);
  const fitsInWheel = (order) => {
    const rim = (i) => formula.variables + 1 + (i % 4);
    const hub = formula.variables + 5;
    const wheel = order.flatMap((stub, i) => [
      [stubs[stub], rim(i)],
      [rim(i), rim(i + 1)],
      [rim(i), hub],
    ]);
    return isPlanar(incidenceGraph({ variables: hub, clauses: [...formula.clauses, ...wheel] }));
  };
  expect(
    [
      [0, 1, 2, 3],
      [0, 2, 1, 3],
      [0, 1, 3, 2],
    ].map(fitsInWheel),
  ).toEqual([true, false, false]);
});
