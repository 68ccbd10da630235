// Finds a 2×2 square inside a polygon by a sweep from left to right.
//
// Move every edge that closes the polygon on its right 2 to the left. A horizontal segment of length 2 then fits at
// exactly those heights where the sweep has passed more opening edges than closing ones. A segment tree over the
// heights keeps the longest unbroken run of them, and a run of 2 is a square.
import { orderBy } from '../../support/order.js';
import { boundaryOf, type Box, type Polygon } from '../polygon.js';

/** An axis-parallel 2×2 square inside the polygon, or undefined if the polygon is thin. */
export function findThickSpot(polygon: Polygon): Box | undefined {
  const { xs, ys, ringStarts, scale } = boundaryOf(polygon);
  const side = 2 * scale;
  const levels: number[] = [];
  const levelOf = new Int32Array(ys.length);
  for (const vertex of orderBy(ys)) {
    if (levels.at(-1) !== ys[vertex]) levels.push(ys[vertex]);
    levelOf[vertex] = levels.length - 1;
  }

  const starts = new Int32Array(xs.length / 2);
  const ends = new Int32Array(xs.length / 2);
  const positions = new Float64Array(xs.length / 2);
  for (let ring = 0, edge = 0; ring + 1 < ringStarts.length; ring++) {
    for (let to = ringStarts[ring], from = ringStarts[ring + 1] - 1; to < ringStarts[ring + 1]; from = to++) {
      if (xs[from] !== xs[to]) continue;
      starts[edge] = levelOf[from];
      ends[edge] = levelOf[to];
      // Half a step later, so that a square may touch the closing edge.
      positions[edge++] = ys[to] < ys[from] ? 2 * xs[from] : 2 * (xs[from] - side) + 1;
    }
  }

  const runs = new OpenRuns(levels);
  for (const edge of orderBy(positions)) {
    if (starts[edge] < ends[edge]) runs.add(starts[edge], ends[edge], -1);
    else runs.add(ends[edge], starts[edge], 1);
    if (runs.longest() < side) continue;
    const [x, y] = [positions[edge] / 2, runs.startOfRun(side)];
    return [x, y, x + side, y + side];
  }
  return undefined;
}

/** A count of at most 1 on each gap between levels. A node describes the runs of the largest count below it. */
class OpenRuns {
  private readonly added: Int32Array;
  private readonly largest: Int32Array;
  private readonly prefix: Float64Array;
  private readonly suffix: Float64Array;
  private readonly best: Float64Array;

  constructor(private readonly levels: number[]) {
    const nodes = 4 * levels.length;
    this.added = new Int32Array(nodes);
    this.largest = new Int32Array(nodes);
    this.prefix = new Float64Array(nodes);
    this.suffix = new Float64Array(nodes);
    this.best = new Float64Array(nodes);
    this.build(1, 0, levels.length - 1);
  }

  longest(): number {
    return this.largest[1] === 1 ? this.best[1] : 0;
  }

  add(from: number, to: number, change: number, node = 1, low = 0, high = this.levels.length - 1): void {
    if (from <= low && high <= to) {
      this.added[node] += change;
      this.largest[node] += change;
      return;
    }
    const middle = (low + high) >>> 1;
    const lower = 2 * node;
    const upper = lower + 1;
    if (from < middle) this.add(from, to, change, lower, low, middle);
    if (middle < to) this.add(from, to, change, upper, middle, high);

    const { largest, prefix, suffix, best, levels } = this;
    if (largest[lower] === largest[upper]) {
      prefix[node] = prefix[lower] + (prefix[lower] === levels[middle] - levels[low] ? prefix[upper] : 0);
      suffix[node] = suffix[upper] + (suffix[upper] === levels[high] - levels[middle] ? suffix[lower] : 0);
      best[node] = Math.max(best[lower], best[upper], suffix[lower] + prefix[upper]);
    } else {
      const lowerWins = largest[lower] > largest[upper];
      prefix[node] = lowerWins ? prefix[lower] : 0;
      suffix[node] = lowerWins ? 0 : suffix[upper];
      best[node] = best[lowerWins ? lower : upper];
    }
    largest[node] = Math.max(largest[lower], largest[upper]) + this.added[node];
  }

  /** The height at which an open run of this length starts. There must be one. */
  startOfRun(length: number): number {
    const { largest, prefix, suffix, best, levels } = this;
    let [node, low, high] = [1, 0, levels.length - 1];
    while (prefix[node] < length) {
      const [lower, upper, middle] = [2 * node, 2 * node + 1, (low + high) >>> 1];
      if (largest[lower] >= largest[upper] && best[lower] >= length) [node, high] = [lower, middle];
      else if (largest[upper] >= largest[lower] && best[upper] >= length) [node, low] = [upper, middle];
      else return levels[middle] - suffix[lower];
    }
    return levels[low];
  }

  private build(node: number, low: number, high: number): void {
    this.prefix[node] = this.suffix[node] = this.best[node] = this.levels[high] - this.levels[low];
    if (high - low === 1) return;
    this.build(2 * node, low, (low + high) >>> 1);
    this.build(2 * node + 1, (low + high) >>> 1, high);
  }
}
