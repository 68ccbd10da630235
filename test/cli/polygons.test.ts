import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatNames } from '../../src/formats/polygon/formats.js';
import { dagp, scratch } from '../support/cli.js';

const input = (name: string) => `test/formats/fixtures/inputs/${name}`;

test('solve, verify and render round a file alike, and report in decimals', () => {
  const [polygon, solution] = [input('utm.wkt'), join(scratch(), 'S.json')];
  const solved = dagp(['solve', polygon, '-o', solution]);
  expect(solved).toMatchObject({ status: 0, stderr: expect.stringMatching(/multiples of 0.00001, .* --round none\n/) });
  const verified = dagp(['verify', polygon, solution]);
  expect(verified).toMatchObject({ status: 0, stdout: expect.stringMatching(/dispersion +0\.8, between \(50000/) });
  expect(dagp(['render', polygon, '--solution', solution, '--format', 'svg']).status).toBe(0);
});

test('info takes the flags, and reports touching points and rounding', () => {
  const text = 'MULTIPOLYGON (((9 0, 10 0, 10 1, 9 1)), ((0 0, 2.51 0, 2.5 1, 4 1, 4 2, 2.5 2, 2.5 1, 0 1)))';
  expect(dagp(['info', '-', '--part', '2', '--round', '0.1'], { input: text }).stdout).toContain(
    'touching     rings touch at 1 vertex\nbounds       (0, 0) to (4, 2)\nrounded      to multiples of 0.1\n',
  );
});

test('a question about the floor can be pasted into a shell', () => {
  expect(dagp(['info', input('polyomino.txt')])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--floor '#'"),
  });
});

test('help lists the formats', () => {
  expect(dagp(['info', '--help']).stdout.replaceAll(/\s+/g, ' ')).toContain(formatNames());
});
