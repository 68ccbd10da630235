// Checks a guard set from the geometry alone: it uses no witnesses, no clauses and no SAT solver.
import { InputError } from '../support/errors.js';
import { unseenBoxes } from '../geometry/sight/coverage.js';
import { describeExact, fromGrid, type Exact } from '../geometry/exact.js';
import { closestPair } from '../geometry/paths/geodesics.js';
import { describeBox, describeVertex, type Box, type Polygon } from '../geometry/polygon.js';
import type { Stoppable } from '../support/stop.js';
import { gridDistance } from './distance.js';

export interface Verdict {
  /** Whether the guards see everything and keep the distance that was asked for. */
  readonly valid: boolean;
  /** The distance of the closest pair, or `'infinity'` for fewer than two guards. */
  readonly dispersion: Exact;
  readonly closestPair?: [number, number];
  /** Whether the closest pair is closer than the distance that was asked for. */
  readonly tooClose: boolean;
  /** A box, in grid steps, whose inside no guard sees. */
  readonly unseen?: Box;
  /** What is wrong, in words, if the guards are not valid. */
  readonly problem?: string;
}

/**
 * Whether the guards see the whole polygon and keep `distance`, if one is given. Guards are vertex indices, and one that
 * is listed twice is two guards at distance 0. The option `shouldStop` is polled, and ends the work with an error.
 *
 * @example
 * ```js
 * import { polygonFromRings, verify } from 'dispersive-agp';
 *
 * const polygon = polygonFromRings({ outer: [[0, 0], [3, 0], [3, 1], [1, 1], [1, 2], [0, 2]] });
 * console.log(verify(polygon, [1, 5], 5).valid); // true
 * console.log(verify(polygon, [1]).problem); // no guard sees the area from (0, 1) to (1, 2)
 * ```
 */
export function verify(
  polygon: Polygon,
  guards: readonly number[],
  distance?: Exact,
  options: Stoppable = {},
): Verdict {
  const { scale } = polygon;
  const required = distance === undefined ? 0 : gridDistance(polygon, distance);
  const twice = repeatedGuard(polygon, guards);
  const [unseen]: Iterable<Box | undefined> = unseenBoxes(polygon, guards, options);
  const closest =
    twice === undefined
      ? closestPair(polygon, guards, options)
      : { vertices: [twice, twice] as [number, number], distance: 0 };
  const dispersion = closest ? fromGrid(closest.distance, scale) : 'infinity';
  const tooClose = closest !== undefined && closest.distance < required;

  const problems = [];
  if (unseen) problems.push(`no guard sees the area ${describeBox(unseen, polygon)}`);
  if (tooClose) {
    const [a, b] = closest.vertices.map((guard) => describeVertex(polygon, guard));
    const [apart, asked] = [dispersion, distance!].map((length) => describeExact(length, polygon));
    problems.push(`the guards at ${a} and ${b} are ${apart} apart, which is less than ${asked}`);
  }
  return {
    valid: problems.length === 0,
    dispersion,
    tooClose,
    ...(closest && { closestPair: closest.vertices }),
    ...(unseen && { unseen }),
    ...(problems.length > 0 && { problem: problems.join('; ') }),
  };
}

function repeatedGuard({ xs }: Polygon, guards: readonly number[]): number | undefined {
  const listed = new Uint8Array(xs.length);
  let repeated;
  for (const guard of guards) {
    if (!Number.isInteger(guard) || guard < 0 || guard >= xs.length) {
      throw new InputError(`a guard is a vertex index from 0 to ${xs.length - 1}, but found ${guard}`);
    }
    if (listed[guard]) repeated ??= guard;
    listed[guard] = 1;
  }
  return repeated;
}

/** Verifies guards that this program found, so that a failure is a fault of its own. */
export function confirm(
  polygon: Polygon,
  guards: number[],
  distance?: Exact,
): { guards: number[]; dispersion: Exact; closestPair?: [number, number] } {
  const { problem, dispersion, closestPair: pair } = verify(polygon, guards, distance);
  if (problem) throw new Error(`the verifier rejects the guards that were found: ${problem}`);
  return { guards, dispersion, ...(pair && { closestPair: pair }) };
}
