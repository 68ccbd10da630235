import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundaryOf } from '../../../src/geometry/polygon.js';
import { compile } from '../../../src/pipeline/compile.js';
import { renderTikz } from '../../../src/render/writers/tikz.js';
import { floors, polygonFromPicture } from '../../support/polygons.js';

const pointsIn = (text: string) => Array.from(text.matchAll(/\((-?[\d.]+),(-?[\d.]+)\)/g), ([, x, y]) => [+x, +y]);
const pathsOf = (tikz: string, style: string) => tikz.match(new RegExp(`\\\\path\\[dagp ${style}\\][^;]*`, 'g'))!;

test("walls have the polygon's own coordinates, or say how to get them", () => {
  const met = new Set();
  fc.assert(
    fc.property(floors(5), fc.constantFrom(1, 8), fc.constantFrom(0, 8e9), (drawn, scale, away) => {
      const polygon = { ...drawn, xs: drawn.xs.map((x) => x + away), scale };
      const tikz = renderTikz({ polygon });
      const [x0, y0, unit] = /stands for \((.*),(.*)\) \+ (\S+)/.exec(tikz)?.slice(1).map(Number) ?? [0, 0, 1];
      const { xs, ys } = boundaryOf(polygon);
      const steps = (value: number) => Math.round(1000 * value * scale) / 1000 + 0;
      const walls = pointsIn(pathsOf(tikz, 'wall').join()).map(([x, y]) => [
        steps(x0 + unit * x),
        steps(y0 + unit * y),
      ]);
      expect(walls).toEqual(Array.from(xs, (x, corner) => [x + 0, ys[corner] + 0]));
      met.add(tikz.includes('its own coordinates'));
    }),
  );
  expect(met.size).toBe(2);
});

test('a floor with many holes is cut into short paths that cover it', () => {
  const rows = Array.from({ length: 31 }, (_, y) => (y % 2 === 0 ? '#'.repeat(31) : `${'#.'.repeat(15)}#`));
  const tiles = pathsOf(renderTikz({ polygon: polygonFromPicture([...rows, '#'.padEnd(31, '.')]) }), 'room');
  expect(Math.max(...tiles.map((tile) => pointsIn(tile).length))).toBeLessThanOrEqual(200);
  const area = (ring: number[][]) => ring.reduce((sum, [x, y], i) => sum + x * (y - ring.at(i - 1)![1]), 0);
  const total = tiles.flatMap((tile) => tile.split('cycle').map(pointsIn)).reduce((sum, ring) => sum + area(ring), 0);
  // The tiles overlap a little.
  expect(total / (31 * 31 - 15 * 15 + 1)).toBeGreaterThanOrEqual(1);
  expect(total / (31 * 31 - 15 * 15 + 1)).toBeLessThan(1.02);
});

test('every style and colour that is used has a definition and a name in words', async () => {
  for (const family of ['rational', 'hall'] as const) {
    const instance = await compile({ variables: 2, clauses: [[1, 2], [-1], [-2]] }, { family });
    const options = {
      assignment: [true, false],
      formula: true,
      closestPair: true,
      visibility: 0,
      stage: 'all',
    } as const;
    const tikz = renderTikz(instance, options);
    for (const [, style] of tikz.matchAll(/\\(?:path|node)\[([^,\]]*)/g))
      expect(tikz).toContain(`  ${style}/.prefix style`);
    for (const [, colour] of tikz.matchAll(/(?:fill|draw|text)=(?!none)([^,\]}]*)/g)) {
      expect(colour).toMatch(/^dagp(-[23a-z][a-z]*)+$/);
      expect(tikz).toContain(`\\providecolor{${colour}}`);
    }
  }
});
