// Which clauses a proof refutes. As a rule, these are all clauses of the polygon: one for each witness, and one for each
// pair of vertices that are too close. An open floor has too many witnesses for that, so a proof for one has an opening,
// which restates the clauses that it needs as ordinary steps:
//
//   7 12 3 9 0      the viewers of the grid square to the right of vertex 7 and above vertex 12
//   …
//   -3 -20 0        conflicts
//   …
//   7 12 3 9 0      the first step again ends the opening
//
// Each of these is confirmed from the polygon, and any guard set meets them. So to refute them is enough.
import type { Exact } from '../../geometry/exact.js';
import { Wavefront } from '../../geometry/paths/wavefront.js';
import type { Polygon } from '../../geometry/polygon.js';
import { NONE } from '../../geometry/sight/columns.js';
import { eachList, listAt, listCount, type Lists } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import { buildClauses, type GuardClauses } from '../encoding/clauses.js';
import { gridDistance } from '../distance.js';
import { pointPremises } from '../points/proofs/premises.js';
import { ViewerFinder } from '../sight/viewer-finder.js';
import { formulaOf } from './formula.js';
import { ADD, ProofLists, type Proof } from './proof.js';
import type { Restate } from './trim.js';

/** The clauses that a proof is to be checked against. Without a proof, or without an opening, these are all. */
export function premisesOf(polygon: Polygon, distance: Exact, tick: Tick, proof?: Proof): Lists | { problem: string } {
  if (proof?.legend) return pointPremises(polygon, distance, proof, tick);
  const radius = gridDistance(polygon, distance);
  const opening = proof && openingOf(proof);
  if (!opening) return formulaOf(buildClauses(polygon, radius, tick));
  const step = firstFalseClaim(polygon, radius, opening, tick);
  if (step === undefined) return opening;
  const claim = listAt(opening, step)[0] > 0 ? 'all viewers of a piece of floor' : 'two vertices that are too close';
  return { problem: `step ${step + 1} of the proof should list ${claim}, but does not` };
}

export const listsItsPremises = (proof: Proof): boolean => (proof.legend ?? openingOf(proof)) !== undefined;

function firstFalseClaim(polygon: Polygon, radius: number, opening: Lists, tick: Tick): number | undefined {
  const { xs, ys } = polygon;
  const finder = new ViewerFinder(polygon, tick);
  const pairs: Pair[] = [];
  for (let step = 0; step < listCount(opening); step++) {
    const clause = listAt(opening, step);
    const [a, b] = [Math.abs(clause[0]) - 1, Math.abs(clause[1]) - 1];
    tick();
    if (a === b || clause.some((literal) => Math.abs(literal) > xs.length)) return step;
    if (clause[0] < 0) {
      pairs.push({ a, b, step });
      continue;
    }
    const [listed, viewers] = [new Set(clause), finder.viewersOf(xs[a], ys[b])];
    if (viewers.length === 0 || !viewers.every((viewer) => listed.has(viewer + 1))) return step;
  }
  return farApart(polygon, radius, pairs, tick)[0]?.step;
}

interface Pair {
  readonly a: number;
  readonly b: number;
  readonly step: number;
}

/** The pairs that are `radius` or more apart. The searches go only as far as they must, since that may be far less. */
function farApart(polygon: Polygon, radius: number, pairs: Pair[], tick: Tick): Pair[] {
  const { xs, ys } = polygon;
  let reach = pairs.reduce((most, { a, b }) => Math.max(most, Math.abs(xs[a] - xs[b]) + Math.abs(ys[a] - ys[b])), 0);
  let left = pairs;
  do {
    reach = Math.min(2 * reach, radius);
    const wavefront = new Wavefront(polygon, reach, tick);
    const reachedFrom = new Int32Array(xs.length).fill(NONE);
    left = left.filter(({ a, b }, index, all) => {
      if (all[index - 1]?.a !== a) {
        wavefront.start(a, reach);
        for (let vertex = wavefront.next(); vertex !== NONE; vertex = wavefront.next()) reachedFrom[vertex] = a;
      }
      return reachedFrom[b] !== a;
    });
  } while (left.length > 0 && reach < radius);
  return left;
}

function openingOf(proof: Proof): Lists | undefined {
  const opening = new ProofLists();
  let inConflicts = false;
  for (const step of eachList(proof)) {
    const clause = step.subarray(1);
    const isWitness = clause.length >= 2 && clause.every((literal) => literal > 0);
    const isConflict = clause.length === 2 && clause[0] < 0 && clause[1] < 0 && opening.length > 0;
    if (step[0] !== ADD || !(isWitness || isConflict)) break;
    if (isWitness && inConflicts) return step.join() === listAt(proof, 0).join() ? opening.build() : undefined;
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
