import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LimitError } from '../../../src/support/errors.js';
import { closestPair, shortestPath, verticesWithin } from '../../../src/geometry/paths/geodesics.js';
import { vertexFinder } from '../../../src/geometry/vertex-finder.js';
import { bruteForce } from '../../support/brute-force.js';
import { floors, polygonFromPicture, polygonWithGuards } from '../../support/polygons.js';

test('the vertices within a radius are those of the full grid', () => {
  fc.assert(
    fc.property(floors(8), fc.nat(12), (polygon, small) => {
      const { vertices, distances } = bruteForce(polygon);
      for (const radius of [small, Infinity]) {
        const found = vertices.map((source) => {
          const within = verticesWithin(polygon, source, radius);
          return vertices.map((vertex) => within.get(vertex) ?? 0).join();
        });
        expect(found).toEqual(distances.map((row) => row.map((length) => (length < radius ? length : 0)).join()));
      }
    }),
  );
});

test('a shortest path is made of straight views that add up to the distance', () => {
  fc.assert(
    fc.property(floors(7), fc.nat(), fc.nat(), (polygon, a, b) => {
      const { xs, ys } = polygon;
      const { distances } = bruteForce(polygon);
      const [from, to] = [a % xs.length, b % xs.length];
      const { length, vertices } = shortestPath(polygon, from, to);
      expect([length, vertices[0], vertices.at(-1)]).toEqual([distances[from][to], from, to]);
      const steps = vertices.slice(1).map((v, i) => [vertices[i], v]);
      const spans = steps.map(([u, v]) => Math.abs(xs[u] - xs[v]) + Math.abs(ys[u] - ys[v]));
      expect(spans).toEqual(steps.map(([u, v]) => distances[u][v]));
      expect(spans.reduce((sum, span) => sum + span, 0)).toBe(length);
    }),
  );
});

test('the closest pair is the closest of all pairs', () => {
  fc.assert(
    fc.property(polygonWithGuards(7, floors(7)), fc.integer({ min: 1, max: 9 }), ([polygon, some], stride) => {
      const guards = some.filter((_, i) => i % stride === 0);
      const slow = bruteForce(polygon);
      const pair = closestPair(polygon, guards);
      expect(pair?.distance ?? Infinity).toBe(slow.dispersion(guards));
      if (!pair) return;
      expect(guards).toEqual(expect.arrayContaining(pair.vertices));
      expect(slow.dispersion(pair.vertices)).toBe(pair.distance);
    }),
    { numRuns: 300 },
  );
});

test('a path beyond the safe integers is refused, and a shorter one in the same polygon is exact', () => {
  const far = 2 ** 50;
  const lines = Array.from({ length: 13 }, (_, row) => ['###', '#..', '###', '..#'][row % 4]);
  const snake = polygonFromPicture(lines, [-far, 1 - far, far - 1, far]);
  const at = vertexFinder(snake);
  expect(shortestPath(snake, at(-far, 0), at(-far, 5)).length).toBe(4 * far + 3);
  expect(() => shortestPath(snake, at(-far, 0), at(far, 13))).toThrow(LimitError);
  expect(() => closestPair(snake, [at(-far, 0), at(far, 13)])).toThrow(LimitError);
});
