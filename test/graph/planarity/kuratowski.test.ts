import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kuratowskiSubgraph } from '../../../src/graph/planarity/kuratowski.js';
import { isPlanar } from '../../../src/graph/planarity/planarity.js';
import { graphOf, smallGraph } from '../support.js';

function expectKuratowski({ nodes, ends }) {
  const edges = kuratowskiSubgraph({ nodes, ends }).map((edge) => [ends[2 * edge], ends[2 * edge + 1]]);
  const degrees = new Map();
  for (const node of edges.flat()) degrees.set(node, (degrees.get(node) ?? 0) + 1);
  expect(['333333', '44444']).toContain([...degrees.values()].filter((degree) => degree !== 2).join(''));
  expect(isPlanar(graphOf(nodes, edges))).toBe(false);
  return edges;
}

test('a graph that is not planar gives a minimal such subgraph', () => {
  fc.assert(
    fc.property(
      smallGraph(14, 50).filter((graph) => !isPlanar(graph)),
      (graph) => {
        const edges = expectKuratowski(graph);
        return edges.every((_, index) => isPlanar(graphOf(graph.nodes, edges.toSpliced(index, 1))));
      },
    ),
    { numRuns: 300 },
  );
});

test('so does a long Möbius strip, where no small part is to blame', () => {
  const [length, width] = [3000, 4];
  const edges = [];
  for (let node = 0; node < length * width; node++) {
    if (node % width > 0) edges.push([node - 1, node]);
    edges.push([node, node + width < length * width ? node + width : width - 1 - (node % width)]);
  }
  expect(expectKuratowski(graphOf(length * width, edges)).length).toBeGreaterThan(length);
});
