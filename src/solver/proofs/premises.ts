// Which clauses a proof refutes. As a rule, these are all clauses of the polygon: one for each witness, and one for each
// pair of vertices that are too close. An open floor has too many witnesses for that, so a proof for one has an opening,
// which restates the clauses that it needs as ordinary steps:
//
//   7 12 3 9 0      covers: the viewers of the grid square to the right of vertex 7 and above vertex 12
//   …
//   -3 -20 0        conflicts
//   …
//   7 12 3 9 0      the first step again ends the opening
//
// Each of these is confirmed from the polygon, and any guard set meets them. So to refute them is enough.
import type { Exact } from '../../geometry/exact.js';
import type { Polygon } from '../../geometry/polygon.js';
import { eachList, listAt, listCount, type Lists } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import { buildClauses, clauseCount, type GuardClauses } from '../encoding/clauses.js';
import { findConflicts } from '../encoding/conflicts.js';
import { gridDistance } from '../distance.js';
import { ViewerFinder } from '../sight/viewer-finder.js';
import { ADD, ProofLists, type Proof } from './proof.js';
import type { Restate } from './trim.js';

/** The clauses as DIMACS literals: the covers, then the conflicts by vertex. Stored LRAT proofs rely on this order. */
export function formulaOf(clauses: GuardClauses): Lists {
  const { viewers, conflicts } = clauses;
  const starts = new Int32Array(clauseCount(clauses) + 1);
  const items = new Int32Array(viewers.items.length + conflicts.items.length);
  starts.set(viewers.starts);
  for (let i = 0; i < viewers.items.length; i++) items[i] = viewers.items[i] + 1;
  // Going through the later vertices in order fills the pairs of each earlier one in order.
  const next = new Int32Array(listCount(conflicts) + 1);
  next[0] = viewers.items.length;
  for (let a = 0; a < listCount(conflicts); a++) {
    next[a + 1] = next[a];
    for (let i = conflicts.starts[a]; i < conflicts.starts[a + 1]; i++) if (conflicts.items[i] > a) next[a + 1] += 2;
  }
  for (let b = 0; b < listCount(conflicts); b++) {
    for (let i = conflicts.starts[b]; i < conflicts.starts[b + 1]; i++) {
      const a = conflicts.items[i];
      if (a > b) continue;
      items[next[a]] = -a - 1;
      items[next[a] + 1] = -b - 1;
      next[a] += 2;
    }
  }
  for (let clause = listCount(viewers) + 1; clause < starts.length; clause++) starts[clause] = starts[clause - 1] + 2;
  return { starts, items };
}

/** The clauses that a proof is to be checked against. Without a proof, or without an opening, these are all. */
export function premisesOf(polygon: Polygon, distance: Exact, tick: Tick, proof?: Proof): Lists | { problem: string } {
  const radius = gridDistance(polygon, distance);
  const opening = proof && openingOf(proof);
  if (!opening) return formulaOf(buildClauses(polygon, radius, tick));

  const { xs, ys } = polygon;
  const [finder, conflicts] = [new ViewerFinder(polygon, tick), findConflicts(polygon, radius, tick)];
  const holds = (clause: Int32Array): boolean => {
    const [a, b] = [Math.abs(clause[0]) - 1, Math.abs(clause[1]) - 1];
    if (clause.some((literal) => Math.abs(literal) > xs.length)) return false;
    if (clause[0] < 0) return listAt(conflicts, a).includes(b);
    const [listed, viewers] = [new Set(clause), finder.viewersOf(xs[a], ys[b])];
    return viewers.length > 0 && viewers.every((viewer) => listed.has(viewer + 1));
  };
  for (let step = 0; step < listCount(opening); step++) {
    tick();
    if (holds(listAt(opening, step))) continue;
    const claim = listAt(opening, step)[0] > 0 ? 'all viewers of a piece of floor' : 'two vertices that are too close';
    return { problem: `step ${step + 1} of the proof should list ${claim}, but does not` };
  }
  return opening;
}

function openingOf(proof: Proof): Lists | undefined {
  const opening = new ProofLists();
  let inConflicts = false;
  for (const step of eachList(proof)) {
    const clause = step.subarray(1);
    const isCover = clause.length >= 2 && clause.every((literal) => literal > 0);
    const isConflict = clause.length === 2 && clause[0] < 0 && clause[1] < 0 && opening.length > 0;
    if (step[0] !== ADD || !(isCover || isConflict)) break;
    if (isCover && inConflicts) return step.join() === listAt(proof, 0).join() ? opening.build() : undefined;
    inConflicts = isConflict;
    opening.pushAll(clause);
    opening.close();
  }
  return undefined;
}

/** How the clauses stand in an opening. There is none if the witnesses are all those of the polygon. */
export function restater({ xs, ys }: Polygon, { witnesses }: GuardClauses, formula: Lists): Restate | undefined {
  if (!witnesses) return undefined;
  return (number) => {
    const clause = listAt(formula, number - 1);
    if (clause[0] < 0) return clause;
    // The nearest viewers to the left and below stand on the sides of the witness's column and row. All squares in
    // both have the same viewers. The vertex at their corner, if there is one, is not the only one on those two sides.
    const left = nearestUpTo(clause, xs, witnesses[2 * number - 2]);
    const below = nearestUpTo(clause, ys, witnesses[2 * number - 1]);
    const first = left.find((literal) => below.some((other) => other !== literal))!;
    const second = below.find((literal) => literal !== first)!;
    return [first, second, ...clause.filter((literal) => literal !== first && literal !== second)];
  };
}

/** The literals whose vertices have the largest coordinate that is at most `limit`. */
function nearestUpTo(clause: Int32Array, coordinates: Float64Array, limit: number): Int32Array {
  const values = Array.from(clause, (literal) => coordinates[literal - 1]);
  const nearest = values.reduce((best, value) => (value <= limit && value > best ? value : best), -Infinity);
  return clause.filter((_, i) => values[i] === nearest);
}
