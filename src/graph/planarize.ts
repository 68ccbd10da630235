import { seededRandom } from '../random.js';
import { reduceCrossings } from './anneal.js';
import type { Graph } from './graph.js';
import { planarSubgraph } from './planar-subgraph.js';
import { embed } from './planarity.js';
import { Router } from './router.js';
import { Wiring } from './wiring.js';

/** A first drawing with this many crossings gains too little from the work that is allowed to improve it. */
const BEYOND_REPAIR = 5000;

/**
 * Draws a simple graph with few crossings, and a planar one with none. Each node becomes a net (see `Wiring`) that
 * keeps the `signs` of its darts apart (see `Router`). Once it is clear that the drawing would have more than
 * `maxCrossings`, the result is only an estimate of their number.
 */
export function planarize(graph: Graph, signs: Int32Array, maxCrossings = Infinity): Wiring | { estimate: number } {
  const plane = embed(graph);
  if (plane) return new Wiring(plane, signs);

  const { kept, leftOut } = planarSubgraph(graph);
  const ofKept = (byDart: Int32Array): Int32Array =>
    new Int32Array(2 * kept.length).map((_, dart) => byDart[2 * kept[dart >> 1] + (dart & 1)]);
  const wiring = new Wiring(embed({ nodes: graph.nodes, ends: ofKept(graph.ends) })!, ofKept(signs));
  const random = seededRandom(0);
  const router = new Router(wiring, random);

  for (const [done, edge] of leftOut.entries()) {
    if (wiring.crossings > maxCrossings + BEYOND_REPAIR) {
      return { estimate: Math.round((wiring.crossings * leftOut.length) / done) };
    }
    const [one, other] = [2 * edge, 2 * edge + 1].map((dart) => ({
      node: wiring.anchor[graph.ends[dart]],
      sign: signs[dart],
    }));
    router.connect(one, other);
    router.tidy(one.node);
    router.tidy(other.node);
  }
  reduceCrossings(router, random);
  return wiring;
}
