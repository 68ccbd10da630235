import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check, CheckError, compile, InputError, LimitError } from '../../../src/index.js';
import { selfTest } from '../../../src/testing.js';
import { contentsOf, dagp, root, scratch } from '../../support/cli.js';
import { altered, ladder, SAT } from './support.js';

const PLACE = 'the reduction ladder, on the formula with 2 variables and the clauses [[1,2],[-1]]: ';
const giving = (fields) => altered({ result: () => fields });
const errorOf = (reduction, options = {}) =>
  check(SAT, { reduction, ...options }).then(
    () => undefined,
    (error) => error,
  );

test.each([
  [altered({ formula: (given) => given.nothing.here }), /^reduce threw TypeError: .* \(faults\.test\.ts:\d+\)$/],
  [altered({ formula: (given) => given.clauses[0].reverse() }), /^reduce tried to change its input.*test\.ts:\d+\)$/],
  [{ ...ladder, reduce: () => {} }, 'the result of reduce: expected an object, but found undefined'],
  [{ ...ladder, reduce: () => Promise.reject(new Error('late')) }, 'it must not be async'],
  [giving({ distance: undefined }), /^distance: expected a number/],
  [giving({ distance: 0 }), 'distance: expected a number above 0, but found 0'],
  [giving({ gap: 7 }), 'gap: expected at most the distance 6, but found 7'],
  [giving({ holes: [[[0, NaN]]] }), /^holes\[0\]\[0\]: expected a number .* "NaN"$/],
  [giving({ outer: [[0, 0, 1]] }), 'outer[0]: expected a point [x, y], but found [0, 0, 1]'],
  [giving({ boxes: [[0, 0, 1, 1]] }), 'but found outer and boxes'],
  [giving({ outer: null, holes: [], rooms: [[0, 0, 0, 1]] }), /^rooms\[0\]: expected a box .* x0 < x1/],
  [
    giving({ parts: [{ kind: 'a', variable: 3, box: [0, 0, 1, 1] }] }),
    'parts[0].variable: expected a whole number from 1 to 2',
  ],
  [giving({ guards: [] }), 'guards: expected a function, but found []'],
  [giving({ guards: () => [1] }), 'guards(…)[0]: expected a point [x, y], but found 1'],
  [giving({ guards: () => process.exit(0) }), /^guards threw Error: it called process.exit \(faults\.test\.ts:\d+\)$/],
  [giving({ assignment: () => [0, 1] }), 'assignment(…)[0]: expected true or false, but found 0'],
  [giving({ assignment: () => [true] }), 'for each of the 2 variables, but found [true]'],
])('fault %# gets one message that names the formula and the field', async (reduction, message) => {
  const error = await errorOf(reduction);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message.slice(0, PLACE.length)).toBe(PLACE);
  expect(error.message.slice(PLACE.length)).toMatch(message);
});

test('code that never returns is ended', async () => {
  const forever = () => {
    for (;;);
  };
  const error = await errorOf({ ...ladder, reduce: forever }, { patience: 0.1 });
  expect(error).toBeInstanceOf(LimitError);
  expect(error.message).toBe(`${PLACE}reduce did not return within 0.1 s`);
});

test.each([
  [
    {
      outer: [
        [0, 0],
        [2, 0],
        [2, 2],
        [1, 1],
      ],
      holes: [],
    },
    'is slanted',
  ],
  [
    {
      outer: null,
      holes: null,
      boxes: [
        [0, 0, 1, 1],
        [3, 3, 4, 4],
      ],
    },
    '2 pieces: the one at (3, 3) is not connected',
  ],
])('an invalid polygon is a claim that fails', async (fields, message) => {
  const error = await errorOf(giving(fields));
  expect(error).toBeInstanceOf(CheckError);
  expect(error.message).toContain(message);
});

test.each([
  [{ reduction: { name: 'a' } }, 'reduce: expected a function'],
  [{ reduction: { ...ladder, promises: ['round'] } }, 'promises: expected classes among integer, office-like'],
  [{ reduction: { ...ladder, input: 'P3SAT' } }, 'input: expected "cnf" or "p3sat"'],
  [{ reduction: ladder, family: 'hall' }, 'both choose the construction'],
  [{ reduction: ladder, strict: true }, 'does not apply to the reduction ladder'],
  [{ reduction: ladder, maxVertices: 10 }, 'but the limit is 10'],
])('the options %# are refused', async (options, message) => {
  await expect(compile(SAT, options)).rejects.toThrow(message);
});

test('a misspelt field is named once, with the nearest right one', async () => {
  const warnings: string[] = [];
  await selfTest({ reduction: giving({ asignment: 1 }), runs: 2, warn: (message) => warnings.push(message) });
  expect(warnings).toEqual(['ignored the field "asignment" in the result of reduce; did you mean assignment?']);
});

test('the self-test names the smallest formula on which a reduction throws', async () => {
  const fussy = altered({ formula: (given) => (given.clauses.some(({ length }) => length > 1) ? given.no.no : given) });
  await expect(selfTest({ reduction: fussy })).rejects.toThrow(
    /1 variable and the clauses \[\[-?1,-?1\]\]: reduce threw/,
  );
});

test.each([
  ['guards', 'guards: (values) => result.guards(values).slice(0, -1)', 'class="unseen"'],
  ['polygon', 'holes: [...result.holes, ...result.holes]', 'This is no valid polygon'],
])('the command saves the formula and a picture when the claim "%s" fails', (claim, change, drawn) => {
  const cwd = scratch();
  const module = `import ladder from ${JSON.stringify(`${root}examples/ladder.mjs`)};
    export default { name: '../mine', reduce(formula, options) {
      console.log('a note');
      const result = ladder.reduce(formula, options);
      return { ...result, ${change} };
    } };`;
  writeFileSync(`${cwd}/mine.mjs`, module);
  const { status, stdout } = dagp(['selftest', '--reduction', 'mine.mjs', '--json'], { cwd });
  expect([status, JSON.parse(stdout).families[0].failure.claims]).toEqual([1, [claim]]);
  const files = contentsOf(`${cwd}/out`);
  expect(files['selftest--mine-seed-1.cnf']).toMatch(/^p cnf 1 [01]$/m);
  expect(files['selftest--mine-seed-1.svg']).toContain(drawn);
});

test.each([
  ['export default {\n  reduce( {\n};', /mine\.mjs:3: loading it threw SyntaxError: [^(]*$/],
  ['\nnull.x;', /mine\.mjs: loading it threw TypeError: .* \(mine\.mjs:2\)$/],
  ['export const name = 1;', /it has no default export$/],
])('a module that does not load is named with its line', (text, message) => {
  const cwd = scratch();
  writeFileSync(`${cwd}/mine.mjs`, text);
  const { status, stderr } = dagp(['selftest', '--reduction', 'mine.mjs'], { cwd });
  expect([status, stderr.trimEnd()]).toEqual([2, expect.stringMatching(message)]);
});
