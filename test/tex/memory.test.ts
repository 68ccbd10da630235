import { expect, test } from 'vitest';
import { compile, generateFormula, randomOffice, renderTikz, writeInstance } from '../../src/index.js';
import { strainsTex } from '../../src/render/writers/tikz.js';
import { dagp } from '../support/cli.js';
import { comb } from '../support/polygons.js';
import { inArticle, pdflatex } from './pdflatex.js';

async function compiled(variables: number, family: 'integer' | 'hall', width?: number) {
  const formula = generateFormula({ variables, status: 'sat', seed: 1 });
  const assignment = Array.from({ length: formula.variables }, (_, index) => index % 2 === 0);
  return renderTikz(await compile(formula, { family }), { assignment, width });
}

/** Each is mostly made of other things: walls and boxes, one long ring, symbols, lines of sight, and labels. */
const KINDS: [string, number, (size: number) => string | Promise<string>][] = [
  [
    'an office',
    28_000,
    (vertices) => renderTikz(randomOffice({ vertices: 4 * Math.round(vertices / 4), holes: true })),
  ],
  ['a comb', 4500, (teeth) => renderTikz({ polygon: comb(teeth) })],
  [
    'guards on every vertex',
    1200,
    (teeth) => {
      const guards = [...comb(teeth).xs.keys()];
      return renderTikz({ polygon: comb(teeth) }, { guards, phases: guards.map((guard) => 1 + (guard % 3)) });
    },
  ],
  ['a hall', 250, (variables) => compiled(variables, 'hall')],
  ['a poster with labels', 100, (variables) => compiled(variables, 'integer', 7000)],
];

test.each(KINDS)('%s compiles for as long as there is no warning', async (_, start, draw) => {
  let figure = await draw(start);
  expect(strainsTex(figure)).toBe(false);
  for (let size = start, next = figure; !strainsTex(next); next = await draw(size)) {
    figure = next;
    size = Math.round(1.08 * size);
  }
  const preamble = String.raw`\usepackage{amsmath,amssymb,hyperref}`;
  const { status, log } = inArticle([figure], { preamble });
  expect(status).toBe(0);
  // The warning is no false alarm either.
  expect(Number(/(\d+) words of memory/.exec(log)![1])).toBeGreaterThan(2_500_000);
});

test('a figure that pdflatex fails on is written, with a warning', () => {
  const input = [...writeInstance(randomOffice({ vertices: 60_000, holes: true }))].join('');
  const { status, stdout, stderr } = dagp(['render', '-', '--format', 'tikz'], { input });
  expect([status, stdout.endsWith('\\dagpfinish\n')]).toEqual([0, true]);
  expect(stderr).toContain("may not fit into pdflatex's memory");
  expect(pdflatex(stdout).complaints[0]).toContain('TeX capacity exceeded');
});
