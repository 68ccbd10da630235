// Checks a guard set from the geometry alone: it uses no witnesses, no clauses and no SAT solver.
import { unseenBoxes } from '../geometry/sight/coverage.js';
import { describeExact, fromGrid, type Exact } from '../geometry/exact.js';
import { inWholeSteps, isOutside, stationed, type Guard } from '../geometry/guards.js';
import { closestPair } from '../geometry/paths/geodesics.js';
import { describeBox, describeVertex, type Box, type Polygon } from '../geometry/polygon.js';
import type { Warned } from '../support/errors.js';
import type { Stoppable } from '../support/stop.js';
import { gridDistance } from './distance.js';

export interface Verdict<G extends Guard = number> {
  /** Whether the guards see everything and keep the distance that was asked for. */
  readonly valid: boolean;
  /** The distance of the closest pair, or `'infinity'` for fewer than two guards. */
  readonly dispersion: Exact;
  readonly closestPair?: [G, G];
  /** Whether the closest pair is closer than the distance that was asked for. */
  readonly tooClose: boolean;
  /** A box, in grid steps, whose inside no guard sees. */
  readonly unseen?: Box;
  /** What is wrong, in words, if the guards are not valid. */
  readonly problem?: string;
}

/**
 * Whether the guards see the whole polygon and keep `distance`, if one is given. A guard is a vertex index or a
 * point `[x, y]`, and one that is listed twice is two guards at distance 0.
 * The option `shouldStop` is polled, and ends the work with an error.
 *
 * @example
 * ```js
 * import { polygonFromRings, verify } from 'dispersive-agp';
 *
 * const polygon = polygonFromRings({ outer: [[0, 0], [3, 0], [3, 1], [1, 1], [1, 2], [0, 2]] });
 * console.log(verify(polygon, [1, 5], 5).valid); // true
 * console.log(verify(polygon, [1]).problem); // no guard sees the area from (0, 1) to (1, 2)
 * console.log(verify(polygon, [['1/2', 1]]).valid); // true
 * ```
 */
export function verify<G extends Guard>(
  polygon: Polygon,
  guards: readonly G[],
  distance?: Exact,
  options?: Stoppable,
): Verdict<G>;
export function verify(polygon: Polygon, guards: readonly number[], distance?: Exact, options?: Stoppable): Verdict;
export function verify<G extends Guard>(
  polygon: Polygon,
  guards: readonly G[],
  distance?: Exact,
  options: Stoppable & Warned = {},
): Verdict<G> {
  const { polygon: finer, vertices, fineness } = stationed(polygon, guards);
  const required = distance === undefined ? 0 : gridDistance(finer, distance);
  const outside = vertices.filter((vertex) => vertex >= polygon.xs.length && isOutside(finer, vertex));
  const inside = outside.length === 0 ? vertices : vertices.filter((vertex) => !isOutside(finer, vertex));
  const twice = repeatedVertex(finer, inside);
  const [hidden]: Iterable<Box | undefined> = unseenBoxes(finer, inside, options);
  const unseen = hidden && inWholeSteps(hidden, fineness);
  const closest = twice === undefined ? closestPair(finer, inside, options) : { vertices: [twice, twice], distance: 0 };
  const dispersion = closest ? fromGrid(closest.distance, finer.scale) : 'infinity';
  const tooClose = closest !== undefined && closest.distance < required;

  const problems = [];
  if (outside.length > 0) problems.push(`the guard at ${describeVertex(finer, outside[0])} is outside the polygon`);
  if (unseen) problems.push(`no guard sees the area ${describeBox(unseen, polygon)}`);
  if (tooClose) {
    const [a, b] = closest.vertices.map((vertex) => describeVertex(finer, vertex));
    const [apart, asked] = [dispersion, distance!].map((length) => describeExact(length, polygon));
    problems.push(`the guards at ${a} and ${b} are ${apart} apart, which is less than ${asked}`);
  }
  const pair = closest?.vertices.map((vertex) => guards[vertices.indexOf(vertex)]) as [G, G] | undefined;
  return {
    valid: problems.length === 0,
    dispersion,
    tooClose,
    ...(pair && { closestPair: pair }),
    ...(unseen && { unseen }),
    ...(problems.length > 0 && { problem: problems.join('; ') }),
  };
}

function repeatedVertex({ xs }: Polygon, vertices: readonly number[]): number | undefined {
  const listed = new Uint8Array(xs.length);
  for (const vertex of vertices) {
    if (listed[vertex]) return vertex;
    listed[vertex] = 1;
  }
  return undefined;
}

/** Verifies guards that this program found, so that a failure is a fault of its own. */
export function confirm<G extends Guard = number>(
  polygon: Polygon,
  guards: G[],
  distance?: Exact,
): { guards: G[]; dispersion: Exact; closestPair?: [G, G] } {
  const { problem, dispersion, closestPair: pair } = verify(polygon, guards, distance);
  if (problem) throw new Error(`the verifier rejects the guards that were found: ${problem}`);
  return { guards, dispersion, ...(pair && { closestPair: pair }) };
}
