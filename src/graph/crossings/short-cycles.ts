import type { Graph } from '../graph.js';
import { groupBy, indices } from '../../support/lists.js';

/** Stands for this length or more, and for a cycle that was not found. */
export const LONG = 32;

/** For each edge, the length of a shortest cycle through it, if that shows within `effort` darts of its ends. */
export function cycleLengths({ nodes, ends }: Graph, effort: number): Int32Array {
  const { starts, items } = groupBy(indices(ends.length), nodes, (dart) => ends[dart]);
  // By node: the dart from whose tail it was reached, plus 1, and in how many steps.
  const from = new Int32Array(nodes);
  const steps = new Int32Array(nodes);
  const queue = new Int32Array(nodes + 1);

  // One breadth-first search from both ends, until the two sides meet.
  const through = (edge: number): number => {
    let count = 0;
    const reach = (node: number, side: number, distance: number): void => {
      from[node] = side + 1;
      steps[node] = distance;
      queue[count++] = node;
    };
    for (const dart of [2 * edge, 2 * edge + 1]) reach(ends[dart], dart, 0);
    for (let at = 0, left = effort; at < count; at++) {
      const node = queue[at];
      const side = from[node] - 1;
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        if (left-- === 0) return LONG;
        if (items[i] >> 1 === edge) continue;
        const head = ends[items[i] ^ 1];
        if (from[head] - 1 === (side ^ 1)) return Math.min(LONG, steps[node] + steps[head] + 2);
        if (from[head] - 1 !== side) reach(head, side, steps[node] + 1);
      }
    }
    return LONG;
  };
  return indices(ends.length / 2).map(through);
}
