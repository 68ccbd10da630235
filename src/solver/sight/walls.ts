// The edges that run along one axis, for shooting rays at them from any spot.
//
// They are kept in a segment tree: each node stands for a run of bands, and an edge is listed in the few nodes that
// make up its length. The edges across one band are thus those on the way from its leaf to the root.
import { groupBy, indices, IntList, type Lists } from '../../support/lists.js';
import { orderBy } from '../../support/order.js';
import type { Tick } from '../../support/stop.js';
import { countUpTo, type Axis } from './axis.js';

export class Walls {
  private readonly leaves: number;
  /** By node: the levels of its edges, ascending. */
  private readonly nodes: Lists;

  /** `edges` has the two ends of each edge of the polygon in turn. Those that do not run `along` are left out. */
  constructor(edges: Int32Array, along: Axis, across: Axis, tick: Tick) {
    this.leaves = along.coordinates.length;
    const levels = indices(edges.length / 2).map((edge) => across.levelOf[edges[2 * edge]]);
    const entryNodes = new IntList();
    const entryLevels = new IntList();
    const list = (node: number, level: number): void => {
      entryNodes.push(node);
      entryLevels.push(level);
    };
    for (const edge of orderBy(levels)) {
      tick();
      const from = along.levelOf[edges[2 * edge]];
      const to = along.levelOf[edges[2 * edge + 1]];
      let first = this.leaves + Math.min(from, to);
      let end = this.leaves + Math.max(from, to);
      while (first < end) {
        if (first & 1) list(first, levels[edge]);
        if (end & 1) list(end - 1, levels[edge]);
        first = (first + 1) >> 1;
        end >>= 1;
      }
    }
    const { starts, items } = groupBy(indices(entryNodes.length), 2 * this.leaves, (entry) => entryNodes.items[entry]);
    this.nodes = { starts, items: items.map((entry) => entryLevels.items[entry]) };
  }

  /** The levels of the nearest edge on either side of a spot, or undefined if the spot is outside the polygon. */
  around(bandAlong: number, bandAcross: number): [before: number, after: number] | undefined {
    if (bandAlong < 0) return undefined;
    const { starts, items } = this.nodes;
    let before = -1;
    let after = 2 ** 30;
    let crossed = 0;
    for (let node = this.leaves + bandAlong; node > 0; node >>= 1) {
      const count = countUpTo(items, starts[node], starts[node + 1], bandAcross);
      const next = starts[node] + count;
      if (count > 0) before = Math.max(before, items[next - 1]);
      if (next < starts[node + 1]) after = Math.min(after, items[next]);
      crossed += count;
    }
    return crossed % 2 === 1 ? [before, after] : undefined;
  }
}
