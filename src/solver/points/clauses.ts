// The clauses for point guards, which grow as the search goes on. Variable `site + 1` says that the site has a guard.
// Each further variable stands for a *bound* on the arms of one or two sites. Every clause holds for every guard set
// that meets the demand, so a contradiction among any of them is a true no.
import { eachList, ListsBuilder } from '../../support/lists.js';
import type { Demand } from './demand.js';
import { siteOf, type Link, type Links } from './links.js';
import type { Sites } from './sites.js';

/** The arms and `length` add up to at least `count` times the demand. */
export interface Bound {
  readonly arms: readonly number[];
  readonly length: number;
  readonly count: number;
}

interface Rung extends Bound {
  readonly variable: number;
}

export class PointClauses {
  readonly lists = new ListsBuilder();
  /** Those of the variables after the sites'. */
  readonly bounds: Bound[] = [];
  private readonly geometry: Links;
  private readonly isTied: Uint8Array;
  /** By arm: its bounds, from the weakest to the strongest. */
  private readonly ladders = new Map<number, Rung[]>();
  private readonly linkVariables = new Map<number, number>();

  constructor(
    readonly sites: Sites,
    readonly demand: Demand,
  ) {
    this.geometry = sites.geometry;
    this.isTied = new Uint8Array(sites.geometry.faces.length);
    for (const viewers of eachList(sites.viewers)) this.add(Array.from(viewers, (site) => site + 1));
  }

  get variables(): number {
    return this.isTied.length + this.bounds.length;
  }

  /** The variable that says that a link holds, if there is one yet. */
  variableOf(link: Link): number | undefined {
    return this.linkVariables.get(this.keyOf(link));
  }

  /** Says what a guard on this site means for all other sites, unless that has been said. */
  tie(site: number): void {
    if (this.isTied[site]) return;
    this.isTied[site] = 1;
    const { conflicts, needs } = this.geometry.tiesOf(site, (other) => !this.isTied[other], this.demand.times(1));
    for (const other of conflicts) this.add([-site - 1, -other - 1]);
    for (const links of needs) {
      const both = [-site - 1, -siteOf(links[0].to) - 1];
      if (links.length > 1) this.add([...both, ...links.map((link) => this.declare(link))]);
      for (const link of links) {
        const unless = links.length > 1 ? [-this.declare(link)] : both;
        this.require(unless, link.to, link.length + this.geometry.longest(link.from), 1);
        this.require(unless, link.from, link.length + this.geometry.longest(link.to), 1);
      }
    }
  }

  /** Says that these links do not all hold. */
  forbid(loop: readonly Link[]): void {
    for (const link of loop) {
      this.tie(siteOf(link.from));
      this.tie(siteOf(link.to));
      if (this.variableOf(link) === undefined)
        this.add([-siteOf(link.from) - 1, -siteOf(link.to) - 1, this.declare(link)]);
    }
    this.add(loop.map((link) => -this.declare(link)));
  }

  private keyOf({ from, to }: Link): number {
    return Math.min(from, to) * 4 * this.isTied.length + Math.max(from, to);
  }

  private declare(link: Link): number {
    const variable =
      this.variableOf(link) ?? this.define({ arms: [link.from, link.to], length: link.length, count: 1 });
    this.linkVariables.set(this.keyOf(link), variable);
    return variable;
  }

  private define(bound: Bound): number {
    this.bounds.push(bound);
    return this.variables;
  }

  /** Adds the clause that one of some literals holds, or else a bound on one arm. */
  private require(unless: readonly number[], arm: number, length: number, count: number): void {
    const needed = this.demand.times(count);
    if (length >= needed) return;
    if (length + this.geometry.longest(arm) < needed) this.add(unless);
    else this.add([...unless, this.rungFor({ arms: [arm], length, count })]);
  }

  /** A new rung implies the one below it, and excludes the rungs of the site's other arms for which it leaves no room. */
  private rungFor(bound: Bound): number {
    const { demand, geometry, ladders } = this;
    const implies = (a: Bound, b: Bound): boolean => b.length - a.length >= demand.times(b.count - a.count);
    const [arm] = bound.arms;
    const ladder = ladders.get(arm) ?? [];
    const place = ladder.findLastIndex((rung) => implies(bound, rung)) + 1;
    if (place > 0 && implies(ladder[place - 1], bound)) return ladder[place - 1].variable;
    const variable = this.define(bound);
    if (place > 0) this.add([-variable, ladder[place - 1].variable]);
    if (place < ladder.length) this.add([-ladder[place].variable, variable]);
    ladder.splice(place, 0, { ...bound, variable });
    ladders.set(arm, ladder);
    for (const other of geometry.armsOf(siteOf(arm))) {
      if (other === arm) continue;
      const room = geometry.room(arm, other) + bound.length;
      const excluded = ladders.get(other)?.find((rung) => room + rung.length < demand.times(bound.count + rung.count));
      if (excluded) this.add([-variable, -excluded.variable]);
    }
    return variable;
  }

  private add(literals: readonly number[]): void {
    for (const literal of literals) this.lists.push(literal);
    this.lists.close();
  }
}
