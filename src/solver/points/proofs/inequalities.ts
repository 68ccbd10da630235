// Whether some points of some sites meet a few bounds. This is the checker's own arithmetic, in integers of any size.
//
// The arms to opposite corners of a site add up to a constant, so "a + b ≥ c" says that a exceeds the arm opposite b by
// something, and b the arm opposite a. A cycle in which an arm exceeds itself shows that there is no solution.
import type { Bound } from '../clauses.js';
import type { Demand } from '../demand.js';
import { siteOf, type Links } from '../links.js';
import { CELL, TALL, WIDE } from '../mesh.js';

/** "More than" adds 1 to a sum, and a strict demand adds `EPSILON`. No cycle is long enough for either to add up to the next. */
const EPSILON = 1n << 64n;
const ONE = EPSILON * EPSILON;

const opposite = (arm: number): number => arm ^ CELL;

export class Inequalities {
  private readonly excesses: [larger: number, smaller: number, by: bigint][] = [];
  private readonly values = new Map<number, bigint>();
  private readonly unit: bigint;
  private readonly distance: bigint;

  constructor(
    private readonly geometry: Links,
    { steps, strict }: Demand,
  ) {
    this.unit = steps.d * ONE;
    this.distance = steps.n * ONE + (strict ? EPSILON : 0n);
  }

  add({ arms, length }: Bound, holds: boolean): void {
    const [a, b = a] = arms;
    const sum = BigInt(3 - arms.length) * (this.distance - this.scaled(length));
    for (const arm of arms) this.keepOnSite(siteOf(arm));
    if (holds) this.atLeast(a, b, sum);
    else this.atLeast(opposite(a), opposite(b), this.whole(a) + this.whole(b) - sum + 1n);
  }

  /** Bellman and Ford's method. */
  isSolvable(): boolean {
    const { values } = this;
    for (let pass = 0; pass <= values.size; pass++) {
      let changed = false;
      for (const [larger, smaller, by] of this.excesses) {
        const least = values.get(smaller)! + by;
        if (least <= values.get(larger)!) continue;
        values.set(larger, least);
        changed = true;
      }
      if (!changed) return true;
    }
    return false;
  }

  /** The arms to the two ends of a side are together at least as long as the side. */
  private keepOnSite(site: number): void {
    if (this.values.has(4 * site)) return;
    for (let arm = 4 * site; arm < 4 * site + 4; arm++) {
      this.values.set(arm, 0n);
      for (const other of [arm ^ WIDE, arm ^ TALL]) {
        if (other > arm) this.atLeast(arm, other, this.scaled(this.geometry.between(arm, other)));
      }
    }
  }

  private atLeast(a: number, b: number, sum: bigint): void {
    this.excesses.push([a, opposite(b), sum - this.whole(b)], [b, opposite(a), sum - this.whole(a)]);
  }

  private whole(arm: number): bigint {
    return this.scaled(this.geometry.longest(arm));
  }

  private scaled(steps: number): bigint {
    return BigInt(steps) * this.unit;
  }
}
