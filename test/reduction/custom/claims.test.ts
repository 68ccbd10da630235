import { expect, test } from 'vitest';
import { check, compile, solveFormula } from '../../../src/index.js';
import { selfTest } from '../../../src/testing.js';
import { altered, ladder, SAT, UNSAT } from './support.js';

test('the example passes on both kinds of formula', async () => {
  const result = await selfTest({ reduction: ladder, runs: 12, distance: 9 });
  expect(result).toMatchObject({ family: 'custom', reduction: 'ladder', passed: true });
  expect(Math.min(result.satisfiable, result.unsatisfiable)).toBeGreaterThan(2);
});

test.each([
  ['promises', SAT, { promises: ['office'] }, 'out of its class: it is not office-like'],
  ['promises', SAT, { promises: ['hole-free'] }, 'out of its class: it has 3 holes'],
  ['gap', UNSAT, { result: () => ({ gap: 5 }) }, 'the polygon has guards at the gap 5'],
  ['distance', UNSAT, { result: () => ({ distance: 5, gap: 5, assignment: null }) }, 'unsat, but the polygon is sat'],
  [
    'guards',
    SAT,
    { result: ({ guards }) => ({ guards: (values) => guards(values).slice(0, -1) }) },
    /no guard sees the area .*; see the notch of C1$/,
  ],
  [
    'guards',
    SAT,
    { result: ({ guards, holes }) => ({ guards: (values) => [...guards(values), holes[0][0]] }) },
    /apart, which is less than 6; see the hook of x1 in C1$/,
  ],
  [
    'guards',
    SAT,
    { result: ({ guards }) => ({ guards: (values) => [...guards(values), ['1/2', 7]] }) },
    '(1/2, 7) is not a vertex; see the switch of x1',
  ],
  ['assignment', SAT, { result: () => ({ assignment: () => [true, true] }) }, 'it violates C2; see the notch of C2'],
])('check finds that the claim "%s" fails', async (claim, formula, change, message) => {
  const { equivalent, failures, problems } = await check(formula, { reduction: altered(change) });
  expect([equivalent, failures!.map((failure) => failure.claim)]).toEqual([false, [claim]]);
  expect(problems[0]).toMatch(message);
});

test('a reduction with no solution maps is checked for its answer, and no assignment is claimed', async () => {
  const reduction = altered({ result: () => ({ guards: undefined, assignment: undefined }) });
  const { equivalent, guards, assignment } = await check(SAT, { reduction });
  expect([equivalent, guards!.length > 0, assignment]).toEqual([true, true, undefined]);
});

test.each([
  ['drops a clause', { formula: ({ variables, clauses }) => ({ variables, clauses: clauses.slice(0, -1) }) }],
  ['drops its second clause', { formula: (given) => ({ ...given, clauses: given.clauses.toSpliced(1, 1) }) }],
  ['keeps first literals', { formula: (given) => ({ ...given, clauses: given.clauses.map((c) => c.slice(0, 1)) }) }],
  ['forgets a guard', { result: ({ guards }) => ({ guards: (values) => guards(values).slice(0, -1) }) }],
])('the failure of a reduction that %s shrinks to three literals', async (_, change) => {
  const { failure } = await selfTest({ reduction: altered(change), seed: 2 });
  const { variables, clauses } = failure!.formula;
  expect(clauses.flat().length).toBeLessThanOrEqual(3);
  expect(variables).toBeLessThanOrEqual(2);
  expect(failure!.check.instance.provenance.source).toEqual(failure!.formula);
});

test('with p3sat, reduce gets the normal form and the rotation of a plane drawing', async () => {
  let given;
  const reduction = altered({ input: 'p3sat', formula: (formula) => (given = formula) });
  const source = {
    variables: 3,
    clauses: [
      [1, 2, 3],
      [-1, -2, 3],
      [1, -2, -3],
    ],
  };
  const { equivalent, assignment } = await check(source, { reduction });
  expect([equivalent, assignment!.length]).toEqual([true, 3]);

  // By Euler's formula, a connected drawing is plane exactly if it has this many faces.
  const { variables, clauses, rotation } = given;
  const after = (list, item) => list[(list.indexOf(item) + 1) % list.length];
  const edges = new Set<string>(
    clauses.flatMap((clause, c) => clause.map((literal) => `${Math.abs(literal)} ${c + 1}`)),
  );
  const expected = 2 - variables - clauses.length + edges.size;
  let faces = 0;
  for (const first of edges) {
    faces++;
    for (let [v, c] = first.split(' ').map(Number); edges.delete(`${v} ${c}`);) {
      v = after(rotation.clauses[c - 1].map(Math.abs), v);
      c = after(rotation.variables[v - 1], c);
    }
  }
  expect(faces).toBe(expected);
});

test('overlapping boxes give their union', async () => {
  const reduce = () => ({
    boxes: [
      [0, 0, 3, 1],
      [0, 0, 1, 2.5],
      [0, 0, 1, 1],
    ],
    distance: 1,
  });
  const { polygon } = await compile(SAT, { reduction: { name: 'ell', reduce } });
  expect([[...polygon.xs], [...polygon.ys], polygon.scale]).toEqual([[0, 6, 6, 2, 2, 0], [0, 0, 2, 2, 5, 5], 2]);
});

test('a plain formula is decided', async () => {
  expect(await solveFormula(SAT)).toEqual({ status: 'sat', assignment: [false, true] });
  expect(await solveFormula(UNSAT)).toEqual({ status: 'unsat' });
});
