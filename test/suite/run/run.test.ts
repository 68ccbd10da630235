import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readTable } from '../../../src/suite/run/table.js';
import { contentsOf, dagp, scratch } from '../../support/cli.js';
import { setUp, tableIn } from './support.js';

test('shards at once fill one table, and a later run has nothing left to do', async () => {
  const { out, run } = setUp();
  const shards = await Promise.all(['1/2', '2/2', '3/3'].map((shard) => run({ shard })));
  expect(shards.map(({ rows }) => rows.map(({ name }) => name))).toEqual([['no'], ['yes'], []]);
  const table = tableIn(out);
  expect(table).toMatchObject([
    { name: 'no', status: 'unsat', expected: 'unsat', verdict: 'agrees', solver: 'bundled', guards: '' },
    { name: 'yes', status: 'sat', expected: 'sat', verdict: 'verified', vertices: '60' },
  ]);
  const totals = [];
  expect(await run({ onProgress: ({ total }) => totals.push(total) })).toMatchObject({ valid: true, complete: true });
  expect([totals, tableIn(out)]).toEqual([[0], table]);
});

test.each([
  ['exit 1 #', { status: 'error', verdict: '', reason: expect.stringContaining('code 1') }, true],
  ['sleep 60 #', { status: 'unknown', verdict: '', reason: 'the time limit of 0.2 s was reached' }, true],
  ['echo s UNSATISFIABLE #', { status: 'unsat', verdict: 'wrong' }, false],
  ['echo s SATISFIABLE; echo v 0 #', { status: 'error', verdict: 'wrong' }, false],
])('the solver "%s" gets a row', async (solver, row, valid) => {
  const { out, run } = setUp();
  const timeLimit = solver.startsWith('sleep') ? 0.2 : undefined;
  expect(await run({ solver, timeLimit })).toMatchObject({ valid, complete: true });
  expect(tableIn(out)).toMatchObject([{ name: 'no' }, { name: 'yes', solver, ...row }]);
});

test('a solver that does not exist ends the run, and binds the folder to nothing', async () => {
  const { out, run } = setUp();
  await expect(run({ solver: 'no-such-solver', shard: '2/2' })).rejects.toThrow('no-such-solver');
  expect(existsSync(out)).toBe(false);
});

test('a damaged instance is an error, and is tried again once it is mended', async () => {
  const { suite, run } = setUp();
  renameSync(join(suite, 'yes.json.gz'), join(suite, 'away'));
  const reason = expect.stringContaining('yes.json.gz is missing');
  expect((await run()).rows).toMatchObject([{ status: 'unsat' }, { status: 'error', reason }]);
  renameSync(join(suite, 'away'), join(suite, 'yes.json.gz'));
  expect((await run()).rows).toMatchObject([{ status: 'unsat' }, { status: 'sat' }]);
});

test('stored results are judged by the manifest of today', async () => {
  const { run } = setUp({
    done: true,
    tamper: (instances) => instances.forEach((entry) => (entry.status = 'unknown')),
  });
  expect((await run()).rows).toMatchObject([{ verdict: 'unconfirmed' }, { verdict: 'verified' }]);
});

test('the command exits with 1 on a contradiction, and draws a line for each folder', () => {
  const { cwd, out } = setUp({ done: true, tamper: ([no]) => (no.status = 'sat') });
  for (const name of ['a&b', 'c']) cpSync(out, join(cwd, name), { recursive: true });
  const { status, stdout } = dagp('run S --out x --out R --compare a&b R --compare c'.split(' '), { cwd });
  expect([status, stdout]).toEqual([1, expect.stringContaining('no: WRONG: unsat, but the manifest says sat')]);
  const legend = readFileSync(join(out, 'solved.svg'), 'utf8').match(/(?<=>)[^<]* \(\d\)/g);
  expect(legend).toEqual(['R (1)', 'a&amp;b (2)', 'c (2)']);
});

test.each([
  [{ timeLimit: 5 }, 'with no time limit, but this run has a time limit of 5 s'],
  [{ solver: 'cadical' }, 'with the bundled solver, but this run has the solver "cadical"'],
  [{ tamper: (instances) => instances.pop() }, 'yes.json is the result for an instance that this suite does not have'],
  [{ tamper: ([no]) => (no.sha256['no.cnf'] = '0') }, 'no.json is the result for an instance that this suite does not'],
  [{ tamper: ([no]) => (no.name = '../no') }, 'which no file can have'],
  [{ tamper: ([no]) => (no.name = 'yes') }, 'lists "yes" twice'],
  [{ write: ['R/rows/no.json', '{'] }, 'no.json is damaged'],
  [{ write: ['R/settings.json', '{}'] }, 'settings.json belongs to no run'],
  [{ write: ['other/results.csv', 'name,seconds\n'] }, 'there is no column "status"'],
  [{ write: ['other/results.csv', 'name,status,seconds\nno,sat,\n'] }, 'row 1: expected seconds'],
  [{ write: ['other/results.csv', 'name,status,seconds\nx,sat,1\n'] }, 'a result for x, which this suite lacks'],
  [{ shard: '0/2' }, 'with K from 1 to N'],
  [{ shard: '3/2' }, 'with K from 1 to N'],
  [{ jobs: 0 }, 'from 1 up'],
])('%j is refused, and changes nothing', async ({ tamper, write, ...options }, message) => {
  const { cwd, run } = setUp({ done: true, tamper });
  mkdirSync(join(cwd, 'other'));
  if (write) writeFileSync(join(cwd, write[0]), write[1]);
  const compare = write?.[0].startsWith('other') ? [join(cwd, 'other')] : [];
  const before = contentsOf(cwd);
  await expect(run({ ...options, compare })).rejects.toThrow(message);
  expect(contentsOf(cwd)).toEqual(before);
});

test('a table that a spreadsheet has saved can be compared', async () => {
  const folder = scratch();
  writeFileSync(join(folder, 'results.csv'), '\uFEFFName; Status; Seconds\r\nno; unsat; 0,5\nyes;sat;1,7E-02\r\n');
  expect(await readTable(folder)).toMatchObject([{ name: 'no', status: 'unsat', seconds: 0.5 }, { seconds: 0.017 }]);
});
