import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test, vi } from 'vitest';
import { writeDimacs } from '../../src/formats/dimacs/dimacs.js';
import { generateFormula } from '../../src/formula/generate.js';
import { faultInLrat } from '../solver/proofs/slow-checker.js';
import { bin, dagp, root, scratch } from '../support/cli.js';

const contradiction = 'p cnf 2 3\n1 2 0\n-1 0\n-2 0\n';

test('one command certifies a "no", and its files say so', () => {
  const cwd = scratch();
  const read = (file: string) => readFileSync(join(cwd, file), 'utf8');
  const flags = ['--family', 'hall', '--proof', 'F.lrat', '--out', '.'];
  const { status, stdout } = dagp(['check', '-', ...flags], { cwd, input: contradiction });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/proof +F.lrat rules out 6; checked\nresult +equiv/)]);
  expect(JSON.parse(read('formula.solution.json')).proof).toEqual({ file: 'F.lrat', distance: 6, checked: true });
  expect(read('formula.svg')).toMatch(/unsatisfiable/i);
  expect(read('formula.html')).toContain('"unsatisfiable":true');
  expect(dagp(['verify', 'formula.json', 'formula.solution.json', '--proof', 'F.lrat'], { cwd }).status).toBe(0);
  expect(faultInLrat(dagp(['export', 'formula.json', '--proof', 'F.lrat'], { cwd }).stdout, read('F.lrat'))).toBe(
    undefined,
  );
});

test('a "yes" from another solver needs no proof', () => {
  const cwd = scratch();
  const solver = `"${process.execPath}" "${join(root, 'test/solver/fixtures/solver.mjs')}" honest`;
  const flags = ['--family', 'hall', '--proof', 'F.drat', '--solver', solver, '--json'];
  const { stdout, stderr } = dagp(['check', '-', ...flags], { cwd, input: 'p cnf 2 2\n1 2 0\n-1 0\n' });
  expect(JSON.parse(stdout)).toMatchObject({ equivalent: true, assignment: [-1, 2] });
  expect(stderr).toContain('F.drat was not written, as the guards prove a "yes"');
  expect(readdirSync(cwd)).toEqual([]);
});

test.skipIf(process.platform === 'win32')('Ctrl-C keeps the compiled instance, and answers "unknown"', async () => {
  const cwd = scratch();
  const hard = generateFormula({ kind: 'pigeonhole', variables: 900, status: 'unsat', seed: 1 });
  writeFileSync(join(cwd, 'F.cnf'), [...writeDimacs(hard)].join(''));
  const child = spawn(process.execPath, [bin, 'check', 'F.cnf', '--family', 'hall', '--out', 'o', '--json'], { cwd });
  await vi.waitUntil(() => existsSync(join(cwd, 'o/F.json')), 60_000);
  child.kill('SIGINT');
  const [[status], stdout] = await Promise.all([once(child, 'close'), text(child.stdout)]);
  expect([status, JSON.parse(stdout)]).toMatchObject([3, { equivalent: null, reason: 'the run was interrupted' }]);
  expect(JSON.parse(readFileSync(join(cwd, 'o/F.json'), 'utf8'))).toMatchObject({ distance: 6 });
  expect(readdirSync(join(cwd, 'o')).toSorted()).toEqual(['F.html', 'F.json', 'F.solution.json', 'F.svg']);
});
