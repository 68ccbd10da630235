import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { InputError } from '../../src/support/errors.js';
import { renderPng } from '../../src/render/writers/png.js';
import { renderSvg } from '../../src/render/writers/svg.js';
import { dagp, inProcess, scratch } from '../support/cli.js';
import { comb } from '../support/polygons.js';
import { subpathsOf, textsOf } from '../render/svg-reader.js';

// Two rooms and a corridor, without a floor plan.
const OFFICE = '{"outer": [[-3,0],[0,0],[0,1],[2,1],[2,0],[5,0],[5,3],[2,3],[2,2],[0,2],[0,3],[-3,3]]}';

function setUp() {
  const cwd = scratch();
  writeFileSync(join(cwd, 'p.json'), OFFICE);
  writeFileSync(join(cwd, 's.json'), '{"guards": [[0,1],[5,3]], "phases": [2,3]}');
  return { cwd, render: (...args: string[]) => dagp(['render', 'p.json', ...args], { cwd }) };
}

test.each([
  ['P.SVG', /^<svg /],
  ['p.Png', /^\x89PNG/],
  ['p.TeX', /\\begin\{tikzpicture\}/],
  ['p.IPE', /<ipe version/],
  ['p.HTM', /^<!doctype html>/],
])('the ending of %s chooses the format', (name, start) => {
  const { cwd, render } = setUp();
  expect(render('-o', name)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readFileSync(join(cwd, name), 'latin1')).toMatch(start);
});

test('standard output takes SVG, or what --format says', () => {
  expect(dagp(['render', '-'], { input: OFFICE }).stdout).toMatch(/^<svg /);
  expect(dagp(['render', '-', '--format', 'TikZ'], { input: OFFICE }).stdout).toContain('tikzpicture');
});

test('a bare office is shaded, with phases, the closest pair and a region', () => {
  const { stdout } = setUp().render('--solution', 's.json', '--closest-pair', '--visibility', '-3,0', '--width', '300');
  expect(textsOf(stdout)).toEqual([
    'room',
    'corridor',
    'visibility region',
    'closest pair, 7 apart',
    'viewpoint',
    'guard of phase 2',
    'guard of phase 3',
  ]);
  expect([subpathsOf(stdout, 'rooms').length, subpathsOf(stdout, 'corridors').length]).toEqual([2, 1]);
  expect(stdout).toMatch(/^<svg [^>]* width="300"/);
});

test.each([
  [['-o', 'p.pdf'], 2, 'cannot tell the format of p.pdf'],
  [['--visibility', '1/2,1', '-o', 'p.svg'], 2, '(1/2, 1) is not a vertex; the nearest is (0, 1)'],
  [['--closest-pair'], 2, '--closest-pair needs --solution or --assignment'],
  [['--stage', 'graph'], 2, 'this is a plain polygon'],
  [['--no-legend', '-o', 'p.html'], 2, '--no-legend is for figures'],
  [['--width', '30000', '-o', 'p.png'], 3, 'exceeds the limit of 100 million pixels'],
])('%j is refused in one line, and nothing is written', (args, status, message) => {
  const { cwd, render } = setUp();
  const result = render(...args);
  expect(result).toMatchObject({ status, stdout: '' });
  expect(result.stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(message)]);
  expect(readdirSync(cwd)).toEqual(['p.json', 's.json']);
});

test('the library refuses guards that are no vertices', () => {
  const instance = { polygon: comb(1) };
  expect(() => renderSvg(instance, { guards: [8] })).toThrow('a vertex index from 0 to 7, but found 8');
  expect(() => renderSvg(instance, { guards: [0, 1], phases: [1] })).toThrow(InputError);
});

test('a PNG has the width asked for, and says what to install if resvg is missing', async () => {
  const instance = { polygon: comb(1) };
  expect(Buffer.from(await renderPng(instance, { width: 123 })).readUInt32BE(16)).toBe(123);
  vi.doMock('@resvg/resvg-js', () => Promise.reject(new Error('not found')));
  await expect(renderPng(instance)).rejects.toThrow('npm install @resvg/resvg-js');
});

test('an assignment may start with a minus, and an answer of unsat is printed only if it speaks of the formula', async () => {
  const cwd = scratch();
  const file = (name: string) => readFileSync(join(cwd, name), 'utf8');
  writeFileSync(join(cwd, 'f.cnf'), 'p cnf 2 2\n1 0\n-1 0\n');
  await inProcess('compile f.cnf --family hall -o i.json', cwd);
  const { stdout, stderr } = dagp(['render', 'i.json', '--assignment', '-1 0'], { cwd });
  expect(textsOf(stdout)[0]).toMatch(/false violates C1\.$/);
  expect(stderr).toContain('--assignment leaves out 1 variable, taken as false');

  writeFileSync(join(cwd, 's.json'), '{"status": "unsat", "distance": 6, "guards": []}');
  await inProcess('render i.json --solution s.json -o p.svg', cwd);
  expect(file('p.svg')).toContain('The formula is unsatisfiable');
  writeFileSync(join(cwd, 's.json'), '{"status": "unsat", "distance": 7, "guards": []}');
  await inProcess('render i.json --solution s.json -o p.svg', cwd);
  expect(file('p.svg')).not.toContain('unsatisfiable');
});
