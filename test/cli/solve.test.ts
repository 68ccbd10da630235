import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test, vi } from 'vitest';
import { bin, dagp, root, scratch } from '../support/cli.js';

const fixture = (name: string) => join(root, 'test/solver/fixtures', name);
const office = fixture('office.wkt');
const mockSolver = (behaviour: string) => `"${process.execPath}" "${fixture('solver.mjs')}" ${behaviour}`;

test('an optimum and its proof are saved, and verified', () => {
  const cwd = scratch();
  expect(dagp(['solve', office, '--proof', 'p.drat', '-o', 's.json'], { cwd })).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
  expect(JSON.parse(readFileSync(join(cwd, 's.json'), 'utf8'))).toMatchObject({
    status: 'optimal',
    dispersion: 5,
    proof: { file: 'p.drat', distance: 6, checked: true },
  });
  expect(dagp(['verify', office, 's.json', '--proof', 'p.drat'], { cwd }).stdout).toContain('these guards are optimal');
  const wrongDistance = dagp(['verify', office, 'p.drat', '--distance', '5'], { cwd });
  expect(wrongDistance).toMatchObject({ status: 1, stdout: expect.stringContaining('does not rule out 5') });
});

test('a stored solution and proof of version 1 still hold', () => {
  const { stdout } = dagp([
    'verify',
    office,
    fixture('office.solution.json'),
    '--proof',
    fixture('office.drat'),
    '--json',
  ]);
  expect(JSON.parse(stdout)).toMatchObject({ valid: true, dispersion: 5, proof: { distance: 6, valid: true } });
});

test('a "no" is an answer, but is not verified without a proof', () => {
  const no = dagp(['solve', office, '--distance', '5.5', '--json']);
  expect([no.status, JSON.parse(no.stdout)]).toMatchObject([0, { status: 'unsat', distance: '11/2', guards: [] }]);
  expect(dagp(['verify', office, '-'], { input: no.stdout })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--proof'),
  });
});

test('one guard has infinite dispersion', () => {
  const { stdout } = dagp(['solve', '-', '--json'], { input: 'POLYGON ((0 0, 1.5 0, 1.5 1, 0 1))' });
  expect(JSON.parse(stdout)).toMatchObject({ status: 'optimal', dispersion: 'infinity', guards: [expect.anything()] });
});

test('verify names the unseen spot, and holds a solution to its own claim', () => {
  const { guards } = JSON.parse(readFileSync(fixture('office.solution.json'), 'utf8'));
  expect(dagp(['verify', office, '-'], { input: JSON.stringify(guards.slice(1)) })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('no guard sees the area from ('),
  });
  expect(
    dagp(['verify', office, '-'], { input: JSON.stringify({ guards, distance: 2, dispersion: 6 }) }),
  ).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('are 5 apart, which is less than 6'),
  });
});

test('the time limit gives guards, bounds and exit code 3', () => {
  const { status, stdout, stderr } = dagp(['solve', office, '--time-limit', '0.001', '--json']);
  expect([status, stderr]).toEqual([3, 'dagp: the time limit of 0.001 s was reached\n']);
  const answer = JSON.parse(stdout);
  expect(answer).toMatchObject({ status: 'feasible', lowerBound: answer.dispersion, upperBound: 'infinity' });
});

test.skipIf(process.platform === 'win32')('Ctrl-C gives the best guards, and ends an external solver', async () => {
  const cwd = scratch();
  const child = spawn(process.execPath, [bin, 'solve', office, '--json', '--solver', `exec ${mockSolver('hang')}`], {
    cwd,
  });
  const started = () => /^(\d+) (.*)\n/.exec(readFileSync(join(cwd, 'solver.pid'), 'utf8'))!.slice(1);
  const [pid, formulaFile] = await vi.waitFor(started, 60_000);
  child.kill('SIGINT');
  const [[status], stdout] = await Promise.all([once(child, 'close'), text(child.stdout)]);
  expect([status, JSON.parse(stdout)]).toMatchObject([3, { status: 'feasible', reason: 'the run was interrupted' }]);
  expect(() => process.kill(Number(pid), 0)).toThrow('ESRCH');
  expect(existsSync(formulaFile)).toBe(false);
});

test('an external solver finds the optimum', () => {
  const { stdout } = dagp(['solve', office, '--json', '--solver', mockSolver('honest')]);
  expect(JSON.parse(stdout)).toMatchObject({ status: 'optimal', dispersion: 5 });
});

test.skipIf(process.platform === 'win32').each([
  ['echo s SATISFIABLE; echo v 1 0; : {}', 1, 'the model is wrong: it breaks the clause'],
  ['echo s UNSATISFIABLE; echo 0 > {proof}; : {}', 1, 'proof fails the check'],
  ['echo s SATISFIABLE; :', 2, 'printed no model'],
  ['echo no licence >&2; false', 2, 'exited with code 1 and printed no "s" line with an answer: no licence'],
  ['echo s UNKNOWN; :', 3, 'the external solver gave up'],
])('the solver %j is not believed', (solver, status, message) => {
  const cwd = scratch();
  const run = dagp(['solve', office, '--distance', '5', '--solver', solver, '--proof', 'p.drat'], { cwd });
  expect(run).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(readdirSync(cwd)).toEqual([]);
});

test.each([
  [['--method', 'dp'], 'there is a hole'],
  [['--proof', office], 'would overwrite the input'],
])('solve %j is refused', (flags, message) => {
  expect(dagp(['solve', office, ...flags])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test.runIf(process.platform === 'linux')('a proof that cannot be written is not named, and the answer is kept', () => {
  const cwd = scratch();
  const run = dagp(['solve', office, '--proof', '/dev/full', '--json'], { cwd });
  expect(run.status).not.toBe(0);
  expect(JSON.parse(run.stdout)).toMatchObject({ status: 'optimal' });
  expect(run.stdout).not.toContain('proof');
});
