import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readInstance, readSolution } from '../../../src/files/read.js';
import { writeInstance } from '../../../src/formats/json/instance-writer.js';
import { parseInstance } from '../../../src/formats/polygon/parse-instance.js';
import { cnfFormula } from '../../../src/formula/arbitraries.js';
import { isTrue, satisfies } from '../../../src/formula/cnf.js';
import { check } from '../../../src/pipeline/check.js';
import { compile } from '../../../src/pipeline/compile.js';
import { extract } from '../../../src/pipeline/extract.js';
import { hallOf, hallVertices, reduceToHall } from '../../../src/reduction/hall/reduction.js';
import { assignmentForGuards, guardsForAssignment } from '../../../src/reduction/solution-maps.js';
import { solve } from '../../../src/solver/solve.js';
import { InputError, LimitError } from '../../../src/support/errors.js';
import { bruteForce } from '../../support/brute-force.js';
import { root } from '../../support/cli.js';
import { isSatisfiable } from '../../support/satisfiable.js';

const distance = fc.noBias(fc.constantFrom(6, 6, 7, 11, 1000, 10 ** 9));
const literal = fc.noBias(fc.constantFrom(1, -1, 2, -2));
const clause = fc.oneof({ arbitrary: fc.array(literal, { minLength: 1, maxLength: 3 }), weight: 9 }, fc.constant([]));
/** Small enough for the slow twin. */
const tinyFormula = fc.noBias(fc.array(clause, { maxLength: 3 })).map((clauses) => ({ variables: 2, clauses }));

const featuresOf = (clauses: number[][]) => [
  isSatisfiable(clauses) ? 'sat' : 'unsat',
  ...clauses.flatMap((literals) => [
    ...(literals.length === 0 ? ['empty'] : []),
    ...(new Set(literals).size < literals.length ? ['repeated'] : []),
    ...(literals.some((each) => literals.includes(-each)) ? ['tautological'] : []),
  ]),
];
const ALL_FEATURES = new Set(['sat', 'unsat', 'empty', 'repeated', 'tautological']);

test('by the definitions alone, a hall reaches its distance if the formula is satisfiable, and otherwise not even 6', () => {
  const met = new Set<string>();
  fc.assert(
    fc.property(tinyFormula, distance, (formula, spacing) => {
      const instance = reduceToHall(formula, spacing);
      const slow = bruteForce(instance.polygon);
      if (!isSatisfiable(formula.clauses)) expect(slow.exists(6)).toBe(false);
      for (const assignment of [0, 1, 2, 3].map((bits) => [(bits & 1) > 0, (bits & 2) > 0])) {
        const guards = guardsForAssignment(instance, assignment);
        const dark = hallOf(instance.provenance)!.columns.filter(
          (_, index) => !instance.provenance.formula.clauses[index].some((each) => isTrue(each, assignment)),
        );
        expect(slow.dispersion(guards)).toBeGreaterThanOrEqual(spacing);
        expect(slow.unseen(guards)).toEqual(dark.map(({ notch }) => notch));
        expect(dark.length === 0).toBe(satisfies(formula, assignment));
        expect(satisfies(formula, assignmentForGuards(instance, guards))).toBe(dark.length === 0);
      }
      for (const feature of featuresOf(formula.clauses)) met.add(feature);
    }),
    { numRuns: 30 },
  );
  expect(met).toEqual(ALL_FEATURES);
});

