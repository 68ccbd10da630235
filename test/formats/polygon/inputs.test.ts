// Files as people save them, and the answer for each.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFormula, readInstance } from '../../../src/files/read.js';
import { POLYGON_FORMATS } from '../../../src/formats/polygon/formats.js';
import { formatOf } from '../../../src/formats/polygon/parse-instance.js';
import { Sample } from '../../../src/formats/polygon/sample.js';
import { check } from '../../../src/pipeline/check.js';
import { solve } from '../../../src/solver/solve.js';
import { root, scratch } from '../../support/cli.js';
import { fixture } from '../support.js';

const pathOf = (name: string) => join(root, 'test/formats/fixtures/inputs', name);
const rows = fixture('inputs/EXPECTED.tsv')
  .trim()
  .split('\n')
  .slice(1)
  .map((row) => row.split('\t'));
const polygons = rows.filter(([, command]) => command !== 'check');
const formulas = rows.filter(([, command]) => command === 'check');

test.each(polygons)('%s: %s gives %s', async (name, command, answer) => {
  const [, flag, value] = command.split(' ');
  const { polygon } = await readInstance(pathOf(name), flag ? { [flag.slice(2)]: value } : {});
  expect(String((await solve(polygon)).dispersion)).toBe(answer);
});

test.each(formulas)('%s: %s gives %s', async (name, _, answer) => {
  expect(await check(await readFormula(pathOf(name)), { family: 'hall' })).toMatchObject({ polygon: answer });
});

test.each(polygons)('%s is no formula', (name) =>
  expect(readFormula(pathOf(name))).rejects.toThrow(/looks like a polygon .* "dagp solve"/),
);

test.each(formulas)('%s is no polygon', (name) => expect(readInstance(pathOf(name))).rejects.toThrow('"dagp check"'));

test.each([
  ['1 1 0\n5 1 0\n5 5 0\n1 5 0\n', 4],
  ['1 2\n3 0\n-1 0\n', 2],
  ['1\n2 3 0\n', 1],
])('the clauses %j stay a formula', async (text, clauses) => {
  const path = join(scratch(), 'F.cnf');
  writeFileSync(path, text);
  expect((await readFormula(path)).clauses).toHaveLength(clauses);
});

test('every format has a file that is tested, and a row in the manual', () => {
  const yards = ['json', 'cgshop.json', 'line', 'graphml'].map((ending) => `yard.${ending}`);
  const files = [...yards, ...polygons.map(([name]) => `inputs/${name}`)];
  const names = POLYGON_FORMATS.map(({ name }) => name);
  const detected = files.map((file) => formatOf(new Sample(Buffer.from(fixture(file).replace('\ufeff', '')))).name);
  expect(new Set(detected)).toEqual(new Set(names));

  const manual = readFileSync(join(root, 'docs/formats.md'), 'utf8');
  const listed = [...manual.matchAll(/^\| \[(.+?)\]\(.*\| ([\d,]+) MB \|$/gm)].map(([, name, size]) => [name, size]);
  const limits = POLYGON_FORMATS.map(({ name, megabytes = 4000 }) => [name, megabytes.toLocaleString('en')]);
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(limits));
});
