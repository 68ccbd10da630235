import fc from 'fast-check';
import { expect, test } from 'vitest';
import { embed } from '../../../src/graph/planarity/planarity.js';
import { seededRandom } from '../../../src/support/random.js';
import { graphOf, hasForbiddenMinor, isPlane, smallGraph } from '../support.js';

test('a small multigraph gets a plane embedding, or has a forbidden minor', () => {
  const met = { planar: 0, not: 0 };
  fc.assert(
    fc.property(smallGraph(9, 36), (graph) => {
      const plane = embed(graph);
      met[plane ? 'planar' : 'not']++;
      return plane ? isPlane(plane) : hasForbiddenMinor(graph);
    }),
    { numRuns: 4000 },
  );
  expect(Math.min(met.planar, met.not)).toBeGreaterThan(300);
});

test('any shuffled part of a triangulation is embedded', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 4, max: 200 }), fc.nat(50), (seed, nodes, percentDropped) => {
      const random = seededRandom(seed);
      const edges = [0, 1, 2].map((node) => [node, (node + 1) % 3]);
      const faces = [[0, 1, 2]];
      for (let node = 3; node < nodes; node++) {
        const [[a, b, c]] = faces.splice(random.below(faces.length), 1);
        faces.push([a, b, node], [b, c, node], [a, c, node]);
        edges.push([a, node], [node, b], [c, node]);
      }
      const names = random.shuffle([...Array(nodes).keys()]);
      const kept = random.shuffle(edges).filter(() => random.below(100) >= percentDropped);
      const renamed = kept.map((edge) => edge.map((node) => names[node]));
      return isPlane(embed(graphOf(nodes, renamed)));
    }),
    { numRuns: 500 },
  );
});

test('the Petersen graph is not planar', () => {
  const edges = [0, 1, 2, 3, 4].flatMap((i) => [
    [i, (i + 1) % 5],
    [i, i + 5],
    [i + 5, ((i + 2) % 5) + 5],
  ]);
  expect(embed(graphOf(10, edges))).toBeUndefined();
});

test('the empty graph is embedded', () => {
  expect(embed(graphOf(0, []))?.next).toHaveLength(0);
});

test('a grid too deep for recursion is embedded, until its diagonals cross', () => {
  const side = 300;
  const edges = [];
  for (let node = 0; node < side * side; node++) {
    if (node % side > 0) edges.push([node - 1, node]);
    if (node >= side) edges.push([node - side, node]);
  }
  expect(isPlane(embed(graphOf(side * side, edges)))).toBe(true);
  edges.push([side + 1, 2 * side + 2], [side + 2, 2 * side + 1]);
  expect(embed(graphOf(side * side, edges))).toBeUndefined();
});
