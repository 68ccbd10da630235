import fc from 'fast-check';
import { expect, test } from 'vitest';
import ladder from '../../examples/ladder.mjs';
import { FAMILIES } from '../../src/gadgets/gadget.js';
import { randomOffice } from '../../src/geometry/generators/random-office.js';
import { compile } from '../../src/pipeline/compile.js';
import { explain } from '../../src/pipeline/explain.js';
import { drawingOf } from '../../src/render/drawings.js';
import { drawGadgets } from '../../src/render/gadget/gallery.js';
import { explanationFigure } from '../../src/render/reason/figure.js';
import { instanceFigure } from '../../src/render/scene/figure.js';
import { cornersOf, insetRoutes, stepsOf } from '../../src/render/scene/inset.js';
import { geodesicLine } from '../../src/render/scene/overlays.js';
import { renderIpe } from '../../src/render/writers/ipe.js';
import { renderSvg } from '../../src/render/writers/svg.js';
import { renderTikz } from '../../src/render/writers/tikz.js';
import { bruteForce } from '../support/brute-force.js';
import { comb, polygonFromPicture, smallPolygon } from '../support/polygons.js';
import { COLUMN, printFaults } from './print-faults.js';
import { textsOf } from './svg-reader.js';

const formula = {
  variables: 2,
  clauses: [
    [1, 2],
    [-1, 2],
    [-2, -1],
  ],
};
const told = { assignment: [true, true], formula: true, closestPair: true, visibility: 0 };

test.each([...FAMILIES.map((family) => ({ family })), { reduction: ladder }])(
  'pictures of %o fit a column, can be read, and have every colour in the legend',
  async (options) => {
    const instance = await compile(formula, options);
    const views = [
      {},
      told,
      { stage: 'all' },
      { assignment: [false, true], crop: 'x1' },
      { schematic: !drawingOf(instance).schematic },
    ] as const;
    expect(views.flatMap((view) => printFaults(instanceFigure(instance, view)(COLUMN)))).toEqual([]);
  },
);

test('so do those of a plain polygon, of a reason and of gadgets', async () => {
  const view = {
    guards: [0, 5, 9],
    phases: [1, 2, 3],
    closestPair: true,
    visibility: 3,
    marked: [[0, 0, 1, 1]],
  } as const;
  const figures = [randomOffice({ vertices: 40, seed: 1 }), { polygon: comb(90) }].map((plain) =>
    instanceFigure(plain, view),
  );
  const { polygon } = randomOffice({ vertices: 24, seed: 1 });
  figures.push(explanationFigure(polygon, await explain({ polygon })));
  for (const { picture } of await drawGadgets({ family: 'hall' })) figures.push(picture!.figure);
  expect(figures.flatMap((figure) => printFaults(figure(COLUMN)))).toEqual([]);
  expect(printFaults(instanceFigure({ polygon: comb(3) }, { legend: false })(COLUMN))).toEqual([
    expect.stringContaining('room is not in the legend'),
  ]);
});

test('guards that would hide the polygon are left out, and the picture says so', () => {
  const polygon = comb(400);
  const svg = renderSvg({ polygon }, { guards: [...polygon.xs.keys()], width: 320 });
  expect(svg).not.toContain('class="guards"');
  expect(textsOf(svg).join(' ')).toContain('The guards are too many to mark at this size.');
});

test('paths that are moved apart stay inside the polygon', () => {
  let moved = 0;
  const pairs = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(smallPolygon(), pairs, fc.constantFrom(1 / 64, 1 / 16, 1 / 4), (polygon, ends, pixel) => {
      const { cells } = bruteForce(polygon);
      const count = polygon.xs.length;
      const routes = [...ends, ...ends].map(([a, b]) =>
        cornersOf(geodesicLine(polygon, a % count, (a + 1 + (b % (count - 1))) % count)),
      );
      const drawn = insetRoutes(polygon, routes, pixel);
      for (const [x0, y0, x1, y1] of drawn.flatMap(stepsOf)) {
        expect(x0 === x1 || y0 === y1).toBe(true);
        const points = Array.from({ length: 65 }, (_, i) => [x0 + ((x1 - x0) * i) / 64, y0 + ((y1 - y0) * i) / 64]);
        expect(points.filter(([x, y]) => !cells.some((c) => c[0] <= x && x <= c[2] && c[1] <= y && y <= c[3]))).toEqual(
          [],
        );
      }
      if (String(drawn[0]) !== String(drawn[ends.length])) moved++;
    }),
    { numRuns: 50 },
  );
  expect(moved).toBeGreaterThan(10);
});

const bars = [3, 14].map((length) => ({ polygon: polygonFromPicture(['#'.repeat(length)]) }));

test('figures with the same scale have the same unit, in every format', async () => {
  const [{ picture }] = await drawGadgets({ family: 'hall' });
  for (const subject of [...bars, picture!]) {
    const tikz = renderTikz(subject, { scale: 9 });
    const width = Number(/providecommand\\dagpwidth\{([\d.]+)bp/.exec(tikz)![1]);
    const units = Array.from(tikz.matchAll(/scope.* x=\\dagpwidth\/([\d.]+)/g), ([, across]) =>
      (width / +across).toFixed(2),
    );
    expect(new Set(units)).toEqual(new Set(['9.00']));
  }
  const svg = renderSvg(bars[1], { scale: 9, width: 300 });
  const [left, right] = /class="walls".*?M([\d.]+) [\d.]+H([\d.]+)/.exec(svg)!.slice(1).map(Number);
  expect(((right - left) * 300) / Number(/viewBox="0 0 ([\d.]+)/.exec(svg)![1])).toBeCloseTo(14 * 9, 1);
  const xs = Array.from(
    /layer="walls" [^>]*>([^<]*)/.exec(renderIpe(bars[0], { scale: 9 }))![1].matchAll(/^[\d.]+/gm),
    Number,
  );
  expect(Math.max(...xs) - Math.min(...xs)).toBeCloseTo(3 * 9);
});

test('a scale that cannot be kept is refused', () => {
  expect(() => renderSvg(bars[1], { scale: 50, width: 300 })).toThrow('does not fit width');
  expect(() => renderTikz(bars[1], { scale: 5000 })).toThrow('exceeds the limit of 14400');
  expect(() => renderSvg(bars[1], { scale: 0 })).toThrow('scale: expected a positive number');
});

test('a ring round a fault stays clear of the title', () => {
  const { marks } = instanceFigure(bars[1], { title: 'Wrong', marked: [[0, 0, 14, 1]] })(COLUMN);
  const [ring, title] = ['fault', 'title'].map((layer) => marks.find((mark) => mark.layer === layer)!);
  expect(ring.points[1] + ring.radius).toBeLessThan(title.labels[0].y - title.size / 2);
});
