import { NONE, type Graph } from '../graph.js';
import { groupBy, indices, type Lists } from '../../support/lists.js';

/**
 * A depth-first forest with every edge but the loops directed: tree edges away from the root, back edges towards it.
 * Arrays about edges are indexed by the directed dart.
 */
export interface PalmTree extends Graph {
  /** The directed dart of each edge that is not a loop. */
  readonly darts: Int32Array;
  readonly height: Int32Array;
  /** The tree dart that enters each node, or NONE at a root. */
  readonly parent: Int32Array;
  /** The least height that a back edge reaches from this dart or below it; at most that of the dart's own tail. */
  readonly low: Int32Array;
  /** Twice `low`, plus 1 if a second height beneath the tail is reached too: such a dart must lie further inside. */
  readonly nesting: Int32Array;
}

export function palmTree({ nodes, ends }: Graph): PalmTree {
  const { starts, items } = groupBy(indices(ends.length), nodes, (dart) => ends[dart]);
  const cursor = starts.slice();
  const height = new Int32Array(nodes).fill(NONE);
  const parent = new Int32Array(nodes).fill(NONE);
  const low = new Int32Array(ends.length);
  const secondLow = new Int32Array(ends.length);
  const nesting = new Int32Array(ends.length);
  const darts = new Int32Array(ends.length / 2);
  let directed = 0;

  const finish = (dart: number): void => {
    darts[directed++] = dart;
    nesting[dart] = 2 * low[dart] + (secondLow[dart] < height[ends[dart]] ? 1 : 0);
    const above = parent[ends[dart]];
    if (above === NONE) return;
    if (low[dart] < low[above]) {
      secondLow[above] = Math.min(low[above], secondLow[dart]);
      low[above] = low[dart];
    } else {
      secondLow[above] = Math.min(secondLow[above], low[dart] > low[above] ? low[dart] : secondLow[dart]);
    }
  };

  for (let root = 0; root < nodes; root++) {
    if (height[root] !== NONE) continue;
    height[root] = 0;
    for (let node = root; node !== root || cursor[root] < starts[root + 1];) {
      if (cursor[node] === starts[node + 1]) {
        finish(parent[node]);
        node = ends[parent[node]];
        continue;
      }
      const dart = items[cursor[node]++];
      const head = ends[dart ^ 1];
      low[dart] = secondLow[dart] = height[node];
      if (height[head] === NONE) {
        parent[head] = dart;
        height[head] = height[node] + 1;
        node = head;
      } else if (height[head] < height[node] && (dart ^ 1) !== parent[node]) {
        low[dart] = height[head];
        finish(dart);
      }
    }
  }
  return { nodes, ends, darts: darts.subarray(0, directed), height, parent, low, nesting };
}

/** The directed darts that leave each node, by rising rank. Ranks are below `ranks`. */
export function outgoing(tree: PalmTree, ranks: number, rankOf: (dart: number) => number): Lists {
  return groupBy(groupBy(tree.darts, ranks, rankOf).items, tree.nodes, (dart) => tree.ends[dart]);
}

/**
 * Walks the forest in the order given. `enter` meets each dart first, and `leave` after all that is below it.
 * The walk stops, and gives false, as soon as `leave` does.
 */
export function walk(
  { nodes, ends, parent }: PalmTree,
  { starts, items }: Lists,
  enter: (dart: number, isTreeDart: boolean) => void,
  leave: (dart: number, isTreeDart: boolean) => boolean,
): boolean {
  const cursor = starts.slice();
  for (let root = 0; root < nodes; root++) {
    if (parent[root] !== NONE) continue;
    for (let node = root; node !== root || cursor[root] < starts[root + 1];) {
      if (cursor[node] === starts[node + 1]) {
        if (!leave(parent[node], true)) return false;
        node = ends[parent[node]];
        continue;
      }
      const dart = items[cursor[node]++];
      const isTreeDart = parent[ends[dart ^ 1]] === dart;
      enter(dart, isTreeDart);
      if (isTreeDart) node = ends[dart ^ 1];
      else if (!leave(dart, false)) return false;
    }
  }
  return true;
}
