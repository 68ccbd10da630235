import { indices } from './lists.js';

/** A partition of the numbers below `count`. At first each is a set of its own. */
export class DisjointSets {
  private readonly parents: Int32Array;

  constructor(count: number) {
    this.parents = indices(count);
  }

  /** The member that names this one's set. */
  find(member: number): number {
    const { parents } = this;
    while (parents[member] !== member) {
      parents[member] = parents[parents[member]];
      member = parents[member];
    }
    return member;
  }

  /** The united set keeps the name of `other`'s. */
  unite(one: number, other: number): void {
    this.parents[this.find(one)] = this.find(other);
  }
}
