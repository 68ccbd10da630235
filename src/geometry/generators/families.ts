// The named constructions of Fekete et al., "Guarding Offices with Maximum Dispersion".
import { InputError, LimitError, option, type Warned } from '../../support/errors.js';
import { formatExact, MAX_COORDINATE, parseExact, type Exact } from '../exact.js';
import type { Box } from '../polygon.js';
import { unionOfBoxes } from '../union.js';
import { officeOf, requireWholeNumber, requireWithinLimit, type GeneratedPolygon } from './generated.js';

const boxes = (length: number, make: (index: number) => Box): Box[] => Array.from({ length }, (_, i) => make(i));

/**
 * * Two rooms joined by unit squares 1 apart. Its optimum is 3: each corridor needs a guard of its own, and every vertex
 * of an inner one is within 3 of all of one neighbour. There are at least 3 `corridors`.
 *
 * @example
 * ```js
 * import { optimumThreeOffice, solve } from 'dispersive-agp';
 *
 * const { polygon } = optimumThreeOffice(5);
 * console.log((await solve(polygon)).dispersion); // 3
 * ```
 */
export function optimumThreeOffice(corridors = 3): GeneratedPolygon {
  requireWholeNumber('corridors', corridors, 3);
  requireWithinLimit(4 * (corridors + 2));
  const rooms = boxes(2, (i) => [0, 2 * i, 2 * corridors + 1, 2 * i + 1]);
  return {
    ...officeOf(
      rooms,
      boxes(corridors, (i) => [2 * i + 1, 1, 2 * i + 2, 2]),
    ),
    distance: 3,
  };
}

export interface PackingOptions extends Warned {
  /** The paper's c. The default is 11, the fewest that rule out a dispersion of 2 + ε. */
  readonly corridors?: number;
  /** Above 0 and at most 1. The default is 1/2. */
  readonly epsilon?: Exact;
  /** The gap between corridors in projection, strictly between 0 and ε/2. The default is ε/4. */
  readonly tau?: Exact;
}

/**
 * The c-ε-packing: unit squares alternately below and above a room of height 1. Each room overhangs them by 1.
 * The options are the number of `corridors`, `epsilon`, and the gap `tau` between them.
 *
 * @example
 * ```js
 * import { packingOffice, solve } from 'dispersive-agp';
 *
 * const { polygon, distance } = packingOffice({ corridors: 11, epsilon: '1/2' });
 * console.log(distance, (await solve(polygon, { distance })).status); // 5/2 unsat
 * ```
 */
export function packingOffice(options: PackingOptions = {}): GeneratedPolygon {
  const { corridors: count = 11 } = options;
  requireWholeNumber('corridors', count, 2);
  requireWithinLimit(4 * (count + 3));
  const epsilon = parseExact(options.epsilon ?? '1/2', option('epsilon'));
  if (epsilon.lte(0) || epsilon.gt(1)) {
    throw new InputError(
      `${option('epsilon')}: expected a number above 0 and at most 1, but found ${formatExact(epsilon)}`,
    );
  }
  const tau = options.tau === undefined ? epsilon.div(4) : parseExact(options.tau, option('tau'));
  if (tau.lte(0) || tau.gte(epsilon.div(2))) {
    const half = formatExact(epsilon.div(2));
    throw new InputError(
      `${option('tau')}: expected a number above 0 and below epsilon/2 = ${half}, but found ${formatExact(tau)}`,
    );
  }
  if (BigInt(count + 3) * (tau.d + tau.n) > MAX_COORDINATE) {
    throw new LimitError(`tau = ${formatExact(tau)} is too fine: coordinates would exceed 2^50 steps of 1/${tau.d}`);
  }

  const unit = Number(tau.d);
  const pitch = unit + Number(tau.n);
  const bar = (first: number, last: number, y: number, overhang: number): Box => [
    first * pitch - overhang,
    y * unit,
    last * pitch + unit + overhang,
    (y + 1) * unit,
  ];
  const last = count - 1;
  const rooms = [bar(0, last - (last % 2), -2, unit), bar(0, last, 0, unit), bar(1, last - (count % 2), 2, unit)];
  const corridors = boxes(count, (i) => bar(i, i, i % 2 === 0 ? -1 : 1, 0));
  return { ...officeOf(rooms, corridors, unit), distance: formatExact(epsilon.add(2)) };
}

/**
 * k flat rooms crossed by k strips of corridors. k guards cover it, but its optimum of 4k + 1 takes 2k - 2.
 * `k` is at least 2.
 *
 * @example
 * ```js
 * import { ratioOffice, solve } from 'dispersive-agp';
 *
 * const { polygon, distance } = ratioOffice(3);
 * console.log(distance, (await solve(polygon)).dispersion); // 13 13
 * ```
 */
export function ratioOffice(k = 4): GeneratedPolygon {
  requireWholeNumber('k', k, 2);
  requireWithinLimit(4 * k * k);
  // The first gap between rooms is 2 high, and so is the last.
  const floor = (i: number): number => 2 * i + Number(i > 0) + Number(i === k - 1 && k > 2);
  const rooms = boxes(k, (i) => [0, floor(i), 2 * k * k + 4 * k + 1, floor(i) + 1]);
  const corridors = boxes(k * (k - 1), (index) => {
    const [below, x] = [Math.floor(index / k), 1 + (index % k) * (2 * k + 2)];
    return [x, floor(below) + 1, x + 1, floor(below + 1)];
  });
  return { ...officeOf(rooms, corridors), distance: 4 * k + 1 };
}

/**
 * * A staircase of 2k steps with a pocket at its foot. Two guards cover it, but its optimum of 8 takes k + 1.
 * The vertex `f` sees the whole staircase, but is within 3 of every vertex that sees the pocket; any other vertex sees
 * the corners of at most two steps.
 *
 *             +---+
 *         +---*   |
 *     +---+       | +-*
 *     |           f-+ |
 *     +---------------+
 *
 * @example
 * ```js
 * import { ratioHistogram, solve } from 'dispersive-agp';
 *
 * const { polygon } = ratioHistogram(5);
 * const { guards, dispersion } = await solve(polygon);
 * console.log(guards.length, dispersion); // 6 8
 * ```
 */
export function ratioHistogram(k = 4): GeneratedPolygon {
  requireWholeNumber('k', k, 2);
  requireWithinLimit(4 * k + 6);
  const columns = boxes(2 * k, (i) => [2 * i, 0, 2 * i + 2, 2 * i + 2]);
  columns.push([4 * k, 0, 4 * k + 1, 1], [4 * k + 1, 0, 4 * k + 2, 2]);
  return { polygon: unionOfBoxes(columns.flat()), distance: 8 };
}
