// Conflicts tie the open vertices into clusters, such as those of one room. A witness that is seen from just two clusters,
// such as a long corridor, gets a variable of its own, a *gate*, that says which cluster sees it:
//
//   a b c d     becomes     a b -gate     and     gate c d
//
// While the gates stay, each cluster is eliminated by itself, and leaves only what it says about its gates. A wire is then
// a chain of implications, which vanishes when the gates go too. Without gates, elimination would mix neighbouring
// clusters before it had finished either, and get stuck in long clauses.
import { DisjointSets } from '../../support/disjoint-sets.js';
import type { Lists } from '../../support/lists.js';

export class Clusters {
  private readonly sets: DisjointSets;
  private readonly sizes: Int32Array;

  constructor(conflicts: Lists, open: Int32Array) {
    const { starts, items } = conflicts;
    const isOpen = new Uint8Array(starts.length);
    for (const vertex of open) isOpen[vertex] = 1;
    this.sets = new DisjointSets(starts.length);
    for (const vertex of open) {
      for (let i = starts[vertex]; i < starts[vertex + 1]; i++) {
        if (items[i] < vertex && isOpen[items[i]]) this.sets.unite(vertex, items[i]);
      }
    }
    this.sizes = new Int32Array(starts.length);
    for (const vertex of open) this.sizes[this.sets.find(vertex)]++;
  }

  /** A witness's literals by cluster, if it needs a gate. */
  halves(clause: readonly number[]): [number[], number[]] | undefined {
    if (clause[0] < 0) return undefined;
    const clusterOf = (literal: number): number => this.sets.find(literal - 1);
    const first = clusterOf(clause[0]);
    const others = clause.filter((literal) => clusterOf(literal) !== first);
    if (others.length === 0 || others.some((literal) => clusterOf(literal) !== clusterOf(others[0]))) return undefined;
    // A single conflict is a link in a chain already.
    if (this.sizes[first] <= 2 && this.sizes[clusterOf(others[0])] <= 2) return undefined;
    return [clause.filter((literal) => clusterOf(literal) === first), others];
  }
}
