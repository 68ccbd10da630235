import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { FAMILIES } from '../../src/gadgets/gadget.js';
import {
  compile,
  drawGadgets,
  parseDimacs,
  polygonFromRings,
  renderTikz,
  type CompiledInstance,
  type Picture,
} from '../../src/index.js';
import { drawingOf } from '../../src/render/drawings.js';
import { COLUMN, printFaults } from '../render/print-faults.js';
import { root } from '../support/cli.js';
import { comb } from '../support/polygons.js';
import { inArticle, pdflatex } from './pdflatex.js';

const formula = (name: string) => parseDimacs(readFileSync(join(root, 'formulas', name), 'utf8'));
const told = { assignment: [true, true, true, false], formula: true };
const rectangle = (x: number | string, y: number, right: number | string, top: number) => ({
  polygon: polygonFromRings({
    outer: [
      [x, y],
      [right, y],
      [right, top],
      [x, top],
    ],
  }),
});

let paper: CompiledInstance;
const samples: string[] = [];
const pictures: Picture[] = [];

beforeAll(async () => {
  paper = await compile(formula('paper.cnf'));
  for (const family of FAMILIES) {
    for (const { picture, statePictures, proofPictures } of await drawGadgets({ family })) {
      if (picture) samples.push(renderTikz(picture));
      if (picture) pictures.push(picture, ...statePictures, ...proofPictures);
    }
    const instance = await compile(formula('paper.cnf'), { family });
    for (const options of [told, { stage: 'all' }, { stage: 'graph' }, { ...told, crop: 'x2' }] as const) {
      const isMissing = 'stage' in options && options.stage === 'graph' && !drawingOf(instance).steps.graph;
      if (!isMissing) samples.push(renderTikz(instance, options));
    }
  }
  samples.push(
    renderTikz(await compile(formula('p3sat/unsat-83.cnf')), { unsatisfiable: true, formula: true }),
    renderTikz(await compile(formula('paper.cnf'), { family: 'hall', distance: 1e6 }), told),
    renderTikz({ polygon: comb(300) }, { title: 'A long title, with 50% of #1 & $2_a, Erdős and 中. '.repeat(3) }),
    renderTikz(rectangle(4e9, -7e9, 4e9 + 3, -7e9 + 2), { guards: [0] }),
    renderTikz(rectangle(0, 0, 1, 1e7)),
    renderTikz(rectangle('1/1000', 0, '1/500', 1)),
  );
});

test('each figure fits the text block of an article, in its fonts and at 7 points or more', () => {
  const { status, complaints, sizes, pdf } = inArticle(samples, {
    preamble: '\\renewcommand\\familydefault{\\sfdefault}',
  });
  expect({ status, complaints }).toEqual({ status: 0, complaints: [] });
  expect(sizes).toHaveLength(samples.length);
  expect(sizes.filter(([width, height]) => width > 345.01 || height > 0.9 * 550)).toEqual([]);
  expect(Math.max(...sizes.map(([width]) => width))).toBeGreaterThan(340);
  expect(pdf).toMatch(/\+CMSS8/);
  expect(pdf).not.toMatch(/\+CMR[89]/);
  // Lettering is scaled by a matrix, or else has the size that the style names.
  expect(pdf).not.toMatch(/^0\.\d+ 0(\.0)? 0(\.0)? 0\.\d+ .* cm/m);
  expect(samples.filter((sample) => /tiny|\\fontsize|scale=\d/.test(sample))).toEqual([]);
});

test.each([
  ['twocolumn', 229.5],
  ['12pt', 390],
])('a figure follows the line width of an article with the option %s', (options, line) => {
  const { complaints, sizes } = inArticle([renderTikz(paper, told)], { options });
  expect(complaints).toEqual([]);
  expect(sizes[0][0]).toBeLessThanOrEqual(line + 0.01);
  expect(sizes[0][0]).toBeGreaterThan(0.95 * line);
});

test('the option width, or the macro \\dagpwidth, sets the width', () => {
  const widths = [40, 200, 340];
  const { sizes } = inArticle(widths.map((width) => renderTikz(paper, { ...told, width })));
  sizes.forEach(([width], index) => expect((width * 72) / 72.27).toBeCloseTo(widths[index], 1));
  const chosen = inArticle([renderTikz(paper)], { preamble: '\\newcommand\\dagpwidth{0.5\\textwidth}' });
  expect(chosen.sizes[0][0]).toBeCloseTo(172.5, 1);
});

test('every picture of every gadget and fact is fit for a column', () => {
  expect(pictures.length).toBeGreaterThan(100);
  expect(pictures.flatMap(({ figure }) => printFaults(figure(COLUMN)))).toEqual([]);
});

test('a tall figure with a width stays on the page', () => {
  const tall = [{ width: 240 }, { width: 340, schematic: true }].map((options) =>
    renderTikz(rectangle(0, 0, 1, 500), options),
  );
  const { complaints, sizes } = inArticle(tall);
  expect(complaints).toEqual([]);
  expect(sizes.map(([width, height]) => [Math.round((width * 72) / 72.27), height < 0.85 * 550])).toEqual([
    [240, true],
    [340, true],
  ]);
});

test("an author's styles and colours win over the figure's own", () => {
  const colours = (preamble: string) => {
    const { pdf } = inArticle([renderTikz(paper, told)], { preamble });
    return ['0 1 0 RG', '0 0 1 rg', '1 0 0 rg'].map((operator) => pdf.includes(operator));
  };
  expect(colours('')).toEqual([false, false, false]);
  const own = String.raw`\tikzset{dagp wall/.style={draw=green}, dagp text/.style={text=red}}`;
  expect(colours(`${own}\\definecolor{dagp-guard}{rgb}{0,0,1}`)).toEqual([true, true, true]);
});

test('a figure compiles by itself, on one page', () => {
  for (const sample of [samples[0], renderTikz(paper, told), renderTikz(paper, { width: 20_000 })]) {
    const { status, log } = pdflatex(sample);
    expect(status).toBe(0);
    expect(log).toContain('(1 page,');
  }
});
