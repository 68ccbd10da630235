// Finds a large planar subgraph greedily. Edges on short cycles come first, so that a stray edge between distant parts
// is the one left out, and not the many that it would cut off. Ever wider windows of that order are tested: while one
// is not planar, bisection finds the first edge that spoils it. So a local obstruction is paid for with small tests,
// however large the graph. When the work runs out, the rest of the graph is left out too.
import type { Graph } from '../graph.js';
import { groupBy } from '../../support/lists.js';
import { isPlanar } from '../planarity/planarity.js';
import { cycleLengths, LONG } from './short-cycles.js';
import { breadthFirst, subgraphMaker } from '../planarity/subgraphs.js';

const FIRST_WINDOW = 256;
const WIDENING = 8;
/** Work is counted in edges tested. */
const BASE_WORK = 1_000_000;
const WORK_PER_EDGE = 10;
/** If the windows leave work over, there are few local obstructions. Each of the others takes tests of the whole. */
const RESERVE_TESTS = 200;
const RESERVE_WORK = 10_000_000;
/** In darts, for the search from one edge and for all of them. */
const CYCLE_EFFORT = 400;
const TOTAL_CYCLE_EFFORT = 5e7;

/** The edges of a planar subgraph, and the others in the order in which they were turned down. */
export function planarSubgraph(graph: Graph): { kept: Int32Array; leftOut: Int32Array } {
  const order = shortCyclesFirst(graph);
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
  if (work > 0) work += Math.min(RESERVE_WORK, RESERVE_TESTS * order.length);
  if (!mend(0, order.length)) {
    const edges = survivors(0, order.length);
    for (const edge of edges.subarray(planarPrefix(edges, 0))) isOut[edge] = 1;
  }
  return { kept: survivors(0, order.length), leftOut: order.filter((edge) => isOut[edge] === 1) };
}

function shortCyclesFirst(graph: Graph): Int32Array {
  const { order } = breadthFirst(graph);
  const lengths = cycleLengths(graph, Math.min(CYCLE_EFFORT, Math.ceil(TOTAL_CYCLE_EFFORT / order.length)));
  return groupBy(order, LONG + 1, (edge) => lengths[edge]).items;
}