test('halls of random formulas are equivalent, keep the gap, have the stated size, and are read back whole', async () => {
  const met = new Set<string>();
  await fc.assert(
    fc.asyncProperty(cnfFormula(), distance, async (formula, spacing) => {
      const status = isSatisfiable(formula.clauses) ? 'sat' : 'unsat';
      const { instance, ...result } = await check(formula, { family: 'hall', distance: spacing });
      expect(result).toMatchObject({ polygon: status, equivalent: true });

      const { size, ...stored } = instance;
      const read = await parseInstance([...writeInstance(instance)].join(''), { warn: expect.unreachable });
      expect(read).toEqual(stored);
      const atSix = await solve(read.polygon, { distance: 6 });
      expect(atSix.status).toBe(status);
      if (status === 'sat') expect(satisfies(formula, extract({ ...read, distance: 6 }, atSix.guards))).toBe(true);

      const kept = formula.clauses.filter((each) => !each.some((one) => each.includes(-one)));
      const literals = kept.flatMap((each) => [...new Set(each)]);
      const vertices = 8 * (literals.length + kept.length + new Set(literals.map(Math.abs)).size) + 4;
      expect([size.vertices, hallVertices(formula)]).toEqual([vertices, vertices]);
      for (const feature of featuresOf(formula.clauses)) met.add(feature);
    }),
    { numRuns: 80 },
  );
  expect(met).toEqual(ALL_FEATURES);
});

test('the gap is tight: an unsatisfiable hall reaches 5', async () => {
  const { polygon } = reduceToHall({ variables: 1, clauses: [[1], [-1]] }, 50);
  expect(await solve(polygon)).toMatchObject({ status: 'optimal', dispersion: 5 });
});

test.each([
  [{ strict: true }, InputError, 'strict does not apply to the hall, which takes any CNF formula'],
  [{ epsilon: '1/2' }, InputError, 'epsilon does not apply to the hall'],
  [{ gadgets: [{}] }, InputError, 'gadgets does not apply to the hall'],
  [{ distance: 5 }, InputError, 'distance: the hall needs 6 or more'],
  [{ distance: '13/2' }, InputError, 'its distance is a whole number, but found 13/2'],
  [{ distance: 'far' }, InputError, 'distance: '],
  [{ distance: '1e13' }, LimitError, 'limit of 10^12'],
  [{ maxVertices: 27 }, LimitError, 'would have 28 vertices, but the limit is 27'],
  [{ family: 'integer', distance: 7 }, InputError, "family: 'hall'"],
  [{ family: 'integer', maxVertices: 30 }, LimitError, "family: 'hall' would give 28 vertices"],
])('the options %j are refused, with the reason', async (options, kind, message) => {
  const compiling = compile({ variables: 1, clauses: [[1]] }, { family: 'hall', ...options });
  await expect(compiling).rejects.toThrow(kind);
  await expect(compiling).rejects.toThrow(message);
});

test('what is no formula, or too wide to be exact, is refused', async () => {
  await expect(compile({ variables: 1, clauses: [[2]] }, { family: 'hall' })).rejects.toThrow('2 is not a literal');
  const wide = { variables: 1, clauses: Array.from({ length: 600 }, () => [1]) };
  await expect(compile(wide, { family: 'hall', distance: 10 ** 12 })).rejects.toThrow('more than 2^49 across');
});

test('a stored hall of version 2 opens whole, and its parts stand where they stood', async () => {
  const folder = `${root}/test/formats/fixtures/version-2`;
  const instance = await readInstance(`${folder}/hall.json`, { warn: expect.unreachable });
  const { source } = instance.provenance;
  expect(source.clauses).toEqual([
    [1, 2, -4],
    [-1, -2],
    [2, -2],
    [4, 4, 1],
    [-1, 5],
    [-5, -4],
  ]);
  expect(instance).toEqual(reduceToHall(source, 7));
  const { guards } = await readSolution(`${folder}/hall.solution.json`, instance.polygon);
  expect(satisfies(source, extract(instance, guards))).toBe(true);
});

test.each([
  [{ family: 'Hall' }, 'provenance.family: expected one of'],
  [{ family: 'integer' }, 'the field "formula" is missing'],
  [{ spacing: undefined }, 'the field "spacing" is missing'],
  [{ spacing: 5 }, 'provenance.spacing: expected a whole number from 6'],
])('a stored hall with %j is refused for that', async (change, message) => {
  const stored = JSON.parse([...writeInstance(reduceToHall({ variables: 1, clauses: [[1]] }, 6))].join(''));
  const edited = { ...stored, provenance: { ...stored.provenance, ...change } };
  await expect(parseInstance(JSON.stringify(edited))).rejects.toThrow(message);
});
