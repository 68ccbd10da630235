import { groupBy, indices, IntList } from '../../support/lists.js';

/** Least distances between items on a line. They must not form a cycle. */
export class Separations {
  private readonly lows = new IntList();
  private readonly highs = new IntList();
  private readonly distances: number[] = [];
  /** For each item, its ties to higher items minus its ties to lower ones. */
  private readonly pulls: Int32Array;

  constructor(private readonly items: number) {
    this.pulls = new Int32Array(items);
  }

  /** Keeps `high` at least `distance` above `low`. */
  keep(low: number, high: number, distance: number): void {
    this.lows.push(low);
    this.highs.push(high);
    this.distances.push(distance);
  }

  /** The same, for two items that should also stay close. */
  tie(low: number, high: number, distance: number): void {
    this.keep(low, high, distance);
    this.pulls[low]++;
    this.pulls[high]--;
  }

  /** Longest paths give the least total extent; the slack that remains goes to shortening the ties. */
  solve(floors: Float64Array): Float64Array {
    const { distances, pulls } = this;
    const [lows, highs] = [this.lows.view(), this.highs.view()];
    const { starts, items: upwards } = groupBy(indices(lows.length), this.items, (index) => lows[index]);
    const positions = floors.slice();
    const waiting = new Int32Array(this.items);
    for (let i = 0; i < highs.length; i++) waiting[highs[i]]++;
    const order: number[] = [];
    waiting.forEach((count, item) => count === 0 && order.push(item));
    for (let i = 0; i < order.length; i++) {
      const item = order[i];
      for (let slot = starts[item]; slot < starts[item + 1]; slot++) {
        const high = highs[upwards[slot]];
        positions[high] = Math.max(positions[high], positions[item] + distances[upwards[slot]]);
        if (--waiting[high] === 0) order.push(high);
      }
    }
    if (order.length < this.items) throw new Error('the separations form a cycle');

    for (let i = order.length - 1; i >= 0; i--) {
      const item = order[i];
      let ceiling = Infinity;
      for (let slot = starts[item]; slot < starts[item + 1]; slot++) {
        ceiling = Math.min(ceiling, positions[highs[upwards[slot]]] - distances[upwards[slot]]);
      }
      if (pulls[item] >= 0 && ceiling < Infinity) positions[item] = ceiling;
    }
    return positions;
  }
}
