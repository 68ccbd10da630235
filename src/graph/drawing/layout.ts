// Coordinates for an orthogonal shape whose nodes are rigid boxes with wires at fixed places on their sides.
//
// Along one axis, nodes that are joined by wires across that axis move as one *chain*. A first, loose drawing keeps
// whole chains apart across the rectangles of `rectangulate`, so it cannot fail. Compaction then slides the chains
// along each axis in turn, until their actual boxes and wires meet.
import { LimitError } from '../../support/errors.js';
import { orderBy } from '../../support/order.js';
import { NONE } from '../graph.js';
import { rectangulate, type Links } from './rectangulate.js';
import { Separations } from './separations.js';
import { Skyline } from './skyline.js';

/** For axis `a` (0 is x, 1 is y), the low end is at index `a` and the high end at `a + 2`. */
type Rectangle = readonly [x0: number, y0: number, x1: number, y1: number];

/** A node's extent around its own origin. */
export interface Body {
  readonly box: Rectangle;
  /** For each side that has a wire, the segment inside `box` at which it starts. All are equally wide. */
  readonly mouths: readonly (Rectangle | undefined)[];
}

export interface Spacing {
  /** The least distance between any two boxes or wires that are not joined. */
  readonly gap: number;
  /** The least length of a wire, from mouth to mouth. At least `gap`, and at least a wire's width. */
  readonly wire: number;
}

/** The origins' x and y. */
export type Positions = [Float64Array, Float64Array];

interface Chains {
  readonly count: number;
  readonly chainOf: Int32Array;
  /** Each node's origin, from its chain's position. */
  readonly offsets: Float64Array;
}

const COMPACTION_ROUNDS = 2;
const MAX_POSITION = 2 ** 49;

export function layOut(links: Links, bodies: readonly Body[], spacing: Spacing): Positions {
  const refined = rectangulate(links);
  const positions: Positions = [spreadOut(refined, bodies, spacing, 0), spreadOut(refined, bodies, spacing, 1)];
  const chains = [findChains(links, bodies, 0), findChains(links, bodies, 1)];
  for (let pass = 0; pass < 2 * COMPACTION_ROUNDS; pass++) {
    const axis = pass & 1;
    positions[axis] = compact({ links, bodies, spacing, positions }, chains[axis], axis);
  }
  return positions;
}

/** The side that faces up an axis has the axis's number. Nodes beyond `bodies` are points. */
function findChains(links: Links, bodies: readonly Body[], axis: number): Chains {
  const across = 1 - axis;
  const lane = (node: number, side: number): number => bodies[node]?.mouths[side]?.[axis] ?? 0;
  const chainOf = new Int32Array(links.length / 4);
  const offsets = new Float64Array(chainOf.length);
  let count = 0;
  for (let first = 0; first < chainOf.length; first++) {
    if (links[4 * first + across + 2] !== NONE) continue;
    chainOf[first] = count;
    for (let node = first; links[4 * node + across] !== NONE; node = links[4 * node + across]) {
      const next = links[4 * node + across];
      chainOf[next] = count;
      offsets[next] = offsets[node] + lane(node, across) - lane(next, across + 2);
    }
    count++;
  }
  return { count, chainOf, offsets };
}

function spreadOut(refined: Links, bodies: readonly Body[], spacing: Spacing, axis: number): Float64Array {
  const chains = findChains(refined, bodies, axis);
  const { count, chainOf, offsets } = chains;
  const lows = new Float64Array(count);
  const highs = new Float64Array(count);
  bodies.forEach(({ box }, node) => {
    lows[chainOf[node]] = Math.min(lows[chainOf[node]], offsets[node] + box[axis]);
    highs[chainOf[node]] = Math.max(highs[chainOf[node]], offsets[node] + box[axis + 2]);
  });
  const separations = new Separations(count);
  chainOf.forEach((chain, node) => {
    const next = refined[4 * node + axis];
    if (next !== NONE) separations.tie(chain, chainOf[next], highs[chain] - lows[chainOf[next]] + spacing.wire);
  });
  return origins(separations, chains, bodies, axis);
}

interface Drawing {
  readonly links: Links;
  readonly bodies: readonly Body[];
  readonly spacing: Spacing;
  readonly positions: Positions;
}

