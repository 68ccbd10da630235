import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeOutput } from '../../src/cli/output.js';
import { bin, dagp, scratch } from '../support/cli.js';

test('Ctrl-C in the middle of writing leaves the old file and nothing else', async () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'P.json'), 'old');
  const child = spawn(process.execPath, [bin, 'generate', 'family', 'three', '--corridors', '200000', '-o', 'P.json'], {
    cwd,
  });
  const watcher = watch(cwd);
  await once(watcher, 'change');
  watcher.close();
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect([readdirSync(cwd), readFileSync(join(cwd, 'P.json'), 'utf8')]).toEqual([['P.json'], 'old']);
});

test.each(['compile', 'normalize', 'check'])('%s does not overwrite its input, under any name', (command) => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'F.cnf'), '1 0\n');
  symlinkSync('F.cnf', join(cwd, 'link'));
  const { status, stderr } = dagp([command, 'F.cnf', '-o', 'link'], { cwd });
  expect([status, stderr]).toEqual([2, 'dagp: -o would overwrite the input F.cnf; choose another name\n']);
  expect(readFileSync(join(cwd, 'F.cnf'), 'utf8')).toBe('1 0\n');
});

test.runIf(process.platform === 'linux')('a folder that cannot be made is refused', () => {
  expect(dagp(['generate', 'family', 'three', '-o', '/proc/no/P.json']).stderr).toMatch(/^dagp: cannot write /);
});

test('of two writes of one file that overlap, the later one wins', async () => {
  const path = join(scratch(), 'file');
  const long = Array.from({ length: 5 }, () => 'x'.repeat(2 ** 18));
  await Promise.all([writeOutput(path, long), writeOutput(path, 'short')]);
  expect(readFileSync(path, 'utf8')).toBe('short');
});

test('a place that cannot be written is named', () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'file'), '');
  const { status, stderr } = dagp(['generate', 'family', 'three', '-o', 'file/P.json'], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^dagp: cannot write file\/P.json: .*\n$/)]);
});
