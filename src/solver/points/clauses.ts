// The clauses for point guards, which grow as the search goes on. Variable `site + 1` says that the site has a guard.
// Each further variable stands for a *bound* on the arms of one or two sites. Every clause holds for every guard set
// that meets the demand, so a contradiction among any of them is a true no.
import { eachList, listCount, ListsBuilder } from '../../support/lists.js';
import type { Demand } from './demand.js';
import { siteOf, type Link, type Links } from './links.js';
import type { Sites } from './sites.js';
import { squeezedOut } from './squeeze.js';

/** The arms and `length` add up to the demand or more. */
export interface Bound {
  readonly arms: readonly number[];
  readonly length: number;
}

/** A bound on one arm. */
interface Rung {
  readonly length: number;
  readonly variable: number;
}

export class PointClauses {
  readonly lists = new ListsBuilder();
  /** Those of the variables after the sites'. */
  readonly bounds: Bound[] = [];
  private readonly geometry: Links;
  /** By site: whether it needs no more ties, because it has them all or is out. */
  private readonly isTied: Uint8Array;
  /** By arm: its bounds, from the weakest to the strongest. */
  private readonly ladders = new Map<number, Rung[]>();
  private readonly linkVariables = new Map<number, number>();

  constructor(
    readonly sites: Sites,
    readonly demand: Demand,
    forProof = false,
  ) {
    this.geometry = sites.geometry;
    this.isTied = new Uint8Array(sites.geometry.faces.length);
    for (const viewers of eachList(sites.viewers)) this.add(Array.from(viewers, (site) => site + 1));
    const out = squeezedOut(sites, demand);
    for (const site of out.keys()) this.isTied[site] = 1;
    if (forProof) this.justify(out);
    else for (const site of out.keys()) this.add([-site - 1]);
  }

  get size(): number {
    return listCount(this.lists.build());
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
    this.tieTo(site, (other) => !this.isTied[other]);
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

  /** A proof may not just say that a site is out, so it gets the ties from which that follows. */
  private justify(out: ReadonlyMap<number, readonly number[]>): void {
    const victims = new Map<number, Set<number>>();
    for (const [site, causes] of out) {
      for (const cause of causes) victims.set(cause, (victims.get(cause) ?? new Set<number>()).add(site));
    }
    for (const [cause, own] of victims) this.tieTo(cause, (site) => own.has(site));
  }

  private tieTo(site: number, matters: (other: number) => boolean): void {
    const { conflicts, needs } = this.geometry.tiesOf(site, matters, this.demand.times(1));
    for (const other of conflicts) this.add([-site - 1, -other - 1]);
    for (const links of needs) {
      const both = [-site - 1, -siteOf(links[0].to) - 1];
      if (links.length > 1) this.add([...both, ...links.map((link) => this.declare(link))]);
      for (const link of links) {
        const unless = links.length > 1 ? [-this.declare(link)] : both;
        this.require(unless, link.to, link.length + this.geometry.longest(link.from));
        this.require(unless, link.from, link.length + this.geometry.longest(link.to));
      }
    }
  }

  private keyOf({ from, to }: Link): number {
    return Math.min(from, to) * 4 * this.isTied.length + Math.max(from, to);
  }

  private declare(link: Link): number {
    const variable = this.variableOf(link) ?? this.define({ arms: [link.from, link.to], length: link.length });
    this.linkVariables.set(this.keyOf(link), variable);
    return variable;
  }

  private define(bound: Bound): number {
    this.bounds.push(bound);
    return this.variables;
  }

  /** Adds the clause that one of some literals holds, or else a bound on one arm. */
  private require(unless: readonly number[], arm: number, length: number): void {
    const needed = this.demand.times(1);
    if (length >= needed) return;
    this.add(length + this.geometry.longest(arm) < needed ? unless : [...unless, this.rungFor(arm, length)]);
  }

  /** A new rung implies the one below it, and excludes the rungs of the site's other arms for which it leaves no room. */
  private rungFor(arm: number, length: number): number {
    const { demand, geometry, ladders } = this;
    const ladder = ladders.get(arm) ?? [];
    const place = firstBelow(ladder, length);
    if (ladder[place - 1]?.length === length) return ladder[place - 1].variable;
    const variable = this.define({ arms: [arm], length });
    if (place > 0) this.add([-variable, ladder[place - 1].variable]);
    if (place < ladder.length) this.add([-ladder[place].variable, variable]);
    ladder.splice(place, 0, { length, variable });
    ladders.set(arm, ladder);
    for (const other of geometry.armsOf(siteOf(arm))) {
      const rungs = other === arm ? [] : (ladders.get(other) ?? []);
      const excluded = rungs.at(firstBelow(rungs, demand.times(2) - geometry.room(arm, other) - length));
      if (excluded) this.add([-variable, -excluded.variable]);
    }
    return variable;
  }

  private add(literals: readonly number[]): void {
    for (const literal of literals) this.lists.push(literal);
    this.lists.close();
  }
}

/** The place of the first rung whose length is less than this. */
function firstBelow(ladder: readonly Rung[], length: number): number {
  let low = 0;
  for (let high = ladder.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (ladder[middle].length < length) high = middle;
    else low = middle + 1;
  }
  return low;
}
