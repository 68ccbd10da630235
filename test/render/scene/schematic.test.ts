import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundsOf, type Polygon } from '../../../src/geometry/polygon.js';
import { compile } from '../../../src/pipeline/compile.js';
import { instanceFigure } from '../../../src/render/scene/figure.js';
import type { Lines, Scene } from '../../../src/render/scene/scene.js';
import { NOT_TO_SCALE, schematicWarp } from '../../../src/render/scene/warp.js';
import { renderSvg } from '../../../src/render/writers/svg.js';
import { renderTikz } from '../../../src/render/writers/tikz.js';
import { polygonFromPicture, smallPolygon } from '../../support/polygons.js';
import { subpathsOf, textsOf } from '../svg-reader.js';

const COLUMN = { width: 390, height: 740, fixed: true, filled: true };
const formula = {
  variables: 2,
  clauses: [
    [1, 2],
    [-1, -2],
  ],
};
const wallsOf = ({ marks }: Scene) =>
  (marks.find(({ layer }) => layer === 'walls') as Lines).lines.map((line) => Array.from(line));

const stretched = (polygon: Polygon): Polygon => ({
  ...polygon,
  xs: polygon.xs.map((x) => x ** 5),
  ys: polygon.ys.map((y) => (y > 1 ? y + 1000 : y)),
});

test('a schematic view keeps the order of coordinates and all short lengths, and fits if anything does', () => {
  const met = new Set<boolean>();
  fc.assert(
    fc.property(smallPolygon().map(stretched), fc.constantFrom(1, 60, 900, 1e7), (polygon, side) => {
      const warp = schematicWarp(polygon, boundsOf(polygon), 1, [side, side], 1);
      const images = Array.from(polygon.xs, (x, v) => warp([x, polygon.ys[v]]));
      for (const [axis, values] of [polygon.xs, polygon.ys].entries()) {
        for (const [a, b] of images.flatMap((_, a) => images.map((_, b) => [a, b]))) {
          const [length, drawn] = [values[a] - values[b], images[a][axis] - images[b][axis]];
          if (Math.sign(drawn) !== Math.sign(length) || (Math.abs(length) <= 2 && Math.abs(drawn - length) > 1e-6)) {
            throw new Error(`${length} is drawn as ${drawn}`);
          }
        }
      }
      const [x0, y0, x1, y1] = warp(boundsOf(polygon));
      expect(Math.max(x1 - x0, y1 - y0)).toBeLessThan(Math.max(side, 2 * images.length) + 1e-3);
      met.add(String(warp(boundsOf(polygon))) === String(boundsOf(polygon)));
    }),
    { numRuns: 60 },
  );
  expect(met.size).toBe(2);
});

test('a hall of a great distance can be read in a column, and says that it is not to scale', async () => {
  const hall = await compile(formula, { family: 'hall', distance: 1e6 });
  const shortestWall = (schematic: boolean) =>
    Math.min(
      ...wallsOf(instanceFigure(hall, { schematic })(COLUMN)).flatMap((line) =>
        line.slice(2).flatMap((value, i) => Math.abs(value - line[i]) || []),
      ),
    );
  expect(shortestWall(false)).toBeLessThan(0.001);
  expect(shortestWall(true)).toBeCloseTo(7);
  expect(textsOf(renderSvg(hall, { schematic: true }))).toEqual(expect.arrayContaining([NOT_TO_SCALE, 'x1', 'C2']));
  expect(renderTikz(hall, { schematic: true })).not.toContain('its own coordinates');
});

const ring = { polygon: polygonFromPicture(['#####', '#...#', '#####']) };

test('a polygon that can be read stays to scale', () => {
  expect(renderSvg(ring, { schematic: true })).toBe(renderSvg(ring));
});

test("a crop takes any two opposite corners, in the polygon's coordinates", () => {
  const halved = { polygon: { ...ring.polygon, scale: 2 } };
  const svg = renderSvg(halved, { crop: [0, 0, '3/4', 1.5], scale: 100, legend: false });
  expect(renderSvg(halved, { crop: '(0.75, 0), (0, 3/2)', scale: 100, legend: false })).toBe(svg);
  expect(subpathsOf(svg, 'walls').some((wall) => wall.endsWith('z'))).toBe(false);
  const walls = wallsOf(instanceFigure(halved, { crop: [0, 0, '3/4', 1.5] })({ ...COLUMN, scale: 100 }));
  const xs = walls.flatMap((line) => line.filter((_, i) => i % 2 === 0));
  expect(Math.max(...xs) - Math.min(...xs)).toBeCloseTo(75);
});

test.each([
  ['1,2,3', /expected a box X0,Y0,X1,Y1/],
  ['1,2,1,4', /has no width/],
  ['1,2,a,4', /crop.*"a"/],
  ['7,0,9,1', /misses the polygon, which reaches from \(0, 0\) to \(5, 3\)/],
  ['x1', /a name needs a compiled instance/],
])('the crop %s is refused', (crop, message) => {
  expect(() => renderSvg(ring, { crop })).toThrow(message);
});

test('a box cannot crop a graph that has coordinates of its own', async () => {
  const office = await compile(formula);
  expect(() => renderSvg(office, { stage: 'graph', crop: [0, 0, 5, 5] })).toThrow('give a name and not a box');
});
