// What a guard set leaves unseen on an open floor. A line sweeps from left to right and counts what covers each band:
// the boxes that the guards see, and the outside of the polygon. A run of bands that nothing covers is a gap, and each
// gap sweeps out an unseen box until it changes.
import { LEFT, RIGHT } from '../../support/direction.js';
import { groupBy, indices } from '../../support/lists.js';
import { SortedSet } from '../../support/sorted-set.js';
import type { Tick } from '../../support/stop.js';
import type { Box } from '../polygon.js';
import type { Columns } from './columns.js';
import { CoverCounts } from './cover-counts.js';
import { seenBoxes } from './seen-boxes.js';

/** Takes near-linear time, and a logarithm for each box. They come in the order of their right sides. */
export function* sweepUnseen(columns: Columns, guards: readonly number[], tick: Tick): Generator<Box> {
  const { levelAt } = columns;
  const seen = seenBoxes(columns, guards, tick);
  const boxes = indices(seen.length / 4);
  const starting = groupBy(boxes, levelAt.length, (box) => seen[4 * box]);
  const ending = groupBy(boxes, levelAt.length, (box) => seen[4 * box + 2]);
  const line = new SweepLine(columns.heights);

  const advance = (first: number, end: number): void => {
    tick(end - first);
    line.x = columns.xAt[first];
    // All that covers comes first, so that no gap opens only to close again.
    for (let place = first; place < end; place++) {
      if (columns.insideOfWall(place) === LEFT) line.cover(levelAt[place], levelAt[place + 1]);
    }
    for (let i = starting.starts[first]; i < starting.starts[end]; i++) {
      line.cover(seen[4 * starting.items[i] + 1], seen[4 * starting.items[i] + 3]);
    }
    for (let place = first; place < end; place++) {
      if (columns.insideOfWall(place) === RIGHT) line.uncover(levelAt[place], levelAt[place + 1]);
    }
    for (let i = ending.starts[first]; i < ending.starts[end]; i++) {
      line.uncover(seen[4 * ending.items[i] + 1], seen[4 * ending.items[i] + 3]);
    }
  };
  for (let first = 0, end = 0; first < levelAt.length; first = end) {
    end = columns.lineEnd(first);
    advance(first, end);
    if (line.finished.length > 0) yield* line.finished.splice(0).toSorted((a, b) => a[1] - b[1]);
  }
}

class SweepLine {
  x = 0;
  readonly finished: Box[] = [];
  private readonly counts: CoverCounts;
  /** Each gap is named by its lowest level. */
  private readonly gaps: SortedSet;
  private readonly highOf: Int32Array;
  private readonly openedAt: Float64Array;

  constructor(private readonly heights: Float64Array) {
    this.counts = new CoverCounts(heights.length - 1);
    this.gaps = new SortedSet(heights.length + 1);
    this.highOf = new Int32Array(heights.length);
    this.openedAt = new Float64Array(heights.length);
  }

  cover(low: number, high: number): void {
    this.counts.add(low, high, 1);
    for (let gap = this.gaps.below(high); gap >= 0 && this.highOf[gap] > low; gap = this.gaps.below(gap)) {
      this.close(gap);
      if (this.highOf[gap] > high) this.open(high, this.highOf[gap]);
      if (gap < low) this.open(gap, low);
    }
  }

  uncover(low: number, high: number): void {
    this.counts.add(low, high, -1);
    this.counts.eachBare(low, high, this.openMerged);
  }

  /** Opens a gap that takes in those next to it. */
  private readonly openMerged = (low: number, high: number): void => {
    const below = this.gaps.below(low);
    const joinsBelow = below >= 0 && this.highOf[below] === low;
    const joinsAbove = this.gaps.above(low) === high;
    if (joinsBelow) this.close(below);
    if (joinsAbove) this.close(high);
    this.open(joinsBelow ? below : low, joinsAbove ? this.highOf[high] : high);
  };

  private open(low: number, high: number): void {
    this.gaps.toggle(low);
    this.highOf[low] = high;
    this.openedAt[low] = this.x;
  }

  private close(gap: number): void {
    const { heights, openedAt, x } = this;
    this.gaps.toggle(gap);
    if (openedAt[gap] < x) this.finished.push([openedAt[gap], heights[gap], x, heights[this.highOf[gap]]]);
  }
}
