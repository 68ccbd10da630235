import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isTrue } from '../../../src/formula/cnf.js';
import { GADGET_FAMILIES } from '../../../src/gadgets/gadget.js';
import { compile, parseDimacs, renderSvg } from '../../../src/index.js';
import { wireBox } from '../../../src/reduction/offices/parts.js';
import { instanceFigure } from '../../../src/render/scene/figure.js';
import { meet } from '../../../src/geometry/box.js';
import { findAssignment } from '../../../src/render/scene/lookup.js';
import { SCREEN, type Boxes } from '../../../src/render/scene/scene.js';
import { storyOf } from '../../../src/render/scene/story.js';
import { root } from '../../support/cli.js';
import { comb } from '../../support/polygons.js';
import { rasterise, textsOf } from '../svg-reader.js';

const read = (name: string) => parseDimacs(readFileSync(join(root, 'formulas', name), 'utf8'));
const paper = read('paper.cnf');
const assignments = Array.from({ length: 16 }, (_, bits) => [0, 1, 2, 3].map((bit) => ((bits >> bit) & 1) === 1));

test.each(GADGET_FAMILIES)('in the %s family, exactly the violated clauses have an unseen wire', async (family) => {
  const instance = await compile(paper, { family });
  const { provenance } = instance;
  const met = new Set();
  for (const assignment of assignments) {
    const { unseen, guards } = storyOf(instance, undefined, assignment);
    const dark = provenance.wires.filter((wire) => unseen.some((box) => meet(box, wireBox(provenance, wire))));
    const violated = paper.clauses.flatMap((clause, i) => (clause.some((l) => isTrue(l, assignment)) ? [] : [i + 1]));
    expect(new Set(dark.map(({ clause }) => clause))).toEqual(new Set(violated));
    expect(storyOf(instance, guards).assignment).toEqual(violated.length === 0 ? assignment : undefined);
    met.add(violated.length === 0);
  }
  expect(met.size).toBe(2);
});

test('the picture lights the true literals and their wires, and says what the guards do', async () => {
  const instance = await compile(paper);
  const options = { assignment: [true, true, true, false], formula: true };
  const { marks } = instanceFigure(instance, options)(SCREEN);
  const count = (name: string) => (marks.find((mark) => mark.style.name === name) as Boxes).boxes.length / 4;
  const lit = instance.provenance.wires.filter(({ literal }) => isTrue(literal, options.assignment));
  expect(['true literal', 'violated clause', 'true wire'].map(count)).toEqual([5, 1, lit.length]);
  const text = textsOf(renderSvg(instance, options)).join('|').replaceAll('\u00a0', ' ');
  expect(text).toContain('x1 = true, x2 = true, x3 = true, x4 = false violates C2.');
  expect(text).toMatch(/guards are at least 4 apart and leave the dark floor unseen/);
  expect(textsOf(renderSvg(instance, { ...options, legend: false })).join()).not.toContain('violates');
});

test('a long formula is cut short, and an unsatisfiable one is called so', async () => {
  const instance = await compile(read('p3sat/unsat-83.cnf'));
  const texts = textsOf(renderSvg(instance, { formula: true, unsatisfiable: true }));
  expect(texts).toContain('The formula is unsatisfiable, so no guard set has dispersion 4.');
  const named = textsOf(renderSvg(instance, { formula: true, labels: false })).filter((text) => /^C\d+$/.test(text));
  expect(texts).toContain(`${instance.provenance.source.clauses.length - named.length} more clauses`);
});

test('a large polygon is not blank when all of it is in view', async () => {
  const svg = renderSvg(await compile(read('p3sat/sat-624.cnf')), { labels: false, legend: false, width: 700 });
  const inked = (picture: string) => {
    const { width, height, at } = rasterise(picture);
    const row = Array.from({ length: width * 8 }, (_, i) => at(i % width, (height * (1 + Math.floor(i / width))) / 9));
    return row.filter((colour) => parseInt(colour.slice(3, 5), 16) < 200).length;
  };
  expect(inked(svg)).toBeGreaterThan(1.5 * inked(svg.replace(/<g class="overview".*?<\/g>/g, '')));
});

test('an assignment needs a compiled instance, and a value for each variable', async () => {
  const instance = await compile(paper);
  expect(() => renderSvg(instance, { assignment: [true] })).toThrow('true or false for each of the 4 variables');
  expect(() => renderSvg({ polygon: comb(1) }, { assignment: [] })).toThrow('assignment needs a compiled instance');
});

test.each([
  '1 -2 3',
  ' 3,1,-2 ',
  '[1, -2, 3]',
  'x₁ ¬x2 x3',
  'c a solver\ns SATISFIABLE\nv 1 -2\nv 3 0\n',
  'SAT\r\n1 -2 3 0\r\n',
])('%j is an assignment', (text) => {
  expect(findAssignment(text, 4, 'it')).toEqual({ assignment: [true, false, true, false], missing: 1 });
});

test.each([
  ['1 -1', 'variable 1 is both true and false'],
  ['5', 'there is no variable 5; the formula has 4 variables'],
  ['1 0 2', 'but found "0"'],
  ['s UNSATISFIABLE', 'but found none'],
])('%j is no assignment', (text, message) => {
  expect(() => findAssignment(text, 4, 'it')).toThrow(message);
});
