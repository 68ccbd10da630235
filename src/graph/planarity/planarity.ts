import { NONE, type Graph, type PlaneGraph } from '../graph.js';
import { chooseSides } from './left-right.js';
import { outgoing, palmTree, walk } from './palm-tree.js';

export function isPlanar(graph: Graph): boolean {
  return chooseSides(palmTree(graph)) !== undefined;
}

/**
 * A planar embedding, or undefined if there is none. It takes linear time and no recursion.
 * The graph may have any number of components, parallel edges and loops.
 */
export function embed(graph: Graph): PlaneGraph | undefined {
  const { nodes, ends } = graph;
  const tree = palmTree(graph);
  const side = chooseSides(tree);
  if (!side) return undefined;

  const next = new Int32Array(ends.length);
  const previous = new Int32Array(ends.length);
  const first = new Int32Array(nodes).fill(NONE);
  const insertAfter = (dart: number, before: number): void => {
    next[dart] = next[before];
    previous[dart] = before;
    previous[next[before]] = dart;
    next[before] = dart;
  };
  const insertLast = (dart: number): void => {
    if (first[ends[dart]] !== NONE) insertAfter(dart, previous[first[ends[dart]]]);
    else first[ends[dart]] = next[dart] = previous[dart] = dart;
  };

  // Around a node come its outgoing darts from the innermost left to the innermost right, then its parent.
  const order = outgoing(tree, 4 * nodes, (dart) => 2 * nodes + side[dart] * tree.nesting[dart]);
  for (const dart of order.items) insertLast(dart);

  // A back edge arrives beside the tree dart under which it started.
  const leftmost = new Int32Array(nodes);
  const current = new Int32Array(nodes);
  const arrive = (dart: number, isTreeDart: boolean): void => {
    const head = ends[dart ^ 1];
    if (isTreeDart) {
      insertLast(dart ^ 1);
      leftmost[ends[dart]] = current[ends[dart]] = dart;
    } else if (side[dart] === 1) {
      insertAfter(dart ^ 1, current[head]);
    } else {
      insertAfter(dart ^ 1, previous[leftmost[head]]);
      leftmost[head] = dart ^ 1;
    }
  };
  walk(tree, order, arrive, () => true);

  for (let dart = 0; dart < ends.length; dart++) if (ends[dart] === ends[dart ^ 1]) insertLast(dart);
  return { nodes, ends, next };
}
