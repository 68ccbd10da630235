// Finds a large planar subgraph by testing ever wider windows of the edges in breadth-first order. While a window is
// not planar, bisection finds the first edge that spoils it, and that edge is left out. So a local obstruction is
// paid for with small tests, however large the graph. When the work runs out, the rest of the graph is left out too.
import type { Graph } from './graph.js';
import { isPlanar } from './planarity.js';
import { breadthFirst, subgraphMaker } from './subgraphs.js';

const FIRST_WINDOW = 256;
const WIDENING = 8;
/** Work is counted in edges tested. */
const BASE_WORK = 1_000_000;
const WORK_PER_EDGE = 10;

/** The edges of a planar subgraph, and the others in an order in which each touches what came before. */
export function planarSubgraph(graph: Graph): { kept: Int32Array; leftOut: Int32Array } {
  const { order } = breadthFirst(graph);
  const subgraph = subgraphMaker(graph);
  const isOut = new Uint8Array(order.length);
  const survivors = (from: number, to: number): Int32Array => order.subarray(from, to).filter((edge) => !isOut[edge]);
  let work = BASE_WORK + WORK_PER_EDGE * order.length;

  const passes = (edges: Int32Array): boolean => {
    work -= edges.length;
    return isPlanar(subgraph(edges));
  };

  /** The length of the longest planar prefix of edges that are not planar. That of `good` edges is known to be. */
  const planarPrefix = (edges: Int32Array, good: number): number => {
    let bad = edges.length;
    for (let stride = good > 0 ? 1 : FIRST_WINDOW; good + 1 < bad; stride *= 2) {
      const length = Math.min(good + stride, (good + bad) >> 1);
      if (passes(edges.subarray(0, length))) good = length;
      else bad = length;
    }
    return good;
  };

  /** Makes a window planar, if the work allows. */
  const mend = (from: number, to: number): boolean => {
    for (let good = 0, edges = survivors(from, to); !passes(edges); edges = survivors(from, to)) {
      if (work <= 0) return false;
      good = planarPrefix(edges, good);
      isOut[edges[good]] = 1;
    }
    return true;
  };

  for (let width = FIRST_WINDOW; 2 * width < order.length; width *= WIDENING) {
    for (let from = 0; from + width / 4 < order.length && work > 0; from += (3 * width) / 4) mend(from, from + width);
  }
  if (!mend(0, order.length)) {
    const edges = survivors(0, order.length);
    for (const edge of edges.subarray(planarPrefix(edges, 0))) isOut[edge] = 1;
  }
  return { kept: survivors(0, order.length), leftOut: order.filter((edge) => isOut[edge] === 1) };
}
