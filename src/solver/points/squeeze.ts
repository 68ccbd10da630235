// Rules out sites before the search. A witness with few viewers has a guard on one of them, so whatever all of these ask
// of another site's arm holds in any case. A site is out once its arms have no room for what they are asked, and that
// may leave further witnesses with few viewers. In a wide room between closets this spares the SAT solver most sites.
import { listAt, listCount } from '../../support/lists.js';
import type { Demand } from './demand.js';
import { siteOf } from './links.js';
import { CELL } from './mesh.js';
import type { Sites } from './sites.js';

const FEW_VIEWERS = 8;

/** By each site that is out: the sites whose ties with it show that. */
export function squeezedOut({ geometry, viewers, seenBy }: Sites, demand: Demand): Map<number, number[]> {
  const out = new Map<number, number[]>();
  // An arm and its slack add up to the demand or more.
  const slacks = new Float64Array(4 * geometry.faces.length).fill(Infinity);
  const causes = new Map<number, number[]>();
  const left = Array.from({ length: listCount(viewers) }, (_, witness) => listAt(viewers, witness).length);
  const queue = new Set([...left.keys()].filter((witness) => left[witness] <= FEW_VIEWERS));

  /** By site, the slack of its four arms wherever the witness's guard stands. */
  const commonSlacks = (guards: readonly number[]): Map<number, number[]> => {
    let common: Map<number, number[]> | undefined;
    for (const guard of guards) {
      const matters = (site: number): boolean => common?.has(site) ?? !(out.has(site) || guards.includes(site));
      const { conflicts, needs } = geometry.tiesOf(guard, matters, demand.times(1));
      const own = new Map(conflicts.map((site) => [site, Array.of(-Infinity, -Infinity, -Infinity, -Infinity)]));
      for (const [{ from, to, length }, alternative] of needs) {
        if (alternative) continue;
        const four = own.get(siteOf(to)) ?? [Infinity, Infinity, Infinity, Infinity];
        four[to & CELL] = Math.min(four[to & CELL], length + geometry.longest(from));
        own.set(siteOf(to), four);
      }
      for (const [site, four] of common ? own : []) {
        common!.get(site)!.forEach((slack, corner) => (four[corner] = Math.max(four[corner], slack)));
      }
      common = own;
    }
    return common!;
  };

  /** The arms that are asked for more than they have. */
  const overstretched = (arm: number): number[] | undefined => {
    if (geometry.longest(arm) + slacks[arm] < demand.times(1)) return [arm];
    const isCramped = (other: number): boolean =>
      geometry.room(arm, other) + slacks[arm] + slacks[other] < demand.times(2);
    const other = geometry.armsOf(siteOf(arm)).find(isCramped);
    return other === undefined ? undefined : [arm, other];
  };

  for (const witness of queue) {
    queue.delete(witness);
    const guards = [...listAt(viewers, witness)].filter((site) => !out.has(site));
    for (const [site, four] of commonSlacks(guards)) {
      for (const arm of geometry.armsOf(site)) {
        if (four[arm & CELL] >= slacks[arm]) continue;
        slacks[arm] = four[arm & CELL];
        causes.set(arm, guards);
        const arms = overstretched(arm);
        if (!arms) continue;
        out.set(
          site,
          arms.flatMap((each) => causes.get(each)!),
        );
        for (const seen of listAt(seenBy, site)) {
          left[seen]--;
          if (left[seen] === 0) return out;
          if (left[seen] <= FEW_VIEWERS) queue.add(seen);
        }
        break;
      }
    }
  }
  return out;
}
