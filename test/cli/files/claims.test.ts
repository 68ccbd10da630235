import { copyFileSync, linkSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { willRead } from '../../../src/cli/files/claims.js';
import { writeOutput } from '../../../src/cli/output.js';
import { contentsOf, inProcess, root, scratch, shell } from '../../support/cli.js';

/** Only the formula and the gadget can be read, so any other command fails differently if it begins its work. */
function folder() {
  const cwd = scratch();
  const at = (file: string) => join(cwd, file);
  mkdirSync(at('G/deep'), { recursive: true });
  for (const file of ['P.json', 'S.json', 'P.drat']) writeFileSync(at(file), 'unread');
  writeFileSync(at('F.cnf'), 'p cnf 1 1\n1 0\n');
  copyFileSync(join(root, 'gadgets/integer/bend.json'), at('G/F.json'));
  linkSync(at('P.json'), at('twin'));
  symlinkSync('P.json', at('link'));
  symlinkSync('new', at('dangling'));
  symlinkSync('G/deep', at('shortcut'));
  return cwd;
}

test.each([
  ['solve P.json --proof link', '--proof would overwrite the input P.json'],
  ['solve P.json --proof twin', '--proof would overwrite the input P.json'],
  ['solve link -o missing/../P.json', '-o would overwrite the input link'],
  ['solve G/F.json -o shortcut/../F.json', '-o would overwrite the input G/F.json'],
  ['render P.json --solution S.json --format svg -o S.json', '-o would overwrite the input S.json'],
  ['verify P.json S.json --proof P.drat -o P.drat', '-o would overwrite the input P.drat'],
  ['extract P.json S.json -o ./S.json', '-o would overwrite the input S.json'],
  ['compile F.cnf --gadgets G -o G/F.json', '-o would overwrite the input G/F.json'],
  ['gadgets G -o G/F.json', '-o would overwrite the input G/F.json'],
  ['check F.cnf --gadgets G --out G', '--out would overwrite the input G/F.json'],
  ['check F.cnf --json -o o/F.json --out o', '-o and --out would both write o/F.json'],
  ['check F.cnf -o o --out o', '-o and --out would both write o'],
  ['solve P.json --proof dangling -o new', '--proof and -o would both write dangling'],
  ['solve P.json --proof new -o new/S.json', '--proof and -o would both write new'],
  ['check F.cnf -o G', 'cannot write G: it is a folder, not a file'],
  ['check F.cnf -o new/', 'cannot write new/: it is a folder, not a file'],
  ['check F.cnf --out P.json', '--out: P.json is not a folder'],
  ['solve P.json -o S.json/S.json', 'cannot write S.json/S.json: not a directory'],
  [`solve P.json -o ${'x'.repeat(300)}`, 'name too long'],
])('dagp %s is refused before any work', async (line, message) => {
  const cwd = folder();
  const before = contentsOf(cwd);
  expect(await inProcess(line, cwd)).toEqual({ code: 2, message: expect.stringContaining(message) });
  expect(contentsOf(cwd)).toEqual(before);
});

test.each([
  ['dagp compile - -o F.cnf < F.cnf', '-o would overwrite the input that standard input comes from'],
  ['dagp normalize F.cnf >> F.cnf', 'standard output would overwrite the input F.cnf'],
])('a redirection counts as its file: %s', (line, message) => {
  const cwd = folder();
  const before = contentsOf(cwd);
  expect(shell(line, cwd)).toEqual({ status: 2, stdout: '', stderr: `dagp: ${message}; choose another name\n` });
  expect(contentsOf(cwd)).toEqual(before);
});

test('a link to a file that does not exist yet is written through, and the longest name is taken', async () => {
  const cwd = folder();
  const long = 'x'.repeat(255);
  for (const name of ['dangling', long])
    expect(await inProcess(`generate family three -o ${name}`, cwd)).toBeUndefined();
  const instance = expect.stringContaining('"outer"');
  expect(contentsOf(cwd)).toMatchObject({ dangling: null, new: instance, [long]: instance });
});

test('a file that no command declared still may not replace an input', async () => {
  const cwd = folder();
  willRead(join(cwd, 'P.json'));
  await expect(writeOutput(join(cwd, 'link'), 'new')).rejects.toThrow('would overwrite the input');
  expect(contentsOf(cwd)['P.json']).toBe('unread');
});

test('the picture of a wrong gadget goes where --out says', async () => {
  const cwd = folder();
  const bend = JSON.parse(contentsOf(cwd)['G/F.json']);
  writeFileSync(join(cwd, 'G/F.json'), JSON.stringify({ ...bend, table: [['a', 'b']] }));
  const picture = 'there/integer/bend.fault-1.svg';
  expect(await inProcess('check F.cnf --gadgets G --out there', cwd)).toEqual({
    code: 1,
    message: expect.stringContaining(picture),
  });
  expect(Object.keys(contentsOf(cwd)).filter((file) => file.endsWith('.svg'))).toEqual([picture]);
});
