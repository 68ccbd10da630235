import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readInstance, readSolution } from '../../../src/files/read.js';
import { writeInstance } from '../../../src/formats/json/instance-writer.js';
import { parseInstance } from '../../../src/formats/polygon/parse-instance.js';
import { cnfFormula } from '../../../src/formula/arbitraries.js';
import { isTrue, satisfies } from '../../../src/formula/cnf.js';
import { classFault } from '../../../src/geometry/classes/promised.js';
import { check } from '../../../src/pipeline/check.js';
import { compile, compileWith } from '../../../src/pipeline/compile.js';
import { extract } from '../../../src/pipeline/extract.js';
import { assignmentForGuards, guardsForAssignment } from '../../../src/reduction/solution-maps.js';
import { TOWER, towerOf } from '../../../src/reduction/tower/reduction.js';
import { scheduleOf } from '../../../src/reduction/tower/schedule.js';
import { verify } from '../../../src/solver/verify.js';
import { root } from '../../support/cli.js';
import { isSatisfiable } from '../../support/satisfiable.js';

test('each column can take a spot that excludes no other exactly if the formula is satisfiable', () => {
  const met = new Set<boolean>();
  fc.assert(
    fc.property(cnfFormula(), (source) => {
      const { columns, spots } = scheduleOf(TOWER.formOf(source).formula);
      const taking = columns.map((_, own) => spots.flatMap(({ column }, index) => (column === own ? [index + 1] : [])));
      const excluding = spots.flatMap(({ excludesLast }, index) => (excludesLast ? [[-index, -index - 1]] : []));
      expect(isSatisfiable([...taking, ...excluding])).toBe(isSatisfiable(source.clauses));
      met.add(isSatisfiable(source.clauses));
    }),
    { numRuns: 40 },
  );
  expect(met.size).toBe(2);
});

test("towers have the stated class and size, are read back whole, and take any assignment's guards", async () => {
  const met = new Set<boolean>();
  await fc.assert(
    fc.asyncProperty(cnfFormula(), fc.noBias(fc.nat(63)), async (source, bits) => {
      const { size, ...instance } = compileWith(TOWER, source);
      expect(classFault(instance.polygon, ['integer', 'independent', 'hole-free'])).toBeUndefined();
      const { clauses } = instance.provenance.formula;
      const literals = clauses.flat();
      const vertices = 56 * literals.length + 8 * clauses.length - 40 * new Set(literals.map(Math.abs)).size + 28;
      expect([size.vertices, TOWER.vertices(source)]).toEqual([vertices, vertices]);
      const read = await parseInstance([...writeInstance(instance)].join(''), { warn: expect.unreachable });
      expect(read).toEqual({ ...instance, pointGuards: true });

      const values = Array.from({ length: source.variables }, (_, index) => ((bits >> index) & 1) === 1);
      const guards = guardsForAssignment(read, values);
      const holds = clauses.every((clause) => clause.some((literal) => isTrue(literal, values)));
      expect(verify(read.polygon, guards, read.distance)).toMatchObject({ valid: holds, tooClose: false });
      if (holds) expect(satisfies(source, assignmentForGuards(read, guards))).toBe(true);
      met.add(holds);
    }),
    { numRuns: 12, examples: [0, 1].map((bits) => [{ variables: 1, clauses: [[1]] }, bits]) },
  );
  expect(met.size).toBe(2);
});

test.each([
  [[], 'sat'],
  [[[]], 'unsat'],
  [[[1], [-1]], 'unsat'],
  [[[1, 2], [-1]], 'sat'],
])('the solver, which knows nothing of towers, agrees on %j', async (clauses, polygon) => {
  expect(await check({ variables: 2, clauses }, { family: 'tower' })).toMatchObject({ polygon, equivalent: true });
});

test('a guard takes a spot from exactly 3 away, and from no further', () => {
  const instance = compileWith(TOWER, { variables: 1, clauses: [[1]] });
  const [x, y] = towerOf(instance.provenance).spots[0].at;
  const valueAt = (thirds: number) => assignmentForGuards(instance, [[`${3 * x + 4}/3`, `${3 * y + thirds}/3`]]);
  expect([-6, -5, 5, 6].flatMap(valueAt)).toEqual([false, true, true, false]);
});

test.each([
  [{ distance: 100 }, 'does not apply to the tower, whose distance follows from the formula'],
  [{ maxVertices: 51 }, 'would have 52 vertices, but the limit is 51'],
])('the options %j are refused, with the reason', async (options, message) => {
  await expect(compile({ variables: 1, clauses: [[1]] }, { family: 'tower', ...options })).rejects.toThrow(message);
});

test('a stored tower opens whole, and its parts stand where they stood', async () => {
  const folder = `${root}/test/formats/fixtures/version-4`;
  const instance = await readInstance(`${folder}/tower.json`, { warn: expect.unreachable });
  const { source } = instance.provenance;
  expect(source.clauses).toEqual([[3, -1], [2, -2], [1, 1], [-3, 1], [-1, 3]]); // prettier-ignore
  expect(compileWith(TOWER, source)).toMatchObject(instance);
  const { guards } = await readSolution(`${folder}/tower.solution.json`, instance.polygon, { pointGuards: true });
  expect(extract(instance, guards)).toEqual([true, false, true]);
});
