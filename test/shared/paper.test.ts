// Runs every command of docs/paper.md, and looks for what the page quotes in its output.
import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bin, root, scratch } from '../support/cli.js';

const page = readFileSync(join(root, 'docs/paper.md'), 'utf8');
const blocks = [...page.matchAll(/^```sh\n([^]*?)\n```/gm)].map(([, block]) => block.split('\n'));

/** A quotation is whole words of one line, in which `…` stands for anything. So `dispersion 2` is not in `dispersion 21/10`. */
function pattern(quotation: string) {
  const words = quotation.replaceAll(/[.*+?^${}()|[\]\\]/g, String.raw`\$&`).replaceAll(' ', ' +');
  return new RegExp(`(^| )${words.replaceAll('…', '.*')}($|[ ,:])`, 'm');
}

function output(command: string, cwd: string) {
  const script = `dagp() { "$NODE" "$DAGP" "$@"; }\n${command}`;
  const env = { ...process.env, NODE: process.execPath, DAGP: bin };
  const { status, stdout, stderr } = spawnSync('bash', ['-o', 'pipefail', '-c', script], {
    cwd,
    env,
    encoding: 'utf8',
  });
  expect(status, `${command}\n${stderr}`).toBe(0);
  return stdout;
}

test('the page has commands, and quotes their output', () => {
  expect(blocks.flat().filter((line) => line.includes(' # ')).length).toBeGreaterThan(30);
});

test.each(blocks.map((lines) => [lines[0].split(' # ')[0].trim(), lines] as const))('%s', (_, lines) => {
  const folder = scratch();
  symlinkSync(join(root, 'formulas'), join(folder, 'formulas'));
  for (const line of lines) {
    const [command, comment] = line.split(' # ');
    const printed = output(command, folder);
    for (const quotation of comment?.split('; ') ?? []) expect(printed, command).toMatch(pattern(quotation));
  }
});

test('the gadgets cover what the table of the lemmas says', () => {
  const rows = [...page.matchAll(/^\| (?:Lemma|Observation) [^|]+\| `(.+)` \| (.+) \|$/gm)];
  expect(rows).toHaveLength(6);
  const printed = output('dagp gadgets --family rational', root).replaceAll(/ +\d+ vertices +/g, ' ');
  for (const [, gadget, text] of rows) expect(printed).toContain(` ${gadget} ${text}\n`);
});
