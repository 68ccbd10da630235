// Tamassia's bend minimisation: the cheapest orthogonal shape of a plane graph is a minimum-cost flow of right angles.
//
// Every corner has one right angle to begin with, and a node hands its remaining 4 - degree to its corners. A face
// with k corners needs k - 4 of those to close up (the outer face k + 4). A face that passes a right angle across an
// edge to its neighbour puts a bend on that edge, convex on its own side. Of the cheapest shapes,
// relax.ts then picks a compact one.
import type { PlaneGraph } from '../graph.js';
import { minCostFlow, UNLIMITED, type Arcs, type Flow } from './min-cost-flow.js';
import { relax, type Springs } from './relax.js';

/** Small whole numbers, none negative. */
export interface ShapeCosts {
  /** For each right angle beyond the first between `dart` and the next one. Infinity forbids it. */
  widening(dart: number): number;
  /** At most `bend`. */
  firstBend(edge: number): number;
  readonly bend: number;
}

export interface OrthogonalShape {
  /** The direction in which each dart leaves its node, in right angles anticlockwise from the x axis. */
  readonly headings: Uint8Array;
  /** For each edge, the left turns along its first dart, or minus the right turns. */
  readonly turns: Int32Array;
}

/** Stands in for an unlimited capacity. */
const MOST_PLAY = 4;

/** The graph is connected and has at least one edge and no degree above 4. Its largest face becomes the outer one. */
export function minimiseBends(graph: PlaneGraph, costs: ShapeCosts): OrthogonalShape {
  const { nodes, ends } = graph;
  const { leftFaces, sizes } = traceFaces(graph);
  const outer = sizes.reduce((best, size, face) => (size > sizes[best] ? face : best), 0);
  const supplies = new Int32Array(nodes + sizes.length).fill(4);
  for (const node of ends) supplies[node]--;
  sizes.forEach((size, face) => (supplies[nodes + face] = (face === outer ? -4 : 4) - size));

  // Three arcs for each dart: its corner, its first left turn, and its further ones.
  const count = 3 * ends.length;
  const arcs = { ends: new Int32Array(2 * count), capacities: new Int32Array(count), costs: new Int32Array(count) };
  const setArc = (arc: number, from: number, to: number, capacity: number, cost: number): void => {
    arcs.ends[2 * arc] = from;
    arcs.ends[2 * arc + 1] = to;
    arcs.capacities[arc] = capacity;
    arcs.costs[arc] = cost;
  };
  for (let dart = 0; dart < ends.length; dart++) {
    const left = nodes + leftFaces[dart];
    const right = nodes + leftFaces[dart ^ 1];
    const widening = costs.widening(dart);
    const allowed = widening !== Infinity;
    setArc(3 * dart, ends[dart], left, allowed ? 3 : 0, allowed ? widening : 0);
    setArc(3 * dart + 1, left, right, 1, costs.firstBend(dart >> 1));
    setArc(3 * dart + 2, left, right, UNLIMITED, costs.bend);
  }
  const bends = relax(ends.length, springsOf(graph, arcs, minCostFlow(supplies, arcs)));
  const turns = bends.slice(ends.length);
  return { headings: spreadHeadings(graph, (dart) => 1 + bends[dart], turns), turns };
}

/** A spring for each dart's corner, and then one for each edge, with the play that the cheapest flows leave it. */
function springsOf({ ends: nodeOf, next }: PlaneGraph, { capacities }: Arcs, { amounts, isFree }: Flow): Springs {
  const darts = nodeOf.length;
  const ends = new Int32Array(3 * darts);
  const [bends, least, most] = [0, 1, 2].map(() => new Int32Array(ends.length / 2));
  const add = (spring: number, arc: number, sign: number): void => {
    const amount = sign * amounts[arc];
    const full = sign * Math.min(capacities[arc], amounts[arc] + MOST_PLAY);
    bends[spring] += amount;
    const hasPlay = isFree(arc);
    least[spring] += hasPlay ? Math.min(0, full) : amount;
    most[spring] += hasPlay ? Math.max(0, full) : amount;
  };
  for (let dart = 0; dart < darts; dart++) {
    ends[2 * dart] = dart;
    ends[2 * dart + 1] = next[dart];
    ends[2 * darts + dart] = dart;
    const sign = dart & 1 ? -1 : 1;
    add(dart, 3 * dart, 1);
    add(darts + (dart >> 1), 3 * dart + 1, sign);
    add(darts + (dart >> 1), 3 * dart + 2, sign);
  }
  return { ends, bends, least, most };
}

export function traceFaces({ next }: PlaneGraph): { leftFaces: Int32Array; sizes: number[] } {
  const leftFaces = new Int32Array(next.length).fill(-1);
  const sizes: number[] = [];
  for (let start = 0; start < next.length; start++) {
    let size = 0;
    for (let dart = start; leftFaces[dart] < 0; dart = next[dart] ^ 1, size++) leftFaces[dart] = sizes.length;
    if (size > 0) sizes.push(size);
  }
  return { leftFaces, sizes };
}

function spreadHeadings({ next }: PlaneGraph, angle: (dart: number) => number, turns: Int32Array): Uint8Array {
  const UNSET = 4;
  const headings = new Uint8Array(next.length).fill(UNSET);
  const pending: number[] = [];
  const head = (dart: number, heading: number): void => {
    if (headings[dart] !== UNSET) return;
    headings[dart] = heading & 3;
    pending.push(dart);
  };
  head(0, 0);
  for (const dart of pending) {
    head(next[dart], headings[dart] + angle(dart));
    head(dart ^ 1, headings[dart] + (dart & 1 ? -1 : 1) * turns[dart >> 1] + 2);
  }
  return headings;
}
