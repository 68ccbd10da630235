/**
 * How many things cover each band; at first, one. A leaf of the tree holds the change from the band before, so covering
 * a range alters two leaves. A node holds the sum of its changes, and the least and greatest sum of a prefix of them.
 */
export class CoverCounts {
  private readonly leaves: number;
  private readonly sum: Int32Array;
  private readonly least: Int32Array;
  private readonly most: Int32Array;

  constructor(bands: number) {
    this.leaves = 2 ** (32 - Math.clz32(bands));
    this.sum = new Int32Array(2 * this.leaves);
    this.least = new Int32Array(2 * this.leaves);
    this.most = new Int32Array(2 * this.leaves);
  }

  add(low: number, high: number, change: number): void {
    let first = this.leaves + low;
    let second = this.leaves + high;
    this.changeLeaf(first, change);
    this.changeLeaf(second, -change);
    for (first >>= 1, second >>= 1; first !== second; first >>= 1, second >>= 1) {
      this.refresh(first);
      this.refresh(second);
    }
    // From here up the two changes cancel, so only the extremes can differ.
    while (first > 0 && this.refresh(first)) first >>= 1;
  }

  /** Reports the bands from `low` to `high` that nothing covers, as ranges that may adjoin. */
  eachBare(low: number, high: number, report: (low: number, high: number) => void): void {
    if (1 + this.least[1] > 0) return;
    const visit = (node: number, from: number, to: number, before: number): void => {
      if (to <= low || high <= from || before + this.least[node] > 0) return;
      if (before + this.most[node] === 0) return report(Math.max(low, from), Math.min(high, to));
      const middle = (from + to) >> 1;
      visit(2 * node, from, middle, before);
      visit(2 * node + 1, middle, to, before + this.sum[2 * node]);
    };
    visit(1, 0, this.leaves, 1);
  }

  private changeLeaf(leaf: number, change: number): void {
    this.sum[leaf] += change;
    this.least[leaf] += change;
    this.most[leaf] += change;
  }

  /** Computes a node from its children, and says whether its extremes changed. */
  private refresh(node: number): boolean {
    const { sum, least, most } = this;
    const lower = 2 * node;
    const newLeast = Math.min(least[lower], sum[lower] + least[lower + 1]);
    const newMost = Math.max(most[lower], sum[lower] + most[lower + 1]);
    const changed = newLeast !== least[node] || newMost !== most[node];
    sum[node] = sum[lower] + sum[lower + 1];
    least[node] = newLeast;
    most[node] = newMost;
    return changed;
  }
}
