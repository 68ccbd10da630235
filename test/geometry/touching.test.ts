import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeGraphml } from '../../src/formats/polygon/graphml.js';
import { parseInstance } from '../../src/formats/polygon/parse-instance.js';
import { writeWkt } from '../../src/formats/polygon/wkt.js';
import { classify } from '../../src/geometry/classes/classify.js';
import { boundaryOf, nextCorners, pointAt, touchingPoints, type Polygon } from '../../src/geometry/polygon.js';
import { polygonFromRings } from '../../src/geometry/rings.js';
import { partsOfBoxes, unionOfBoxes } from '../../src/geometry/union.js';
import { vertexFinder } from '../../src/geometry/vertex-finder.js';
import { solve } from '../../src/solver/solve.js';
import { verify } from '../../src/solver/verify.js';
import { cellsOf, cellsOfBox } from '../solver/offices/slow.js';
import { bruteForce } from '../support/brute-force.js';
import { boxesFromPicture, polygonFromPicture, touchingPolygon } from '../support/polygons.js';

const SIDES = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
const SIDES_AND_CORNERS = [...SIDES, [1, 1], [1, -1], [-1, 1], [-1, -1]];

const inOrder = (texts: Iterable<string>) => [...texts].toSorted();

/** The slow twin: a flood fill. */
function components(cells: string[], steps: number[][]) {
  const left = new Set(cells);
  const found: string[] = [];
  for (const start of left) {
    const part = new Set([start]);
    for (const cell of part) {
      left.delete(cell);
      const [x, y] = cell.split(',').map(Number);
      for (const [dx, dy] of steps) if (left.has(`${x + dx},${y + dy}`)) part.add(`${x + dx},${y + dy}`);
    }
    found.push(inOrder(part).join(' '));
  }
  return found;
}

test('the parts of a grid are those of a flood fill, and their holes are the walls that they surround', () => {
  const row = fc.array(fc.constantFrom('#', '.'), { minLength: 7, maxLength: 7 }).map((marks) => marks.join(''));
  const framed = (rows: string[]) => [
    '#'.repeat(11),
    ...['.......', ...rows, '.......'].map((r) => `#.${r}.#`),
    '#'.repeat(11),
  ];
  const picture = fc.noBias(fc.array(row, { minLength: 7, maxLength: 7 }));
  let touching = 0;
  fc.assert(
    fc.property(fc.oneof(picture, picture.map(framed)), (lines) => {
      const boxes = boxesFromPicture(lines);
      const cells = boxes.flatMap((x, i) => (i % 4 === 0 ? [`${x},${boxes[i + 1]}`] : []));
      const parts = partsOfBoxes(boxes);
      const floors = parts.map((part) => inOrder(cellsOf(part) as Set<string>).join(' '));
      expect(inOrder(floors)).toEqual(inOrder(components(cells, SIDES_AND_CORNERS)));
      for (const part of parts) {
        const floor = cellsOf(part);
        const walls = cellsOfBox([-1, -1, 12, 12]).filter((cell) => !floor.has(cell));
        expect(part.ringStarts.length - 1).toBe(components(walls, SIDES).length);
        expect(new Set(Array.from(part.xs, (_, vertex) => String(pointAt(part, vertex)))).size).toBe(part.xs.length);
        touching += touchingPoints(part).length;
      }
    }),
    { numRuns: 60 },
  );
  expect(touching).toBeGreaterThan(100);
});

/** Each ring as text, from its least point, and the holes in order. */
function ringTexts(polygon: Polygon) {
  const { xs, ys, ringStarts } = boundaryOf(polygon);
  const [outer, ...holes] = Array.from(ringStarts.subarray(1), (end, ring) => {
    const points = Array.from(xs.subarray(ringStarts[ring], end), (x, i) => `${x},${ys[ringStarts[ring] + i]}`);
    return points.map((_, i) => [...points.slice(i), ...points.slice(0, i)].join(' ')).toSorted()[0];
  });
  return [outer, ...inOrder(holes)];
}

test('the polygon is the same whichever way a file leads its rings through the touching points', () => {
  let rerouted = 0;
  fc.assert(
    fc.property(touchingPolygon(6, 7), fc.infiniteStream(fc.boolean()), (polygon, coins) => {
      const corners = boundaryOf(polygon);
      const next = nextCorners(corners);
      for (const vertex of touchingPoints(polygon).filter(() => coins.next().value)) {
        const [a, b] = [polygon.ringVertices!.indexOf(vertex), polygon.ringVertices!.lastIndexOf(vertex)];
        [next[a], next[b]] = [next[b], next[a]];
      }
      const left = new Set(next.keys());
      const rings = [];
      for (const start of left) {
        const ring = [];
        for (let corner = start; left.delete(corner); corner = next[corner])
          ring.push([corners.xs[corner], corners.ys[corner]]);
        rings.push(ring);
      }
      // Turning away from a wall can cut the floor in two, which takes two outer rings.
      if (rings.filter((ring) => area(ring) > 0).length > 1) return;
      if (rings.length !== polygon.ringStarts.length - 1) rerouted++;
      const [outer, ...holes] = rings.toSorted((a, b) => area(b) - area(a));
      expect(ringTexts(polygonFromRings({ outer, holes }))).toEqual(ringTexts(polygon));
    }),
    { numRuns: 200 },
  );
  expect(rerouted).toBeGreaterThan(30);
});

const area = (ring: number[][]) => ring.reduce((sum, [x, y], i) => sum + x * (y - ring.at(i - 1)![1]), 0);

test('a touching point is one vertex that sees both sides, and paths pass through it', () => {
  const polygon = polygonFromPicture(['.#', '#.']);
  const at = vertexFinder(polygon);
  expect(classify(polygon)).toMatchObject({ vertices: 7, holes: 0, touchingPoints: 1 });
  expect(verify(polygon, [at(1, 1)])).toMatchObject({ valid: true, dispersion: 'infinity' });
  expect(verify(polygon, [at(0, 0), at(2, 2)])).toMatchObject({ valid: true, dispersion: 4 });
  expect(verify(polygon, [at(0, 1)]).unseen).toEqual([1, 1, 2, 2]);
});

test('every method agrees with brute force on a polygon that has been through a file', async () => {
  const touching = touchingPolygon(5).filter(({ ringVertices }) => ringVertices !== undefined);
  await fc.assert(
    fc.asyncProperty(touching, fc.constantFrom(writeWkt, writeGraphml), async (drawn, write) => {
      const slow = bruteForce(drawn);
      const optimum = slow.optimum();
      const dispersion = optimum === Infinity ? 'infinity' : optimum;
      const { polygon } = await parseInstance([...write({ ...drawn, scale: 1 })].join(''));
      expect(await solve(polygon, { proof: true })).toMatchObject({ status: 'optimal', dispersion });
      expect(await solve(polygon, { method: 'mip' })).toMatchObject({ status: 'optimal', dispersion });
      expect((await solve(polygon, { objective: 'guards' })).guards).toHaveLength(slow.fewestGuards(0)!);
    }),
    { numRuns: 10 },
  );
});

test.each(['dp', 'worst-case'] as const)('the method %s names the touching point that it refuses', async (method) => {
  const polygon = polygonFromPicture(['##.', '#.#', '###']);
  await expect(solve(polygon, { method })).rejects.toThrow(/office-like polygon.*, but two corners touch at \(2, 2\)$/);
});

test('a plain union refuses boxes that share only a corner', () => {
  expect(() => unionOfBoxes([0, 0, 1, 1, 1, 1, 2, 2])).toThrow('the boundary touches itself at (1, 1)');
});
