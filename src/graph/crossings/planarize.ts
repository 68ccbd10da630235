import { seededRandom } from '../../support/random.js';
import { reduceCrossings } from './anneal.js';
import type { Graph } from '../graph.js';
import { planarSubgraph } from './planar-subgraph.js';
import { embed } from '../planarity/planarity.js';
import { Router } from './router.js';
import { Tracks } from './tracks.js';

export interface CrossingProgress {
  readonly step: 'routing' | 'untangling';
  /** How much of the step is done, from 0 to 1. */
  readonly share: number;
  /** How many the drawing is expected to have. */
  readonly crossings: number;
}

/** Annealing removes about this many crossings at best, unless they come cheap: then they are local, and most go. */
const REPAIRABLE = 5000;
const CHEAP_WORK = 5e7;
const LOCAL_REPAIR_FACTOR = 4;

/**
 * Draws a simple graph with few crossings, and a planar one with none. Each node becomes a net (see `Tracks`) that
 * keeps the `signs` of its darts apart (see `Router`). Once it is clear that the drawing would have more than
 * `maxCrossings`, the result is only an estimate of their number.
 */
export function planarize(
  graph: Graph,
  signs: Int32Array,
  maxCrossings = Infinity,
  onProgress?: (progress: CrossingProgress) => void,
): Tracks | { estimate: number } {
  const plane = embed(graph);
  if (plane) return new Tracks(plane, signs);

  const { kept, leftOut } = planarSubgraph(graph);
  const ofKept = (byDart: Int32Array): Int32Array =>
    new Int32Array(2 * kept.length).map((_, dart) => byDart[2 * kept[dart >> 1] + (dart & 1)]);
  const tracks = new Tracks(embed({ nodes: graph.nodes, ends: ofKept(graph.ends) })!, ofKept(signs));
  const random = seededRandom(0);
  const router = new Router(tracks, random);

  for (const [done, edge] of leftOut.entries()) {
    const isCheap = router.search.work < CHEAP_WORK;
    // Later tracks cross more than earlier ones, so this errs on the low side.
    const estimate = Math.round((tracks.crossings * leftOut.length) / Math.max(1, done));
    onProgress?.({ step: 'routing', share: done / leftOut.length, crossings: estimate });
    const hopeless = LOCAL_REPAIR_FACTOR * maxCrossings + REPAIRABLE;
    if (isCheap ? tracks.crossings > hopeless : tracks.crossings > maxCrossings + REPAIRABLE || estimate > hopeless) {
      return { estimate };
    }
    const [one, other] = [2 * edge, 2 * edge + 1].map((dart) => ({
      node: tracks.anchor[graph.ends[dart]],
      sign: signs[dart],
    }));
    router.connect(one, other);
    router.tidy(one.node);
    router.tidy(other.node);
  }
  reduceCrossings(router, random, (share) => onProgress?.({ step: 'untangling', share, crossings: tracks.crossings }));
  return tracks;
}
