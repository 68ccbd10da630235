import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dagp, root, scratch } from '../support/cli.js';
import { BROKEN, builtIn } from '../support/gadgets.js';

const paper = `${root}/formulas/paper.cnf`;
const unsat = `${root}/formulas/p3sat/unsat-6.cnf`;
const tangled = 'p cnf 5 5\n1 2 3 0\n-1 2 -3 0\n1 -2 -3 0\n3 0\n-2 0\n';

function folderWith(...gadgets: object[]) {
  const cwd = scratch();
  mkdirSync(join(cwd, 'mine'));
  gadgets.forEach((gadget, i) => writeFileSync(join(cwd, `mine/${i}.json`), JSON.stringify(gadget)));
  return cwd;
}

test('check saves files that the other commands accept', () => {
  const cwd = scratch();
  const { status, stdout } = dagp(['check', paper, '--out', 'out'], { cwd });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/formula +sat\npolygon +sat .*\nresult +equivalent\n$/)]);
  expect(readdirSync(join(cwd, 'out')).toSorted()).toEqual([
    'paper.html',
    'paper.json',
    'paper.solution.json',
    'paper.svg',
  ]);
  expect(dagp(['verify', 'out/paper.json', 'out/paper.solution.json'], { cwd }).status).toBe(0);
});

test('a "no" is an answer, and a time-out is not', () => {
  const no = dagp(['check', unsat, '--json']);
  expect([no.status, JSON.parse(no.stdout)]).toMatchObject([
    0,
    { formula: 'unsat', polygon: 'unsat', equivalent: true },
  ]);
  const late = dagp(['check', `${root}/formulas/p3sat/unsat-795.cnf`, '--json', '--time-limit', '0.001']);
  expect([late.status, JSON.parse(late.stdout)]).toMatchObject([3, { polygon: 'unknown', equivalent: null }]);
});

test.each([
  [[], '4'],
  [['--family', 'polyomino'], '4'],
  [['--family', 'rational', '--epsilon', '1/97'], '195/97'],
])('compile %j, solve and extract give an assignment of all declared variables', (flags, distance) => {
  const cwd = scratch();
  const input = tangled.replace('-1 2 -3', '-1 -2 -3');
  expect(dagp(['compile', '-', ...flags, '-o', 'I.json'], { cwd, input }).stderr).toMatch(`distance ${distance}\n`);
  expect(dagp(['compile', '-', ...flags], { input }).stdout).toBe(readFileSync(join(cwd, 'I.json'), 'utf8'));
  const solution = dagp(['solve', 'I.json', '--distance', distance, '--json'], { cwd }).stdout;
  expect(dagp(['extract', 'I.json', '-'], { cwd, input: solution }).stdout).toMatch(/^v -?1 -2 3 -?4 -?5 0\n$/);
});

test('extract refuses guards that are no solution, and polygons without a formula', () => {
  const cwd = scratch();
  dagp(['check', paper, '--out', '.'], { cwd });
  const { guards } = JSON.parse(readFileSync(join(cwd, 'paper.solution.json'), 'utf8'));
  const few = dagp(['extract', 'paper.json', '-'], { cwd, input: JSON.stringify({ guards: guards.slice(0, 2) }) });
  expect(few).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching('do not solve the instance') });
  const plain = dagp(['extract', '-', 'paper.solution.json'], { cwd, input: '{"outer":[[0,0],[1,0],[1,1],[0,1]]}' });
  expect(plain).toMatchObject({ status: 2, stderr: expect.stringMatching('records no formula') });
});

test.each([
  [['--strict'], 2, 'not P3SAT'],
  [['--max-vertices', '500'], 3, '--max-vertices raises it'],
])('compile %j is refused and leaves the old file alone', (flags, status, words) => {
  const output = join(scratch(), 'I.json');
  writeFileSync(output, 'old');
  expect(dagp(['compile', '-', '-o', output, ...flags], { input: tangled })).toMatchObject({
    status,
    stderr: expect.stringMatching(words),
  });
  expect(readFileSync(output, 'utf8')).toBe('old');
});

test('gadgets prints port tables and draws every state', () => {
  const cwd = scratch();
  const { status, stdout } = dagp(['gadgets', '--family', 'integer', '--out', 'gallery', '--title', 'Mine'], { cwd });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/ok +variable +34 vertices +covers \{t\} or \{f1, f2\}/)]);
  expect(readdirSync(join(cwd, 'gallery/integer'))).toEqual(
    expect.arrayContaining(['variable.svg', 'variable.state-2.svg', '3-clause.state-3.svg', 'variable.proof-2.svg']),
  );
  expect(readFileSync(join(cwd, 'gallery/integer/bend.state-1.svg'), 'utf8')).toContain('>Mine</text>');
});

test("a user's own gadget is placed", () => {
  const cwd = folderWith({ ...builtIn('integer/variable'), name: 'my-variable' });
  expect(dagp(['gadgets', 'mine/0.json'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching('ok +my-variable'),
  });
  expect(dagp(['check', unsat, '--gadgets', 'mine', '--out', '.'], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, 'unsat-6.json'), 'utf8')).toContain('my-variable');
});

test.each([[['gadgets', 'mine']], [['compile', paper, '--gadgets', 'mine']]])(
  '%j shows a wrong gadget with its guard set',
  (args) => {
    const cwd = folderWith(BROKEN.bend);
    const { status, stdout, stderr } = dagp(args, { cwd });
    const [, picture] = /does not declare \{a, b\}.*: \(\d+, \d+\).*; see (\S+)/.exec(stdout + stderr)!;
    expect([status, existsSync(join(cwd, picture))]).toEqual([1, true]);
  },
);

test('selftest saves a failing formula, which the built-in gadgets get right', () => {
  const cwd = folderWith(BROKEN['3-clause']);
  const { status, stdout } = dagp(['selftest', '--gadgets', 'mine', '--seed', '5', '--json'], { cwd });
  const { files } = JSON.parse(stdout).families[0].failure;
  expect([status, files]).toEqual([1, ['out/selftest-integer-seed-5.cnf', 'out/selftest-integer-seed-5.svg']]);
  expect(readFileSync(join(cwd, files[0]), 'utf8')).toMatch(/^c .*seed 5/);
  expect(dagp(['check', files[0]], { cwd }).status).toBe(0);
});
