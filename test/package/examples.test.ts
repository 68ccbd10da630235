// Follows the README and the manual in a fresh clone, as a new user would.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { root } from '../support/cli.js';
import { exportedValues } from '../support/exports.js';
import { attempt, run, snapshot } from './support.js';

const clone = mkdtempSync(join(tmpdir(), 'dagp-examples-'));
afterAll(() => rmSync(clone, { recursive: true, force: true }));

function blocks(page: string, language: string) {
  const fenced = readFileSync(join(root, page), 'utf8').matchAll(/^```(\w+)\n([^]*?)^```/gm);
  return [...fenced].flatMap(([, name, code]) => (name === language ? [code] : []));
}

const shell = (script: string) => run(clone, 'bash', '-eo', 'pipefail', '-c', script);
const [start, tests, ...tour] = blocks('README.md', 'sh');

test("the README's first command works by itself, and prints what the README shows", () => {
  snapshot(clone);
  expect(shell(start)).toContain(blocks('README.md', 'text')[0]);
  expect(readdirSync(join(clone, 'out'))).toEqual(expect.arrayContaining(['paper.svg', 'paper.html']));
});

test("the README's second command is the one that CI runs", () => {
  expect(readFileSync(join(root, '.ci/run'), 'utf8')).toContain(tests.replace(' && ', '\n'));
});

test("the README's other commands work", () => {
  expect(shell(tour.join(''))).toMatch(/^v( -?\d){4} 0$/m);
});

// test/shared/paper.test.ts runs those of docs/paper.md, and compares what they print.
test.each([
  'book',
  'cli',
  'figures',
  'gadgets',
  'generators',
  'hall',
  'point-guards',
  'proofs',
  'solver',
  'writing-a-gadget',
])('the commands in docs/%s.md work', (name) => {
  mkdirSync(join(clone, 'mine'), { recursive: true });
  writeFileSync(join(clone, 'mine/clause.json'), blocks('docs/writing-a-gadget.md', 'json')[0]);
  // CI runs the npm scripts by themselves.
  const script = blocks(`docs/${name}.md`, 'sh')
    .join('')
    .replaceAll(/^.*npm run .*\n/gm, '');
  expect(script).toContain('dagp ');
  shell(`dagp() { node dist/dagp.js "$@"; }\n${script}`);
});

test.each(['recipes', 'writing-a-reduction'])('the commands in docs/%s.md print what it shows', (name) => {
  const page = readFileSync(join(root, `docs/${name}.md`), 'utf8');
  const steps = page.matchAll(/^```sh\n([^]*?)^```\n(?:\n```text\n([^]*?)\n```)?/gm);
  const printed = [...steps].map(([, script, shown = '']) => {
    const { status, stdout } = attempt(clone, 'bash', '-eo', 'pipefail', '-c', script);
    expect(stdout, script).toContain(shown);
    expect(status, script).toBe(/WRONG|ringed|but the polygon/.test(shown) ? 1 : 0);
    return stdout;
  });
  expect(printed.join('')).toMatch(name === 'recipes' ? /^v (1 -2 3|-1 2 -3) 0$/m : /^v( -?\d){4} 0$/m);
  for (const [, file] of page.matchAll(/`(out\/[\w/.-]+)`/g)) {
    expect(existsSync(join(clone, file)), file).toBe(true);
  }
});

function expectToPrintItsComments(program: string) {
  writeFileSync(join(clone, 'example.mjs'), program);
  const promised = [...program.matchAll(/^\s*console\.log.*; \/\/ (.*\n)/gm)].map(([, line]) => line);
  expect(promised).not.toEqual([]);
  expect(shell('NO_COLOR=1 node example.mjs')).toBe(promised.join(''));
}

test.each(['README.md', 'docs/library.md'])('the programs in %s print what their comments say', (page) => {
  expect(blocks(page, 'js')).not.toEqual([]);
  blocks(page, 'js').forEach(expectToPrintItsComments);
});

test.each(exportedValues())('the example of $name runs, and prints what it says', ({ name, example }) => {
  expect(example).toContain(name);
  expectToPrintItsComments(example);
});
