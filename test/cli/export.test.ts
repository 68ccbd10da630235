import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { dagp, scratch } from '../support/cli.js';
import { fixture } from '../formats/support.js';

const YARD = 'test/formats/fixtures/yard.json';
const THIRDS = '{"distance": "7/3", "outer": [[0, 0], ["1/3", 0], ["1/3", 1], [0, 1]]}';

test('converts compressed standard input', () => {
  const result = dagp(['export', '-', '--format', 'WKT'], { input: gzipSync(fixture('yard.graphml')) });
  expect(result).toEqual({ status: 0, stdout: fixture('yard.wkt'), stderr: '' });
});

test.each([
  ['P.LP', /^Maximize$/m],
  ['P.mzn', /^solve maximize/m],
  ['P.graphml', /<graphml /],
  ['P.geojson', /"type": "Polygon"/],
  ['P.json', /"version": 1/],
])('the ending of %s chooses the format', (name, pattern) => {
  const path = join(scratch(), name);
  expect(dagp(['export', YARD, '-o', path]).status).toBe(0);
  expect(readFileSync(path, 'utf8')).toMatch(pattern);
});

test("the SAT model is for --distance, or else for the instance's own", () => {
  const title = (...flags: string[]) => dagp(['export', '-', '--format', 'dimacs', ...flags], { input: THIRDS }).stdout;
  expect(title()).toMatch(/^c .* dispersion 7\/3 or more/);
  expect(title('--distance', '1')).toMatch(/^c .* dispersion 1 or more/);
});

test('a coordinate that the format cannot hold needs --scale, and nothing is written without it', () => {
  const folder = scratch();
  const refused = dagp(['export', '-', '-o', join(folder, 'P.wkt')], { input: THIRDS });
  expect(refused.status).toBe(2);
  expect(refused.stderr).toContain('cannot hold the coordinate 1/3 exactly; --scale 3');
  expect(readdirSync(folder)).toEqual([]);

  expect(dagp(['export', '-', '--format', 'wkt', '--scale', '6'], { input: THIRDS })).toEqual({
    status: 0,
    stdout: 'POLYGON ((0 0, 2 0, 2 6, 0 6, 0 0))\n',
    stderr: 'dagp: warning: the distance 7/3 corresponds to 14 in the scaled polygon\n',
  });
});

test.each([
  [[], 2, 'choose one with --format'],
  [['--format', 'dimacs'], 2, 'give it with --distance'],
  [['--format', 'lp', '--scale', '2'], 2, '--scale does not apply to the format lp'],
  [['--format', 'lp', '--distance', 'far'], 2, '--distance: expected a number'],
  [['--format', 'wkt', '--scale', '1e15'], 3, 'above the limit of 2^50'],
])('refuses %j', (flags, status, message) => {
  const result = dagp(['export', YARD, ...flags]);
  expect(result).toMatchObject({ status, stdout: '' });
  expect(result.stderr).toContain(message);
});
