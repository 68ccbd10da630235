import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { buildSuite } from '../../src/suite/build.js';
import { tasksForSources } from '../../src/suite/plan.js';
import { bin, contentsOf, dagp, inProcess, root, scratch } from '../support/cli.js';

const FIXTURES = join(root, 'test/formula/fixtures');
const HALL = 'generate suite --formulas in --out S --family hall --distance 7 --jobs 1';
const manifestOf = (cwd) => JSON.parse(readFileSync(join(cwd, 'S/manifest.json'), 'utf8'));
const statuses = (cwd) => Object.fromEntries(manifestOf(cwd).instances.map(({ name, status }) => [name, status]));

function withFormulas() {
  const cwd = scratch();
  cpSync(join(FIXTURES, 'suite-2-formulas'), join(cwd, 'in'), { recursive: true });
  return cwd;
}

test("the user's files become a suite, a bad or oversized one stops no other, and a rerun does what is left", async () => {
  const cwd = withFormulas();
  mkdirSync(join(cwd, 'in/sub'));
  symlinkSync('..', join(cwd, 'in/sub/loop'));
  writeFileSync(join(cwd, 'in/yes.cnf.gz'), gzipSync('p cnf 0 1\n0\n'));
  copyFileSync(join(root, 'formulas/paper.cnf'), join(cwd, 'in/sub/large.cnf'));
  // The solver is out of time before it begins.
  const first = dagp(`${HALL} --max-vertices 100 --time-limit 1e-9`.split(' '), { cwd });
  expect([first.status, statuses(cwd)]).toEqual([2, { no: 'unknown', yes: 'unknown', 'yes-2': 'unknown' }]);
  expect(manifestOf(cwd)).toMatchObject({
    version: 2,
    complete: false,
    failures: [
      { file: 'bad.cnf', code: 2, problem: 'bad.cnf:1: expected an integer, but found "hello"' },
      { file: 'sub/large.cnf', code: 3, problem: expect.stringContaining('--max-vertices raises it') },
    ],
  });

  writeFileSync(join(cwd, 'in/bad.cnf'), 'p cnf 1 1\n1 0\n');
  expect(dagp(HALL.split(' '), { cwd }).status).toBe(0);
  expect(statuses(cwd)).toEqual({ bad: 'sat', no: 'unsat', 'sub-large': 'sat', yes: 'sat', 'yes-2': 'unsat' });
  expect(manifestOf(cwd)).toMatchObject({ complete: true, failures: [] });

  expect(await inProcess(`${HALL} --compress`, cwd)).toBeUndefined();
  expect(readdirSync(join(cwd, 'S')).filter((file) => file.startsWith('no'))).toEqual(['no.cnf', 'no.json.gz']);
  expect(JSON.parse(dagp(['verify', 'S', '--json'], { cwd }).stdout)).toMatchObject({ valid: true, sat: 3, unsat: 2 });
});

test('a manifest of version 2 resumes, and a changed source is built again without its old solution', () => {
  const cwd = withFormulas();
  cpSync(join(FIXTURES, 'suite-2'), join(cwd, 'S'), { recursive: true });
  copyFileSync(join(cwd, 'in/no.cnf'), join(cwd, 'in/yes.cnf'));
  const { stderr } = dagp(`${HALL} --compress`.split(' '), { cwd });
  expect(stderr).toMatch(/in\/yes.cnf has changed[^]*1 instance built, 1 there already/);
  expect(statuses(cwd)).toEqual({ no: 'unsat', yes: 'unsat' });
  expect(readdirSync(join(cwd, 'S'))).toEqual(['manifest.json', 'no.cnf', 'no.json.gz', 'yes.cnf', 'yes.json.gz']);
});

test("in an office, the guards come from the solver's assignment by way of the P3SAT form", () => {
  const cwd = withFormulas();
  expect(dagp('generate suite --formulas in/yes.cnf --out S'.split(' '), { cwd }).status).toBe(0);
  expect(manifestOf(cwd).instances).toMatchObject([{ status: 'sat', solution: 'yes.solution.json' }]);
});

