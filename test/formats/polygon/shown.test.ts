// Files of real programs and their like, with the rings that each one shows.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFormula, readInstance } from '../../../src/files/read.js';
import { parseInstance } from '../../../src/formats/polygon/parse-instance.js';
import { root, scratch } from '../../support/cli.js';
import { fixture, reading, refusal, shapeOf } from '../support.js';

const REFUSED = { 'side-by-side.csv': 'x may be column 1', 'slow-copies.svg': 'the copies exceed the limit' };
const rows = fixture('shown/EXPECTED.tsv')
  .trim()
  .split('\n')
  .slice(1)
  .map((row) => row.split('\t'));

test.each(rows)('%s is read as it shows, or refused', async (name, _, rings) => {
  const read = readInstance(join(root, 'test/formats/fixtures/shown', name));
  if (name in REFUSED) await expect(read).rejects.toThrow(REFUSED[name]);
  else
    expect(shapeOf((await read).polygon)).toBe((await reading(`POLYGON (${rings.replaceAll(') (', '), (')})`)).shape);
});

test("matplotlib's axes, ticks and letters are no walls", async () => {
  const box = 'M 58.752 307.584 L 413.568 307.584 L 413.568 41.472 L 58.752 41.472 z';
  const sides = ['58 41 L 413 41', '413 41 L 413 307', '413 307 L 58 307', '58 307 L 58 41'];
  const furniture =
    `<g id="patch_9"><path d="${box}" style="fill: #e5e5e5"/></g>` +
    '<g id="matplotlib.axis_1"><path d="M 1 1 L 2 1 L 2 2 L 1 2 z"/></g><g id="text_1"><path d="M 5 5 h 1 v 1 h -1 z"/></g>' +
    sides
      .map((side, index) => `<g id="patch_1${index}"><path d="M ${side}" style="fill: none; stroke: #000"/></g>`)
      .join('');
  const plain = fixture('shown/matplotlib.svg');
  expect(await reading(plain.replace('<g id="axes_1">', `$&${furniture}`))).toEqual(await reading(plain));
});

test('a table of very many lines is refused unread', () =>
  expect(parseInstance(`x,y\n0,0\n${'\n'.repeat(5e6)}`)).rejects.toThrow('limited to 5 million lines'));

test.each([
  ['CURVEPOLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))', 'this is a CURVEPOLYGON'],
  ['SRID=4326;MultiSurface Z (((0 0 0, 1 0 0)))', 'this is a MULTISURFACE'],
  ['id,WKT\n1,"MULTISURFACE (((0 0, 1 0)))"', 'line 2: in its WKT: line 1, column 1: this is a MULTISURFACE'],
  ['TIN (((0 0, 1 0, 0 1, 0 0)))', 'this is a TIN'],
])('%j is named', async (text, message) => expect(await refusal(text)).toContain(message));

test.each([
  ['* #variable= 2 #constraint= 1\n+1 x1 +1 x2 >= 1 ;\n', 'OPB'],
  ['1 x1 2 ~x2 >= 1;\n', 'OPB'],
  ['min: +1 x1;\n+1 x1 >= 1;\n', 'OPB'],
  ['(set-logic QF_UF)\n(declare-const a Bool)\n', 'SMT-LIB'],
  ['aag 1 1 0 1 0\n2\n2\n', 'AIGER'],
])('%j is named, as a formula and as a polygon', async (text, name) => {
  const path = join(scratch(), 'input');
  writeFileSync(path, text);
  await expect(readFormula(path)).rejects.toThrow(name);
  await expect(readInstance(path)).rejects.toThrow(name);
});

test('the points of copies count towards their limit', async () => {
  const text = `<svg><path id="a" d="M0 0${'h1v1'.repeat(500)}"/>${'<use href="#a"/>'.repeat(100)}</svg>`;
  await expect(parseInstance(text)).rejects.toThrow('the copies exceed the limit');
});
