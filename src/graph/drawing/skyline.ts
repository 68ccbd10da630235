/**
 * Remembers which item was last painted on each cell of a line. Runs of cells start at the set bits of a 32-way
 * trie, so painting costs little more than the number of runs that it covers.
 */
export class Skyline {
  private readonly owners: Int32Array;
  private readonly levels: Int32Array[] = [];

  constructor(cells: number) {
    this.owners = new Int32Array(cells + 1).fill(-1);
    for (let words = cells + 1; words > 1 || this.levels.length === 0;) {
      words = Math.ceil(words / 32);
      this.levels.push(new Int32Array(words));
    }
    this.mark(0);
  }

  /** Paints the cells from `start` up to, not including, `end`, and reports each item that showed there. */
  paint(start: number, end: number, item: number, onCovered: (covered: number) => void): void {
    this.owners[end] = this.owners[this.runOf(end)];
    this.mark(end);
    for (let run = end; run > start;) {
      run = this.runOf(run - 1);
      if (this.owners[run] >= 0) onCovered(this.owners[run]);
      if (run > start) this.unmark(run);
    }
    this.owners[start] = item;
    this.mark(start);
  }

  /** The last run that starts at or before `cell`. Cell 0 always starts one. */
  private runOf(cell: number): number {
    let level = 0;
    let bits: number;
    while ((bits = this.levels[level][cell >> 5] & (-1 >>> (31 - (cell & 31)))) === 0) {
      cell = (cell >> 5) - 1;
      level++;
    }
    cell = (cell & ~31) + 31 - Math.clz32(bits);
    while (level-- > 0) cell = 32 * cell + 31 - Math.clz32(this.levels[level][cell]);
    return cell;
  }

  private mark(cell: number): void {
    for (const words of this.levels) {
      words[cell >> 5] |= 1 << cell;
      cell >>= 5;
    }
  }

  private unmark(cell: number): void {
    for (const words of this.levels) {
      if ((words[cell >> 5] &= ~(1 << cell)) !== 0) return;
      cell >>= 5;
    }
  }
}
