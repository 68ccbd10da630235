import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inProcess, root, scratch } from '../support/cli.js';

const bend = join(root, 'gadgets/polyomino/bend.json');

test.each([
  ['tikz', 'tex', /\\begin\{tikzpicture\}/],
  ['ipe', 'ipe', /<ipe version/],
  ['PNG', 'png', /^\x89PNG/],
])('--format %s draws a gadget and its states', async (format, ending, start) => {
  const cwd = scratch();
  expect(
    await inProcess(`gadgets ${bend} --out g --format ${format} --no-labels --no-legend -o r.txt`, cwd),
  ).toBeUndefined();
  const files = readdirSync(join(cwd, 'g/polyomino')).toSorted();
  expect(files).toEqual(
    ['bend', 'bend.proof-1', 'bend.state-1', 'bend.state-2'].map((stem) => `${stem}.${ending}`).toSorted(),
  );
  for (const file of files) {
    const content = readFileSync(join(cwd, 'g/polyomino', file), 'latin1');
    expect(content).toMatch(start);
    // A file's own title is not drawn.
    expect(content.replace(/^% .*|<info title=.*/m, '')).not.toMatch(/cannot cover|\{guard\}|>guard</);
  }
});

test("the hall's four facts are drawn", async () => {
  const cwd = scratch();
  await inProcess('gadgets --family hall --out g -o r.txt', cwd);
  expect(readdirSync(join(cwd, 'g/hall'))).toEqual(['hook.svg', 'notch.svg', 'steps.svg', 'switch.svg']);
});

test.each([
  ['--no-legend', '--no-legend is for pictures; give --out FOLDER'],
  ['--out g --format html', '--format: expected one of svg, png, tikz, ipe, but found "html"'],
])('gadgets %s is refused', async (flags, message) => {
  const cwd = scratch();
  expect(JSON.stringify(await inProcess(`gadgets ${flags}`, cwd))).toContain(JSON.stringify(message).slice(1, -1));
  expect(readdirSync(cwd)).toEqual([]);
});
