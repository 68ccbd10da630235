import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bin, dagp, root } from '../support/cli.js';

const namesIn = (folder: string) => readdirSync(`${root}/src/cli/${folder}`).map((file) => file.replace('.ts', ''));
const COMMANDS = [...namesIn('commands'), ...namesIn('generate').map((name) => `generate ${name}`)];

test.each(COMMANDS)('dagp %s --help has examples', (command) => {
  const { status, stdout } = dagp([...command.split(' '), '--help']);
  expect([status, stdout]).toEqual([0, expect.stringMatching(new RegExp(`Examples:\n[^]*dagp ${command}`))]);
});

test('dagp alone lists the commands', () => {
  const { stdout } = dagp([]);
  for (const name of namesIn('commands')) expect(stdout).toContain(`dagp ${name}`);
});

test.each([
  ['chek F.cnf', 'there is no command "chek"; did you mean check?'],
  ['generate ofice', 'there is no command "ofice"; did you mean office?'],
  ['generate family packin', 'there is no command "packin"; did you mean packing?'],
  ['generate', 'say what to generate: family, formula, office, suite'],
  ['check F.cnf --famly integer', 'there is no flag --famly; did you mean --family?'],
  ['check --jsn F.cnf', 'there is no flag --jsn; did you mean --json?'],
  [
    'check F.cnf --family polyomno',
    '--family: expected one of integer, rational, polyomino, hall, book, tower, but found "polyomno"; did you mean polyomino?',
  ],
  ['check F.cnf --time-limit soon', '--time-limit: expected a positive number of seconds, but found "soon"'],
  ['check F.cnf -o', '-o needs a value'],
  ['check', 'an input file is missing; see --help'],
  ['check F.cnf G.cnf', 'did not expect G.cnf; see --help'],
])('dagp %s gets one line of advice', (line, advice) => {
  expect(dagp(line.split(' '))).toEqual({ status: 2, stdout: '', stderr: `dagp: ${advice}\n` });
});

test('a closed pipe is no error', () => {
  const script = 'set -o pipefail; "$0" "$1" compile formulas/p3sat/unsat-795.cnf | head -c 1';
  const { status, stdout, stderr } = spawnSync('bash', ['-c', script, process.execPath, bin], {
    cwd: root,
    encoding: 'utf8',
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '{' });
  expect(stderr).toMatch(/^source .*\nP3SAT .*\ngadgets .*\ninstance .*\n$/);
});
