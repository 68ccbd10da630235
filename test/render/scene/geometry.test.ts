import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundsOf, type Box } from '../../../src/geometry/polygon.js';
import { ringsOf } from '../../../src/render/scene/outlines.js';
import { geodesicLine, spotsOf } from '../../../src/render/scene/overlays.js';
import { COLOURS } from '../../../src/render/scene/palette.js';
import { centreOf } from '../../../src/geometry/box.js';
import { crop, cropRing } from '../../../src/render/scene/projection.js';
import type { Flat, Lines } from '../../../src/render/scene/scene.js';
import { renderSvg } from '../../../src/render/writers/svg.js';
import { bruteForce, contains } from '../../support/brute-force.js';
import { polygonWithGuards, smallPolygon } from '../../support/polygons.js';
import { rasterise } from '../svg-reader.js';

const windows = fc
  .tuple(fc.integer({ min: -10, max: 15 }), fc.integer({ min: -10, max: 15 }), fc.nat(14), fc.nat(14))
  .map(([x, y, width, height]): Box => [x, y, x + width + 1, y + height + 1]);

/** The sides of length 1 that make up axis-parallel lines. */
function unitSteps(lines: readonly Flat[]) {
  const steps: Box[] = [];
  for (const line of lines.map((points) => Array.from(points, (value) => Math.round(value) + 0))) {
    for (let i = 2; i < line.length; i += 2) {
      const [dx, dy] = [Math.sign(line[i] - line[i - 2]), Math.sign(line[i + 1] - line[i - 1])];
      for (let [x, y] = line.slice(i - 2); x !== line[i] || y !== line[i + 1]; x += dx, y += dy) {
        steps.push([Math.min(x, x + dx), Math.min(y, y + dy), Math.max(x, x + dx), Math.max(y, y + dy)]);
      }
    }
  }
  return steps;
}

function windingNumber(ring: number[], x: number, y: number) {
  let winding = 0;
  for (let i = 0; i < ring.length; i += 2) {
    const [from, to] = [ring[i + 1], ring[(i + 3) % ring.length]];
    if (ring[i] > x && from < y !== to < y) winding += Math.sign(to - from);
  }
  return winding;
}

test('a cropped ring winds round the same cells of the window', () => {
  fc.assert(
    fc.property(smallPolygon(), windows, (polygon, window) => {
      const cells: number[][] = [];
      for (let x = window[0]; x < window[2]; x++) for (let y = window[1]; y < window[3]; y++) cells.push([x, y]);
      const windings = (ring: number[]) => cells.map(([x, y]) => windingNumber(ring, x + 0.5, y + 0.5));
      for (const ring of ringsOf(polygon)) expect(windings(cropRing(ring, window))).toEqual(windings(ring));
    }),
  );
});

test('cropped walls are exactly the steps within the window', () => {
  fc.assert(
    fc.property(smallPolygon(), windows, (polygon, window) => {
      const walls: Lines = { kind: 'lines', layer: 'walls', style: {}, lines: ringsOf(polygon) };
      const cropped = crop(walls, window) as Lines;
      expect(unitSteps(cropped.lines)).toEqual(unitSteps(walls.lines).filter((step) => contains(window, step)));
    }),
  );
});

test('the drawn geodesic stays on the floor and is as short as any', () => {
  fc.assert(
    fc.property(smallPolygon(), fc.nat(), fc.nat(), (polygon, a, b) => {
      const { cells, distances, vertices } = bruteForce(polygon);
      const [from, to] = [a % vertices.length, b % vertices.length];
      const line = geodesicLine(polygon, from, to);
      expect([...line.slice(0, 2), ...line.slice(-2)]).toEqual(
        [from, to].flatMap((v) => [polygon.xs[v], polygon.ys[v]]),
      );
      const halfSteps = unitSteps([line.map((value) => 2 * value)]).map((step) => step.map((value) => value / 2));
      expect(halfSteps.length / 2).toBe(distances[from][to]);
      expect(halfSteps.filter((step) => !cells.some((cell) => contains(cell, step as unknown as Box)))).toEqual([]);
    }),
  );
});

test('the painted SVG has y up, and shows the floor, the unseen cells and a region where the definitions do', () => {
  const met = new Set<string>();
  fc.assert(
    fc.property(polygonWithGuards(5), fc.boolean(), ([polygon, all], lookAround) => {
      const { cells, sees, unseen } = bruteForce(polygon);
      const guards = lookAround ? [] : [0, ...all.slice(0, 1)];
      const visibility = lookAround ? (all[0] ?? 0) : undefined;
      const svg = renderSvg({ polygon }, { guards, visibility, legend: false });
      const image = rasterise(svg.replace(/<g class="(guards|unseen" fill="none)".*?<\/g>/g, ''));
      // The walls start at vertex 0 and go to vertex 1, along the x axis.
      const [left, top, right] = /class="walls".*?d="M([\d.]+) ([\d.]+)H([\d.]+)/.exec(svg)!.slice(1).map(Number);
      const zoom = (right - left) / (polygon.xs[1] - polygon.xs[0]);
      const [x0, y0, x1, y1] = boundsOf(polygon);
      for (let x = x0; x < x1; x++) {
        for (let y = y0; y < y1; y++) {
          const cell = cells.find((candidate) => contains(candidate, [x, y, x + 1, y + 1]));
          const [px, py] = centreOf([x, y, x + 1, y + 1]);
          const colour = image.at(left + (px - polygon.xs[0]) * zoom, image.height - top + (py - polygon.ys[0]) * zoom);
          const [red, green] = [1, 3].map((at) => parseInt(colour.slice(at, at + 2), 16));
          const tint = red > green + 60 ? 'unseen' : green > red + 60 ? 'region' : 'floor';
          const marked = cell && (lookAround ? sees(visibility!, cell) : unseen(guards).includes(cell));
          const expected = !cell ? 'outside' : !marked ? 'floor' : lookAround ? 'region' : 'unseen';
          expect(colour === COLOURS.paper ? 'outside' : tint).toBe(expected);
          met.add(expected);
        }
      }
    }),
    { numRuns: 30 },
  );
  expect(met.size).toBe(4);
});

test('an unseen stretch of several boxes is one spot', () => {
  const boxes: Box[] = [
    [0, 0, 1, 1],
    [1, 0, 2, 3],
    [5, 0, 6, 1],
  ];
  expect(spotsOf(boxes)).toEqual([[0, 0, 2, 3], boxes[2]]);
});
