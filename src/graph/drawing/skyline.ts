import { SortedSet } from '../../support/sorted-set.js';

/**
 * Remembers which item was last painted on each cell of a line. Only the starts of runs are kept, so painting costs
 * little more than the number of runs that it covers.
 */
export class Skyline {
  private readonly owners: Int32Array;
  /** Cell 0 always starts a run. */
  private readonly starts: SortedSet;

  constructor(cells: number) {
    this.owners = new Int32Array(cells + 1).fill(-1);
    this.starts = new SortedSet(cells + 2);
    this.starts.toggle(0);
  }

  /** Paints the cells from `start` up to, not including, `end`, and reports each item that showed there. */
  paint(start: number, end: number, item: number, onCovered: (covered: number) => void): void {
    const { owners, starts } = this;
    const last = starts.below(end + 1);
    owners[end] = owners[last];
    if (last < end) starts.toggle(end);
    let run = end;
    while (run > start) {
      run = starts.below(run);
      if (owners[run] >= 0) onCovered(owners[run]);
      if (run > start) starts.toggle(run);
    }
    owners[start] = item;
    if (run < start) starts.toggle(start);
  }
}
