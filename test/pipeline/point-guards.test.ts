import { expect, test } from 'vitest';
import { check, extract, renderHtml, renderSvg } from '../../src/index.js';
import { Model } from '../../src/app/model.js';
import { writeInstance } from '../../src/formats/json/instance-writer.js';
import { dagp } from '../support/cli.js';
import { thirds } from '../solver/points/support.js';

const BEST = [
  ['4/3', 0],
  [4, '8/3'],
  [0, 4],
];

/** Right for formulas that are unsatisfiable only by an empty clause, and only with point guards. */
const reductionWith = (change = {}) => ({
  name: 'thirds',
  reduce: ({ clauses }) => ({
    outer: [
      [0, 0],
      [5, 0],
      [5, 1],
      [4, 1],
      [4, 2],
      [5, 2],
      [5, 3],
      [4, 3],
      [4, 4],
      [0, 4],
    ],
    holes: [
      [
        [1, 1],
        [1, 2],
        [2, 2],
        [2, 3],
        [3, 3],
        [3, 1],
      ],
    ],
    distance: clauses.some((clause) => clause.length === 0) ? 6 : 5,
    pointGuards: true,
    guards: () => BEST,
    assignment: () => [true],
    ...change,
  }),
});
const [SAT, UNSAT] = [[[1]], [[1], []]].map((clauses) => ({ variables: 1, clauses }));

test("a user's reduction is checked for the guards that it names", async () => {
  const yes = await check(SAT, { reduction: reductionWith() });
  expect([yes.equivalent, yes.guards, yes.points!.length]).toEqual([true, undefined, 3]);
  expect(extract(yes.instance, yes.points!)).toEqual([true]);
  expect(() => extract({ ...yes.instance, pointGuards: false }, BEST)).toThrow('(4/3, 0) is no vertex');
  const no = await check(UNSAT, { reduction: reductionWith(), proof: true });
  expect(no).toMatchObject({ equivalent: true, polygon: 'unsat', proof: { checked: true } });

  const problemsWith = async (formula, change) => (await check(formula, { reduction: reductionWith(change) })).problems;
  expect(await problemsWith(SAT, { pointGuards: false })).toContain('the formula is sat, but the polygon is unsat');
  expect(await problemsWith(UNSAT, { gap: 5 })).toEqual([expect.stringContaining('has guards at the gap 5')]);
  expect(await problemsWith(SAT, { guards: () => [[1.5, 1.5]] })).toEqual([expect.stringContaining('is outside')]);
});

test('pictures and the page take points', () => {
  const instance = { polygon: thirds };
  expect(renderSvg(instance, { guards: BEST, closestPair: true, visibility: [0.5, 0.5] })).toMatch('16/3 apart');
  expect(() => renderSvg(instance, { visibility: [1.5, 1.5] })).toThrow('(1.5, 1.5) is outside the polygon');
  expect(renderHtml(instance, { guards: BEST })).toMatch('Place guards anywhere');
  const { findings } = new Model(instance, { guards: BEST.slice(0, 2), distance: 6 });
  expect([findings.conflicts.length, findings.conflicts[0].slice(0, 2), findings.spots.length > 0]).toEqual([
    1,
    [4 / 3, 0],
    true,
  ]);
});

test('the command needs no flag for an instance that is meant for point guards', () => {
  const input = [...writeInstance({ polygon: thirds, distance: 5, pointGuards: true })].join('');
  const { stdout, status } = dagp(['solve', '-', '--gap', '1', '--json'], { input });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    version: 2,
    pointGuards: true,
    status: 'feasible',
    upperBound: 6,
    gap: 1,
  });
});
