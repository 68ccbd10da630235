// Deletes edges for as long as the graph stays non-planar. To need few tests, each round treats a path without
// branches as one edge, spares a spanning forest, and deletes the other edges in a few large batches.
import { seededRandom } from '../../support/random.js';
import type { Graph } from '../graph.js';
import { groupBy, indices } from '../../support/lists.js';
import { isPlanar } from './planarity.js';
import { breadthFirst, subgraphMaker } from './subgraphs.js';

/** The edges of a subdivided K5 or K3,3 in a graph that is not planar. */
export function kuratowskiSubgraph(graph: Graph): number[] {
  const random = seededRandom(0);
  let skeleton = contractPaths(
    graph,
    Array.from(indices(graph.ends.length / 2), (edge) => [edge]),
  );
  for (let batches = 2; ;) {
    const all = indices(skeleton.paths.length);
    const isLastRound = batches >= all.length;
    const { inForest } = breadthFirst(skeleton.graph, random.below(skeleton.graph.nodes));
    const candidates = isLastRound ? all : all.filter((edge) => !inForest[edge]);
    const subgraph = subgraphMaker(skeleton.graph);
    const size = Math.ceil(candidates.length / batches);
    let kept = all;
    for (let from = 0; from < candidates.length; from += size) {
      const batch = new Set(candidates.subarray(from, from + size));
      const rest = kept.filter((edge) => !batch.has(edge));
      if (!isPlanar(subgraph(rest))) kept = rest;
    }
    const { paths } = skeleton;
    const keptPaths = Array.from(kept, (edge) => paths[edge]);
    if (isLastRound) return keptPaths.flat();
    skeleton = contractPaths(subgraph(kept), keptPaths);
    if (skeleton.paths.length > 0.8 * all.length) batches *= 2;
  }
}

/** Prunes dead ends and joins the edges at each node of degree 2. `paths` holds what each edge stands for. */
function contractPaths({ nodes, ends }: Graph, paths: number[][]): { graph: Graph; paths: number[][] } {
  const { starts, items } = groupBy(indices(ends.length), nodes, (dart) => ends[dart]);
  const degree = indices(nodes).map((node) => starts[node + 1] - starts[node]);
  const used = new Uint8Array(paths.length);
  const take = (node: number): number => {
    let i = starts[node];
    while (used[items[i] >> 1]) i++;
    used[items[i] >> 1] = 1;
    return items[i];
  };

  for (let leaf = 0; leaf < nodes; leaf++) {
    for (let node = leaf; degree[node] === 1; degree[node]--) {
      degree[node] = 0;
      node = ends[take(node) ^ 1];
    }
  }

  const joinedEnds: number[] = [];
  const joined: number[][] = [];
  for (let first = 0; first < ends.length; first++) {
    if (used[first >> 1] || degree[ends[first]] === 2) continue;
    used[first >> 1] = 1;
    const darts = [first];
    let head = ends[first ^ 1];
    for (; degree[head] === 2; head = ends[darts[darts.length - 1] ^ 1]) darts.push(take(head));
    joinedEnds.push(ends[first], head);
    joined.push(darts.flatMap((dart) => paths[dart >> 1]));
  }
  return { graph: { nodes, ends: Int32Array.from(joinedEnds) }, paths: joined };
}
