// The left-right criterion of de Fraysseix and Rosenstiehl, in the formulation of Brandes: a graph is planar exactly
// if the back edges of a palm tree can be parted into left and right so that no two on one side interlace.
//
// A stack holds the back edges that are still open, as conflict pairs of two intervals. The edges of an interval
// must share a side, and the two intervals of a pair must differ. An interval is a chain from its highest return
// point to its lowest, linked by `reference`; the same links record "same side as" and "other side than" for good.
import { NONE } from '../graph.js';
import { outgoing, walk, type PalmTree } from './palm-tree.js';

// A pair is four stack cells: the low and the high end of its left interval, then of its right one.
const [LEFT, RIGHT, LOW, HIGH, PAIR] = [0, 2, 0, 1, 4];

/** For each directed dart, -1 for left and 1 for right; or undefined if the graph is not planar. */
export function chooseSides(tree: PalmTree): Int8Array | undefined {
  const { ends, height, parent, low, nesting } = tree;
  const order = outgoing(tree, 2 * tree.nodes, (dart) => nesting[dart]);
  const side = new Int8Array(ends.length).fill(1);
  const reference = new Int32Array(ends.length).fill(NONE);
  const lowestBackEdge = new Int32Array(ends.length);
  const stackBottom = new Int32Array(ends.length);
  const stack = new Int32Array(PAIR * (tree.darts.length + 1));
  const merged = new Int32Array(PAIR);
  let top = -PAIR;

  const isEmpty = (interval: number): boolean => stack[interval + LOW] === NONE;
  const conflicts = (interval: number, dart: number): boolean =>
    !isEmpty(interval) && low[stack[interval + HIGH]] > low[dart];
  const lowest = (interval: number): number => (isEmpty(interval) ? tree.nodes : low[stack[interval + LOW]]);

  const append = (half: number, interval: number): void => {
    if (isEmpty(interval)) return;
    if (merged[half + LOW] === NONE) merged[half + HIGH] = stack[interval + HIGH];
    else reference[merged[half + LOW]] = stack[interval + HIGH];
    merged[half + LOW] = stack[interval + LOW];
  };

  /** Puts the back edges of `dart` on one side, and those of its elder siblings that they interlace on the other. */
  const constrain = (dart: number, above: number): boolean => {
    merged.fill(NONE);
    for (; top > stackBottom[dart]; top -= PAIR) {
      if (!isEmpty(top + LEFT) && !isEmpty(top + RIGHT)) return false;
      const interval = top + (isEmpty(top + LEFT) ? RIGHT : LEFT);
      if (lowest(interval) > low[above]) append(RIGHT, interval);
      else reference[stack[interval + LOW]] = lowestBackEdge[above];
    }
    for (; top >= 0 && (conflicts(top + LEFT, dart) || conflicts(top + RIGHT, dart)); top -= PAIR) {
      const against = conflicts(top + RIGHT, dart) ? RIGHT : LEFT;
      if (conflicts(top + (against ^ RIGHT), dart)) return false;
      append(RIGHT, top + (against ^ RIGHT));
      append(LEFT, top + against);
    }
    if (merged[LEFT + LOW] !== NONE || merged[RIGHT + LOW] !== NONE) stack.set(merged, (top += PAIR));
    return true;
  };

  const trim = (half: number, node: number): void => {
    const interval = top + half;
    while (stack[interval + HIGH] !== NONE && ends[stack[interval + HIGH] ^ 1] === node) {
      stack[interval + HIGH] = reference[stack[interval + HIGH]];
    }
    if (stack[interval + HIGH] !== NONE || isEmpty(interval)) return;
    reference[stack[interval + LOW]] = stack[top + (half ^ RIGHT) + LOW];
    side[stack[interval + LOW]] = -1;
    stack[interval + LOW] = NONE;
  };

  /** Drops the back edges that end at the tail of a tree dart, which takes the side of the highest one left. */
  const close = (dart: number): void => {
    const node = ends[dart];
    for (; top >= 0 && Math.min(lowest(top + LEFT), lowest(top + RIGHT)) === height[node]; top -= PAIR) {
      if (!isEmpty(top + LEFT)) side[stack[top + LEFT + LOW]] = -1;
    }
    if (top < 0) return;
    trim(LEFT, node);
    trim(RIGHT, node);
    if (low[dart] >= height[node]) return;
    const left = stack[top + LEFT + HIGH];
    const right = stack[top + RIGHT + HIGH];
    reference[dart] = left !== NONE && (right === NONE || low[left] > low[right]) ? left : right;
  };

  const enter = (dart: number, isTreeDart: boolean): void => {
    stackBottom[dart] = top;
    if (isTreeDart) return;
    top += PAIR;
    stack[top + LEFT + LOW] = stack[top + LEFT + HIGH] = NONE;
    stack[top + RIGHT + LOW] = stack[top + RIGHT + HIGH] = lowestBackEdge[dart] = dart;
  };

  const leave = (dart: number, isTreeDart: boolean): boolean => {
    if (isTreeDart) close(dart);
    const node = ends[dart];
    if (low[dart] >= height[node]) return true;
    if (dart !== order.items[order.starts[node]]) return constrain(dart, parent[node]);
    lowestBackEdge[parent[node]] = lowestBackEdge[dart];
    return true;
  };

  if (!walk(tree, order, enter, leave)) return undefined;
  makeAbsolute(side, reference);
  return side;
}

/** Turns sides relative to a reference into sides of their own, shortening each chain as it is read. */
function makeAbsolute(side: Int8Array, reference: Int32Array): void {
  const chain: number[] = [];
  for (let first = 0; first < side.length; first++) {
    for (let dart = first; reference[dart] !== NONE; dart = reference[dart]) chain.push(dart);
    for (let dart = chain.pop(); dart !== undefined; dart = chain.pop()) {
      side[dart] *= side[reference[dart]];
      reference[dart] = NONE;
    }
  }
}
