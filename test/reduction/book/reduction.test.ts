import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFormula, readInstance, readSolution } from '../../../src/files/read.js';
import { parseInstance } from '../../../src/formats/polygon/parse-instance.js';
import { p3satFormula } from '../../../src/formula/arbitraries.js';
import { isTrue, satisfies } from '../../../src/formula/cnf.js';
import { generateFormula } from '../../../src/formula/generate.js';
import { classFault } from '../../../src/geometry/classes/promised.js';
import { check } from '../../../src/pipeline/check.js';
import { compile } from '../../../src/pipeline/compile.js';
import { extract } from '../../../src/pipeline/extract.js';
import { bookVertices, layOutBook, Shape } from '../../../src/reduction/book/layout.js';
import { orderLines } from '../../../src/reduction/book/order.js';
import { pagesOf } from '../../../src/reduction/book/pages.js';
import { BOOK, bookOf, guardsInBook, officeOf } from '../../../src/reduction/book/reduction.js';
import { guardsForAssignment } from '../../../src/reduction/solution-maps.js';
import { solve } from '../../../src/solver/solve.js';
import { verify } from '../../../src/solver/verify.js';
import { bruteForce } from '../../support/brute-force.js';
import { root } from '../../support/cli.js';
import { expectRightBook, stored } from './support.js';

// prettier-ignore
const PAIR = { variables: 2, clauses: [[1, 2], [-1, -2], [-1, -2]] };

test('in the order of the lines, no two variables and no two clauses interleave', () => {
  const interleaves = (owners: number[]) =>
    owners.some((a, i) =>
      owners.some((b, j) => i < j && a !== b && owners.indexOf(a, j) > 0 && owners.includes(b, owners.indexOf(a, j))),
    );
  fc.assert(
    fc.property(p3satFormula(), (formula) => {
      const order = orderLines(formula);
      const uses = formula.clauses.flatMap((clause, index) => clause.map((literal) => [Math.abs(literal), index]));
      expect(order.toSorted((a, b) => a - b)).toEqual([...uses.keys()]);
      for (const page of [0, 1]) expect(interleaves(order.map((line) => uses[line][page]))).toBe(false);
    }),
    { numRuns: 20 },
  );
});

test("by the definitions alone, an assignment's guards keep their distance and see all but violated clauses", () => {
  // This order gives both variables a turn.
  const book = layOutBook(pagesOf(PAIR, [2, 0, 4, 5, 1, 3]), 13);
  expect(book.lines).toHaveLength(10);
  const { polygon } = officeOf(book);
  const slow = bruteForce(polygon);
  for (const values of [0, 1, 2, 3].map((bits) => [(bits & 1) > 0, (bits & 2) > 0])) {
    const guards = guardsInBook(book, values).map(([x, y]) =>
      slow.vertices.find((v) => polygon.xs[v] === x && polygon.ys[v] === y),
    );
    const violated = book.right.filter(({ clause }) =>
      PAIR.clauses[clause - 1]?.every((each) => !isTrue(each, values)),
    );
    expect(slow.dispersion(guards)).toBeGreaterThanOrEqual(13);
    expect(new Set(slow.unseen(guards))).toEqual(new Set(violated.map((each) => new Shape(book, each).peepholes[0])));
  }
});

test.each([
  ['sat', 12],
  ['unsat', 10 ** 9],
])('a %s book at the distance %d is equivalent, and works from its file, with a turn too', async (status, distance) => {
  const { variables, clauses } = generateFormula({ variables: 7, seed: 1, status });
  const turns = await expectRightBook({ variables, clauses }, status, distance, [0, 2]);
  expect(turns.map(Math.sign)).toEqual([0, 1]);
});

test.each([
  ['no clause', [], 'sat'],
  ['unit clauses', [[1], [-2]], 'sat'],
  ['an empty clause', [[]], 'unsat'],
])('a formula with %s has a book', async (_, clauses, polygon) => {
  expect(await check({ variables: 2, clauses }, { family: 'book' })).toMatchObject({ polygon, equivalent: true });
});

test.each([7, 100, 5000])('a generated formula of %d variables takes under 80 vertices for each', (variables) => {
  const formula = generateFormula({ variables, seed: 1 });
  expect(bookVertices(pagesOf(formula, orderLines(formula))) / variables).toBeLessThan(80);
});

test('a distance that is too small or too large, and a book that is too large, are refused', async () => {
  const book = (options) => compile(PAIR, { family: 'book', ...options });
  await expect(book({ distance: 11 })).rejects.toThrow('the book needs 12 or more');
  await expect(book({ maxVertices: 100 })).rejects.toThrow('an estimated 120 vertices or more');
  await expect(book({ maxVertices: 125 })).rejects.toThrow(/would have 1\d\d vertices/);
  const large = generateFormula({ variables: 200, seed: 1 });
  await expect(compile(large, { family: 'book', distance: 10 ** 12 })).rejects.toThrow('more than 2^49 across');
});

test('the dynamic program refuses a book, and says why none is to be expected', async () => {
  const { polygon } = await compile(PAIR, { family: 'book' });
  await expect(solve(polygon, { method: 'dp' })).rejects.toThrow(/are dependent.*NP-hard even without holes/);
});

test('a stored book opens whole, with an order that the compiler would not choose', async () => {
  const folder = `${root}/test/formats/fixtures/version-4`;
  const instance = await readInstance(`${folder}/book.json`, { warn: expect.unreachable });
  const { source, formula, layout } = instance.provenance;
  expect(source).toEqual(await readFormula(`${root}/formulas/paper.cnf`));
  expect(layout).not.toEqual(orderLines(formula));
  expect(instance).toMatchObject(officeOf(bookOf(instance.provenance)));
  expect(classFault(instance.polygon, BOOK.promises)).toBeUndefined();
  const { guards } = await readSolution(`${folder}/book.solution.json`, instance.polygon);
  const values = extract(instance, guards);
  expect(satisfies(source, values)).toBe(true);
  expect(verify(instance.polygon, guardsForAssignment(instance, values), 15).valid).toBe(true);
});

test.each([
  [{ layout: undefined }, 'the field "layout" is missing'],
  [{ layout: [0, 1, 2] }, 'provenance.layout: expected each of the 6 lines once'],
  [{ layout: [0, 1, 2, 3, 4, 4] }, 'provenance.layout: expected each of the 6 lines once'],
  [{ layout: [0, 1, 2, 3, 4, 'x'] }, 'expected a whole number'],
  [{ layout: [0, 1, 2, 3, 4, 5] }, 'provenance.layout: the lines of variable 1 and variable 2 interleave'],
  [{ layout: [0, 2, 4, 1, 3, 5] }, 'provenance.layout: the lines of clause 1 and clause 3 interleave'],
  [{ spacing: 11 }, 'provenance.spacing: a book needs 12 or more'],
  [{ formula: { ...PAIR, clauses: PAIR.clauses.with(1, [1, -2]) } }, 'provenance.formula: it is not P3SAT: variable 1'],
])('a stored book with %j is refused for that', async (change, message) => {
  const file = JSON.parse(stored(await compile(PAIR, { family: 'book' })));
  const edited = { ...file, provenance: { ...file.provenance, ...change } };
  await expect(parseInstance(JSON.stringify(edited))).rejects.toThrow(message);
});
