// Confirms the opening of a proof about point guards from the polygon. Take any guard set that the proof says cannot be.
//
// 1. Each guard that sees a witness stands on a site that is listed for all the witnesses that the guard sees. Let it
//    count for one such site. Call a site true if some guard counts for it. Then the witnesses' clauses hold.
// 2. Give each true site the point of one of its guards, and each other site any of its points. Call a bound true if it
//    holds for these points. Any other clause holds too, since no points can make all of its literals false.
//
// So to refute the clauses is enough. Nothing here rests on how the solver chose its sites, witnesses or bounds.
import { parseExact, type Exact } from '../../../geometry/exact.js';
import type { Polygon } from '../../../geometry/polygon.js';
import { NONE } from '../../../geometry/sight/columns.js';
import { eachList, listAt, listCount, type Lists } from '../../../support/lists.js';
import type { Tick } from '../../../support/stop.js';
import { ADD, ProofLists, type Proof } from '../../proofs/proof.js';
import type { Bound } from '../clauses.js';
import { Demand } from '../demand.js';
import { Links, siteOf, type Ties } from '../links.js';
import { CELL, Mesh } from '../mesh.js';
import { lookFrom } from '../sites.js';
import { Inequalities } from './inequalities.js';
import { readLegend, type Claim, type Legend } from './legend.js';

/** The clauses that the proof has to refute, if it is to rule out `distance`. */
export function pointPremises(
  polygon: Polygon,
  distance: Exact,
  proof: Proof,
  tick: Tick,
): Lists | { problem: string } {
  const legend = readLegend(polygon, proof);
  const { claim, witnesses } = legend;
  if (!rulesOut(claim, distance)) {
    return { problem: `it says only that no guards ${claim.strict ? 'exceed' : 'reach'} ${claim.distance}` };
  }
  const mesh = new Mesh(polygon, tick);
  const faces = Array.from(legend.sites.values(), (box) => mesh.faceAt(box));
  const cells = witnesses.map((box) => mesh.faceAt(box));
  if (faces.includes(NONE) || cells.some((cell) => cell === NONE || (cell & CELL) !== CELL)) {
    return { problem: 'its sites and witnesses do not fit this polygon' };
  }
  const opening = new ProofLists();
  for (let step = 0; step < Math.max(legend.opening, cells.length); step++) {
    if (step >= listCount(proof) || listAt(proof, step)[0] !== ADD) return { problem: 'its opening is cut short' };
    opening.pushAll(listAt(proof, step).subarray(1));
    opening.close();
  }
  const clauses = opening.build();
  const judge = new Judge(polygon, legend, new Links(polygon, mesh, faces, tick));
  if (!judge.listsAllViewers(cells, clauses, tick)) return { problem: 'it leaves out a place that sees a witness' };
  for (let step = cells.length; step < listCount(clauses); step++) {
    tick(100);
    if (!judge.alwaysHolds(listAt(clauses, step)))
      return { problem: `step ${step + 1} of the proof is not true of this polygon` };
  }
  return clauses;
}

export function rulesOut({ distance: claimed, strict }: Claim, distance: Exact): boolean {
  return distance === 'infinity' || parseExact(distance).compare(parseExact(claimed)) >= (strict ? 1 : 0);
}

class Judge {
  private readonly demand: Demand;
  /** By variable, as the geometry numbers them. */
  private readonly sites: Map<number, number>;
  private readonly ties = new Map<number, Map<number, Ties['needs']>>();

  constructor(
    { scale }: Polygon,
    private readonly legend: Legend,
    private readonly geometry: Links,
  ) {
    this.demand = new Demand(parseExact(legend.claim.distance).mul(scale), legend.claim.strict);
    this.sites = new Map(Array.from(legend.sites.keys(), (variable, site) => [variable, site]));
  }

  listsAllViewers(cells: readonly number[], clauses: Lists, tick: Tick): boolean {
    const { mesh, faces } = this.geometry;
    // Two variables for one face would be two guards.
    if (new Set(faces).size < faces.length) return false;
    const { viewers, counts } = lookFrom(mesh, cells, tick);
    const listings = new Int32Array(mesh.faceRange);
    [...eachList(viewers)].forEach((seeing, step) => {
      const listed = new Set(Array.from(listAt(clauses, step), (literal) => faces[this.sites.get(literal) ?? NONE]));
      for (const face of seeing) if (listed.has(face)) listings[face]++;
    });
    // A face sees all that those around it see, so equal numbers mean the same witnesses.
    return counts.every(
      (count, face) => count === 0 || mesh.facesAround(face).some((site) => listings[site] === count),
    );
  }

  /** Its literals say that one of two sites has no guard, or speak of bounds. */
  alwaysHolds(clause: Int32Array): boolean {
    const guarded = [];
    const denied: [Bound, boolean][] = [];
    for (const literal of clause) {
      const bound = this.boundOf(Math.abs(literal));
      if (bound) denied.push([bound, literal < 0]);
      else if (this.sites.has(-literal)) guarded.push(this.sites.get(-literal)!);
    }
    const isImpossible = (...more: Bound[]): boolean => {
      const system = new Inequalities(this.geometry, this.demand);
      for (const [bound, holds] of denied) system.add(bound, holds);
      for (const bound of more) system.add(bound, true);
      return !system.isSolvable();
    };
    if (guarded.length < 2) return isImpossible();
    return this.needsOf(guarded[0], guarded[1]).some((links) =>
      links.every(({ from, to, length }) => isImpossible({ arms: [from, to], length })),
    );
  }

  private boundOf(variable: number): Bound | undefined {
    const bound = this.legend.bounds.get(variable);
    const arms = bound?.arms.map((arm) => 4 * (this.sites.get(siteOf(arm)) ?? NaN) + (arm & CELL));
    return bound && arms && ![bound.length, ...arms].includes(NaN) ? { ...bound, arms } : undefined;
  }

  /** A conflict is a need that no link can meet. */
  private needsOf(site: number, other: number): Ties['needs'] {
    let bySite = this.ties.get(site);
    if (!bySite) {
      const { conflicts, needs } = this.geometry.tiesOf(site, () => true, this.demand.times(1));
      bySite = new Map(conflicts.map((each) => [each, [[]]]));
      for (const links of needs) bySite.set(siteOf(links[0].to), [...(bySite.get(siteOf(links[0].to)) ?? []), links]);
      this.ties.set(site, bySite);
    }
    return bySite.get(other) ?? [];
  }
}
