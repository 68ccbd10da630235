import { IntList, listCount, type Lists } from '../../support/lists.js';
import type { Polygon } from '../../geometry/polygon.js';
import type { Tick } from '../../support/stop.js';
import { findConflicts } from './conflicts.js';
import { countUpTo } from '../sight/axis.js';

/** The values that the dispersion can take, out to a reach, with the pairs of vertices that lie at each. */
export class Ladder {
  /** The distinct distances in grid steps, ascending. An index into them is a rung. */
  readonly distances: Float64Array;
  /** By vertex: the others within the reach, nearest first. */
  readonly pairs: Lists;
  private readonly rungs: Int32Array;

  /** Some pair is at most `reach` apart. */
  constructor(polygon: Polygon, reach: number, tick: Tick) {
    const arrival = new Map<number, number>();
    const arrivals = new IntList();
    this.pairs = findConflicts(polygon, reach + 1, tick, (distance) => {
      const index = arrival.get(distance) ?? arrival.size;
      if (index === arrival.size) arrival.set(distance, index);
      arrivals.push(index);
    });
    this.distances = Float64Array.from(arrival.keys()).sort();
    const rungOf = new Int32Array(arrival.size);
    this.distances.forEach((distance, rung) => (rungOf[arrival.get(distance)!] = rung));
    this.rungs = arrivals.view();
    for (let i = 0; i < this.rungs.length; i++) this.rungs[i] = rungOf[this.rungs[i]];
  }

  get top(): number {
    return this.distances.length - 1;
  }

  /** The highest rung that is at most `distance`. */
  rungAt(distance: number): number {
    return countUpTo(this.distances, 0, this.distances.length, distance) - 1;
  }

  /** The conflicts of a guard set that is to reach this rung. */
  conflictsBelow(rung: number): Lists {
    const { pairs, rungs } = this;
    const starts = new Int32Array(pairs.starts.length);
    const items = new Int32Array(pairs.items.length);
    let length = 0;
    for (let vertex = 0; vertex < listCount(pairs); vertex++) {
      const end = pairs.starts[vertex + 1];
      for (let i = pairs.starts[vertex]; i < end && rungs[i] < rung; i++) items[length++] = pairs.items[i];
      starts[vertex + 1] = length;
    }
    return { starts, items: items.subarray(0, length) };
  }

  /** The dispersion of a guard set, or the top rung if it is higher. */
  rungOf(guards: readonly number[]): number {
    const { pairs, rungs } = this;
    const isGuard = new Uint8Array(listCount(pairs));
    for (const guard of guards) isGuard[guard] = 1;
    let rung = this.top;
    for (const guard of guards) {
      for (let i = pairs.starts[guard]; i < pairs.starts[guard + 1] && rungs[i] < rung; i++) {
        if (isGuard[pairs.items[i]]) rung = rungs[i];
      }
    }
    return rung;
  }

  /** Each pair below the top rung, once. */
  *eachPair(): Generator<[a: number, b: number, rung: number]> {
    const { pairs, rungs } = this;
    for (let vertex = 0; vertex < listCount(pairs); vertex++) {
      for (let i = pairs.starts[vertex]; i < pairs.starts[vertex + 1] && rungs[i] < this.top; i++) {
        if (vertex < pairs.items[i]) yield [vertex, pairs.items[i], rungs[i]];
      }
    }
  }
}