test('no two instances share a file, and an instance keeps its name', async () => {
  const files = ['A.cnf', 'a.cnf.xz', 'a.dimacs', 'a.solution.cnf', 'manifest.cnf', 'b/c.cnf', 'b-c.cnf', '-é ?.cnf'];
  const sources = files.map((file) => ({ file, path: file, timeLimit: 1 }));
  const names = (await tasksForSources(sources, [{ name: 'a', source: { file: 'a.dimacs' } }])).map(({ name }) => name);
  expect(names).toEqual(['A-2', 'a-3', 'a', 'a.solution-2', 'manifest-2', 'b-c', 'b-c-2', 'é_']);
});

test('a file of the same name from another folder is added, and one in a folder that has moved is not', async () => {
  const cwd = withFormulas();
  cpSync(join(cwd, 'in/yes.cnf'), join(cwd, 'a/F.cnf'));
  cpSync(join(cwd, 'in/no.cnf'), join(cwd, 'b/F.cnf'));
  const build = (folder) => buildSuite({ out: join(cwd, 'S'), formulas: join(cwd, folder), family: 'hall' });
  await build('a');
  await build('b');
  renameSync(join(cwd, 'a'), join(cwd, 'c'));
  const { built, instances } = await build('c');
  expect([built, statuses(cwd)]).toEqual([0, { F: 'sat', 'F-2': 'unsat' }]);
  expect(instances.map(({ source }) => source.folder)).toEqual(['../b', '../c']);
});

test('of two runs at once in one folder, each that succeeds has its instances in the manifest', async () => {
  const cwd = scratch();
  const build = (seed) => buildSuite({ out: join(cwd, 'S'), family: 'hall', variables: [6], count: 1, seed });
  const outcomes = await Promise.allSettled([1, 2].map(build));
  const succeeded = [1, 2].filter((_, index) => outcomes[index].status === 'fulfilled');
  expect(succeeded).not.toEqual([]);
  expect(manifestOf(cwd).instances.map(({ seed }) => seed)).toEqual(succeeded);
});

test.each([
  ['--formulas in --out in', 'would write among the files of'],
  ['--formulas in --out other', 'would overwrite other/yes.cnf, which belongs to no suite'],
  ['--formulas in --out old', 'this suite has generated formulas, but the options ask for formulas from files'],
  ['--formulas empty --out S', 'there is no .cnf or .dimacs file in empty'],
  ['--formulas nowhere --out S', 'there is no folder "nowhere"'],
  ['--formulas in --out S --seed 3', 'seed is for generated formulas'],
  ['--out S --time-limit 3', 'is known without solving it'],
])('generate suite %s is refused', async (flags, message) => {
  const cwd = withFormulas();
  mkdirSync(join(cwd, 'empty'));
  cpSync(join(cwd, 'in/yes.cnf'), join(cwd, 'other/yes.cnf'));
  cpSync(join(FIXTURES, 'suite-1'), join(cwd, 'old'), { recursive: true });
  const before = contentsOf(cwd);
  expect(await inProcess(`generate suite ${flags}`, cwd)).toEqual({
    code: 2,
    message: expect.stringContaining(message),
  });
  expect(contentsOf(cwd)).toEqual(before);
});

test('Ctrl-C keeps what is finished, and leaves no draft', async () => {
  const cwd = scratch();
  const flags = 'generate suite --out S --family hall --variables 100 --count 1000 --jobs 1'.split(' ');
  const child = spawn(process.execPath, [bin, ...flags], { cwd });
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(manifestOf(cwd)).toMatchObject({ version: 2, complete: false });
  expect(statuses(cwd)).toHaveProperty('random-100-seed1-unsat');
  expect(readdirSync(join(cwd, 'S')).filter((file) => file.endsWith('.part'))).toEqual([]);
});
