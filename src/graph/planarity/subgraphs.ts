import { NONE, type Graph } from '../graph.js';
import { groupBy, indices } from '../../support/lists.js';

/** Makes the graph of some edges. It has only the nodes that they touch, so it costs nothing for the rest. */
export function subgraphMaker({ nodes, ends }: Graph): (edges: ArrayLike<number>) => Graph {
  const renamed = new Int32Array(nodes).fill(NONE);
  return (edges) => {
    const part = new Int32Array(2 * edges.length);
    let count = 0;
    for (let dart = 0; dart < part.length; dart++) {
      const node = ends[2 * edges[dart >> 1] + (dart & 1)];
      if (renamed[node] === NONE) renamed[node] = count++;
      part[dart] = renamed[node];
    }
    for (let dart = 0; dart < part.length; dart++) renamed[ends[2 * edges[dart >> 1] + (dart & 1)]] = NONE;
    return { nodes: count, ends: part };
  };
}

/** All edges as a breadth-first search from `root` meets them, and for each edge whether it found a new node. */
export function breadthFirst({ nodes, ends }: Graph, root = 0): { order: Int32Array; inForest: Uint8Array } {
  const { starts, items } = groupBy(indices(ends.length), nodes, (dart) => ends[dart]);
  const order = new Int32Array(ends.length / 2);
  const inForest = new Uint8Array(order.length);
  const listed = new Uint8Array(order.length);
  const found = new Uint8Array(nodes);
  let count = 0;
  for (let step = 0; step < nodes; step++) {
    const queue = [(root + step) % nodes];
    if (found[queue[0]]) continue;
    found[queue[0]] = 1;
    for (const node of queue) {
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        const edge = items[i] >> 1;
        const head = ends[items[i] ^ 1];
        if (!listed[edge]) order[count++] = edge;
        listed[edge] = 1;
        if (found[head]) continue;
        found[head] = inForest[edge] = 1;
        queue.push(head);
      }
    }
  }
  return { order, inForest };
}
