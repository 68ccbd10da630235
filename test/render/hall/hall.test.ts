import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isTrue } from '../../../src/formula/cnf.js';
import { overlap } from '../../../src/geometry/box.js';
import type { Box } from '../../../src/geometry/polygon.js';
import { visibilityRegion } from '../../../src/geometry/sight/visibility.js';
import { hallOf, reduceToHall } from '../../../src/reduction/hall/reduction.js';
import { factFigures } from '../../../src/render/hall/facts.js';
import { sightMarks } from '../../../src/render/hall/marks.js';
import { STAGES } from '../../../src/render/scene/figure.js';
import type { Boxes } from '../../../src/render/scene/scene.js';
import { storyOf } from '../../../src/render/scene/story.js';
import { renderSvg } from '../../../src/render/writers/svg.js';
import { LimitError } from '../../../src/support/errors.js';
import { subpathsOf, textsOf } from '../svg-reader.js';

// Clause 2 is always true, and variable 3 occurs nowhere else.
const formula = {
  variables: 4,
  clauses: [
    [1, -2],
    [3, -3],
    [-1, 4],
    [1, 2, -4],
  ],
};
const hall = reduceToHall(formula, 6);
const areaOf = ([x0, y0, x1, y1]: Box) => Math.max(0, x1 - x0) * Math.max(0, y1 - y0);

test('each true literal has two lines of sight, which a guard sees, and only satisfied clauses are reached', () => {
  const clause = fc.uniqueArray(fc.constantFrom(1, -1, 2, -2, 3, -3), { selector: Math.abs });
  const values = fc.tuple(fc.boolean(), fc.boolean(), fc.boolean());
  fc.assert(
    fc.property(fc.array(clause, { maxLength: 5 }), values, (clauses, assignment) => {
      const instance = reduceToHall({ variables: 3, clauses }, 6);
      const layout = hallOf(instance.provenance)!;
      const { guards } = storyOf(instance, undefined, assignment);
      const flat = Array.from((sightMarks(layout, instance.polygon, guards, { unit: 1, pixel: 1 })[0] as Boxes).boxes);
      const beams = Array.from({ length: flat.length / 4 }, (_, i) => flat.slice(4 * i, 4 * i + 4) as unknown as Box);
      const regions = guards.map((guard) => visibilityRegion(instance.polygon, guard));
      const seen = (beam: Box, region: Box[]) => region.reduce((sum, box) => sum + areaOf(overlap(box, beam)), 0);
      expect(beams.filter((beam) => !regions.some((region) => seen(beam, region) === areaOf(beam)))).toEqual([]);
      const counts = clauses.map((literals) => literals.filter((literal) => isTrue(literal, assignment)).length);
      const arriving = layout.columns.map(({ notch }) =>
        beams.filter((beam) => beam[0] === notch[0] && beam[3] === notch[1]),
      );
      expect(arriving.map((found) => found.length)).toEqual(counts);
      expect(beams).toHaveLength(2 * counts.reduce((a, b) => a + b, 0));
    }),
  );
});

test("rows and columns have the user's numbers at every stage", () => {
  for (const stage of STAGES) {
    const names = textsOf(renderSvg(hall, { stage })).filter((text) => /^[xC]\d$/.test(text));
    expect(new Set(names)).toEqual(new Set(['x1', 'x2', 'x4', 'C1', 'C3', 'C4']));
  }
});

test('a violated clause has its notch unseen', () => {
  const svg = renderSvg(hall, { assignment: [true, true, true, false] });
  expect(textsOf(svg)[0]).toMatch(/violates C3\.$/);
  expect(subpathsOf(svg, 'unseen').filter((path) => !path.includes('a'))).toHaveLength(1);
});

test('a crop is a row or a column, whole or in parts', () => {
  for (const instance of [hall, reduceToHall(formula, 1000)]) {
    const hooks = (crop: string) => textsOf(renderSvg(instance, { crop })).filter((text) => text.includes(' in '));
    expect(hooks('x1').toSorted()).toEqual(['x1 in C1', 'x1 in C4', '¬x1 in C3']);
  }
  const column = textsOf(renderSvg(reduceToHall(formula, 1000), { crop: 'c₃', legend: false }));
  expect(column).toEqual(['C3', 'x4 in C3', '¬x1 in C3']);
});

test.each([
  ['x3', 'x3 has no part, since no clause depends on it'],
  ['C2', 'C2 has no part, since it is always true'],
  ['C5', 'the formula has no clause 5; it has 4'],
  ['bend', 'no part is called "bend"; give a label such as x1 or C1, or one of the kinds "notch", "switch", "hook"'],
])('the crop %s is refused', (crop, message) => {
  expect(() => renderSvg(hall, { crop })).toThrow(message);
});

test('a huge hall is refused as a whole', () => {
  const huge = reduceToHall({ variables: 1, clauses: Array.from({ length: 12_500 }, () => [1]) }, 6);
  expect(() => renderSvg(huge)).toThrow(LimitError);
  expect(() => renderSvg(huge)).toThrow("200,012 vertices exceeds the limit of 200,000 for one picture; crop: 'x1'");
});

test('the pictures of the facts have the lengths and the viewers that the proof names', () => {
  const svgs = Object.values(factFigures()).map((figure) => renderSvg({ figure }, { labels: false, legend: false }));
  expect(svgs.map((svg) => textsOf(svg))).toEqual([['4'], ['5'], ['5'], []]);
  // The corners of the two boxes, and then the viewers: of a mouth, and of a dummy and a notch with one hook.
  expect(svgs.slice(1, 3).map((svg) => subpathsOf(svg, 'guards').length)).toEqual([8 + 6, 8 + 4 + 6]);
});