/** Boxes and wires, each of some node: from its origin along the axis, and absolute, with the gap added, across it. */
interface Obstacles {
  readonly nodes: Int32Array;
  readonly lows: Float64Array;
  readonly highs: Float64Array;
  /** The start and the end of each. */
  readonly cuts: Float64Array;
}

function compact(drawing: Drawing, chains: Chains, axis: number): Float64Array {
  const { links, bodies, spacing, positions } = drawing;
  const { chainOf, offsets } = chains;
  const separations = new Separations(chains.count);
  bodies.forEach(({ mouths }, node) => {
    const next = links[4 * node + axis];
    if (next === NONE) return;
    const span = offsets[node] + mouths[axis]![axis] - offsets[next] - bodies[next].mouths[axis + 2]![axis];
    separations.tie(chainOf[node], chainOf[next], span + spacing.wire);
  });

  // Painted in order along the axis, an obstacle covers just those that it would run into.
  const along = positions[axis];
  const { nodes, lows, highs, cuts } = findObstacles(drawing, axis);
  const order = orderBy(lows.map((low, obstacle) => along[nodes[obstacle]] + low));
  const ranks = ranksOf(cuts);
  const skyline = new Skyline(cuts.length);
  let node = 0;
  let low = 0;
  const keepClearOf = (covered: number): void => {
    const other = nodes[covered];
    separations.keep(
      chainOf[other],
      chainOf[node],
      offsets[other] + highs[covered] + spacing.gap - offsets[node] - low,
    );
  };
  for (let i = 0; i < order.length; i++) {
    const obstacle = order[i];
    node = nodes[obstacle];
    low = lows[obstacle];
    skyline.paint(ranks[2 * obstacle], ranks[2 * obstacle + 1], obstacle, keepClearOf);
  }
  return origins(separations, chains, bodies, axis);
}

/** Wires along the axis are no obstacles: they stretch, and whatever could meet one meets its ends first. */
function findObstacles({ links, bodies, spacing, positions }: Drawing, axis: number): Obstacles {
  const across = 1 - axis;
  const nodes = new Int32Array(2 * bodies.length);
  const [lows, highs, cuts] = [1, 1, 2].map((each) => new Float64Array(each * nodes.length));
  let count = 0;
  const add = (node: number, rectangle: Rectangle, start: number, end: number): void => {
    nodes[count] = node;
    lows[count] = rectangle[axis];
    highs[count] = rectangle[axis + 2];
    cuts[2 * count] = start;
    cuts[2 * count + 1] = end;
    count++;
  };
  for (let node = 0; node < bodies.length; node++) {
    const { box, mouths } = bodies[node];
    const origin = positions[across][node];
    const end = origin + box[across + 2] + spacing.gap;
    add(node, box, origin + box[across], end);
    const next = links[4 * node + across];
    if (next === NONE) continue;
    const wireEnd = positions[across][next] + bodies[next].box[across];
    if (end < wireEnd) add(node, mouths[across]!, end, wireEnd);
  }
  return { nodes, lows: lows.subarray(0, count), highs, cuts: cuts.subarray(0, 2 * count) };
}

/** Solves for the chains, with no box below 0, and returns the position of each body. */
function origins(separations: Separations, chains: Chains, bodies: readonly Body[], axis: number): Float64Array {
  const { count, chainOf, offsets } = chains;
  const floors = new Float64Array(count);
  bodies.forEach(({ box }, node) => {
    floors[chainOf[node]] = Math.max(floors[chainOf[node]], -offsets[node] - box[axis]);
  });
  const chainPositions = separations.solve(floors);
  if (chainPositions.some((position) => position > MAX_POSITION)) {
    throw new LimitError(
      'the drawing is more than 2^49 grid steps across, too many to be exact; use a simpler epsilon',
    );
  }
  return offsets.slice(0, bodies.length).map((offset, node) => chainPositions[chainOf[node]] + offset);
}

/** For each value, how many different ones are smaller. */
function ranksOf(values: Float64Array): Int32Array {
  const order = orderBy(values);
  const ranks = new Int32Array(values.length);
  for (let i = 1; i < order.length; i++) {
    ranks[order[i]] = ranks[order[i - 1]] + Number(values[order[i]] > values[order[i - 1]]);
  }
  return ranks;
}
