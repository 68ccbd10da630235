import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { inProcess, scratch } from '../../support/cli.js';

function folder() {
  const cwd = scratch();
  writeFileSync(join(cwd, 'F.cnf'), 'p cnf 1 1\n1 0\n');
  writeFileSync(join(cwd, 'P.wkt'), 'POLYGON ((0 0, 2 0, 2 1, 0 1, 0 0))');
  return cwd;
}

test.each([
  ['compile F.cnf -o I.graphml', 'stands for GraphML, which compile does not write; use "dagp export"'],
  ['compile F.cnf -o I.SVG.gz', 'stands for SVG, which compile does not write; use "dagp render"'],
  ['generate office --vertices 20 -o O.wkt', 'use "dagp export" for that, or end the name in .json'],
  ['gadgets -o x.tex', 'stands for TikZ, which gadgets does not write; use "dagp gadgets --out FOLDER --format tikz"'],
  ['check F.cnf -o F.svg', '"dagp check --out FOLDER" draws pictures'],
  ['compile F.cnf -o I.csv', 'a format that dagp only reads; end the name in .json'],
  ['export P.wkt --proof P.drat -o P.lp', 'proof does not apply to the format lp'],
  ['normalize F.cnf -o F.json', 'stands for JSON, which normalize does not write; end the name in .cnf'],
  ['solve P.wkt -o P.drat', 'use "dagp solve --proof"'],
  ['solve P.wkt --proof P.json', 'end the name in .drat'],
  ['export P.wkt --format lp -o P.mzn', 'stands for MiniZinc, but --format asks for LP'],
  ['render P.wkt --format TEX -o P.svg', 'stands for SVG, but --format asks for TikZ'],
  ['compile F.cnf -o I.json.xz', 'dagp writes no .xz files; end the name in .gz'],
])('dagp %s is refused', async (line, message) => {
  const cwd = folder();
  expect(await inProcess(line, cwd)).toEqual({ code: 2, message: expect.stringContaining(message) });
  expect(readdirSync(cwd)).toEqual(['F.cnf', 'P.wkt']);
});

test.each([
  ['compile F.cnf -o', 'I.json', '{'],
  ['info P.wkt -o', 'facts.json', '{'],
  ['info P.wkt -o', 'facts.txt', 'vertices'],
  ['export P.wkt -o', 'P.graphml', '<?xml'],
  ['export P.wkt --format geojson -o', 'P.json', '{'],
  ['render P.wkt -o', 'P.ipe', '<?xml'],
])('dagp %s %s honours the ending, also with .gz', async (line, name, start) => {
  const cwd = folder();
  for (const file of [name, `${name}.gz`]) expect(await inProcess(`${line} ${file}`, cwd)).toBeUndefined();
  const plain = readFileSync(join(cwd, name), 'utf8');
  expect(plain.slice(0, start.length)).toBe(start);
  expect(gunzipSync(readFileSync(join(cwd, `${name}.gz`))).toString()).toBe(plain);
});
