import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NONE } from '../../../src/graph/graph.js';
import { planarSubgraph } from '../../../src/graph/crossings/planar-subgraph.js';
import { isPlanar } from '../../../src/graph/planarity/planarity.js';
import { planarize } from '../../../src/graph/crossings/planarize.js';
import { cycleLengths, LONG } from '../../../src/graph/crossings/short-cycles.js';
import { CROSSING } from '../../../src/graph/crossings/tracks.js';
import { graphOf, isPlane, smallGraph } from '../support.js';

const edgesOf = ({ ends }) =>
  Array.from({ length: ends.length / 2 }, (_, edge) => [ends[2 * edge], ends[2 * edge + 1]]);

const simpleGraph = (maxNodes, maxEdges) =>
  smallGraph(maxNodes, maxEdges).map((graph) => {
    const distinct = new Map(edgesOf(graph).map(([a, b]) => [`${Math.min(a, b)} ${Math.max(a, b)}`, [a, b]]));
    return graphOf(
      graph.nodes,
      [...distinct.values()].filter(([a, b]) => a !== b),
    );
  });

test('the cycle through each edge is as long as the shortest way round it', () => {
  fc.assert(
    fc.property(simpleGraph(20, 26), (graph) => {
      const edges = edgesOf(graph);
      const expected = edges.map(([from, to], skipped) => {
        const steps = Array.from({ length: graph.nodes }, (_, node) => (node === from ? 0 : LONG));
        for (let round = 0; round < graph.nodes; round++) {
          for (const [a, b] of edges.toSpliced(skipped, 1)) {
            [steps[a], steps[b]] = [Math.min(steps[a], steps[b] + 1), Math.min(steps[b], steps[a] + 1)];
          }
        }
        return Math.min(LONG, steps[to] + 1);
      });
      expect([...cycleLengths(graph, 1000)]).toEqual(expected);
    }),
    { numRuns: 300 },
  );
});

test('the planar subgraph of a small graph can take none of the edges left out', () => {
  fc.assert(
    fc.property(simpleGraph(12, 60), (graph) => {
      const edges = edgesOf(graph);
      const isPlanarWith = (chosen) =>
        isPlanar(
          graphOf(
            graph.nodes,
            chosen.map((edge) => edges[edge]),
          ),
        );
      const { kept, leftOut } = planarSubgraph(graph);
      expect([...kept, ...leftOut].sort((a, b) => a - b)).toEqual([...edges.keys()]);
      expect(isPlanarWith([...kept])).toBe(true);
      expect([...leftOut].filter((edge) => isPlanarWith([...kept, edge]))).toEqual([]);
    }),
  );
});

/** The tracks's darts that are in use, renumbered. */
function planeGraphOf({ nodes, darts, tail, next }) {
  const used = Array.from({ length: darts }, (_, dart) => dart).filter((dart) => tail[dart] !== NONE);
  const renamed = new Map(used.map((dart, index) => [dart, index]));
  return { used, nodes, ends: used.map((dart) => tail[dart]), next: used.map((dart) => renamed.get(next[dart])) };
}

test('a drawing is plane, its nets are trees, and it keeps every edge with its signs', () => {
  let crossed = 0;
  fc.assert(
    fc.property(simpleGraph(11, 45), fc.infiniteStream(fc.noBias(fc.constantFrom(1, -1))), (graph, coins) => {
      // Even nodes have signs, like variables, and odd ones have none, like clauses.
      const signs = graph.ends.map((node) => (node % 2 === 0 ? coins.next().value : 0));
      const tracks = planarize(graph, signs);
      const plane = planeGraphOf(tracks);
      expect(isPlane(plane)).toBe(true);
      expect(tracks.crossings).toBe(tracks.net.subarray(0, tracks.nodes).filter((net) => net === CROSSING).length);
      if (isPlanar(graph)) expect(tracks.crossings).toBe(0);
      else crossed++;

      const netOf = (dart) => tracks.net[tracks.tail[dart]];
      const firstDarts = plane.used.filter((dart) => netOf(dart) !== CROSSING);
      const found = firstDarts
        .filter((dart) => !tracks.isBranch(dart))
        .map((dart) => `${netOf(dart)} ${tracks.sign[dart]} ${netOf(tracks.farEnd(dart))}`);
      const wanted = [...graph.ends].map((node, dart) => `${node} ${signs[dart]} ${graph.ends[dart ^ 1]}`);
      expect(found.sort()).toEqual(wanted.sort());

      for (const net of new Set(graph.ends)) {
        const own = firstDarts.filter((dart) => netOf(dart) === net);
        const junctions = new Set(own.map((dart) => tracks.tail[dart]));
        const branches = own.filter((dart) => tracks.isBranch(dart));
        expect(branches.length).toBe(2 * (junctions.size - 1));
        expect(tracks.descendants(tracks.anchor[net]).length).toBe(junctions.size - 1);
        expect(branches.filter((dart) => tracks.sign[dart] !== tracks.sign[tracks.farEnd(dart)])).toEqual([]);
        expect([...junctions].filter((junction) => tracks.isHub(junction)).length).toBeLessThanOrEqual(1);
      }
    }),
    { numRuns: 150 },
  );
  expect(crossed).toBeGreaterThan(20);
});

test('K3,3 and the Petersen graph get their crossing numbers', () => {
  const k33 = [0, 1, 2].flatMap((a) => [3, 4, 5].map((b) => [a, b]));
  const petersen = [0, 1, 2, 3, 4].flatMap((i) => [
    [i, (i + 1) % 5],
    [i, 5 + i],
    [5 + i, 5 + ((i + 2) % 5)],
  ]);
  const crossings = [k33, petersen].map(
    (edges) => planarize(graphOf(10, edges), new Int32Array(2 * edges.length)).crossings,
  );
  expect(crossings).toEqual([1, 2]);
});
