// Rounds coordinates that were computed in floats, such as 0.7000000000000001, to the multiples of a step.
// Floats only choose the multiple. The result lies on an exact grid, where it is checked like any other polygon.
import { Fraction } from 'fraction.js';
import { InputError, LimitError } from '../support/errors.js';
import { describeExact, formatExact, gcd, MAX_COORDINATE, parseExact, type Exact } from './exact.js';
import { GridNumbers, PrecisionError, spelled } from './grid-numbers.js';
import type { RingPoints } from './rings.js';

const SIGNIFICANT_DIGITS = 12;
/** From here on, so many digits would not reach the decimal point. Whole numbers are never taken for noise. */
const TOO_LARGE_FOR_NOISE = 10 ** (SIGNIFICANT_DIGITS - 1);
/** The error of a few dozen operations in floats, relative to the largest number. */
const NOISE = 2 ** -46;
const DECIMAL = /^-?\d{1,30}\.\d{1,60}$/;

/** Which numbers may be rounded: those that floats can have produced, or any, or none. */
export type Roundable = 'floats' | 'any' | 'none';

/** Exact numbers for as long as one grid holds them all. After that they are floats, which await rounding. */
export class Coordinates extends GridNumbers {
  /** Why the numbers are no longer exact. */
  overflow?: PrecisionError;

  constructor(private readonly roundable: Roundable) {
    super();
  }

  override push(value: Exact): void {
    if (!this.overflow) {
      try {
        return super.push(value);
      } catch (error) {
        return this.giveUpGrid(error, value);
      }
    }
    this.pushFloat(value);
  }

  override pushSpelled(bytes: Uint8Array, start: number, end: number): void {
    if (!this.overflow) {
      try {
        return super.pushSpelled(bytes, start, end);
      } catch (error) {
        return this.giveUpGrid(error, spelled(bytes, start, end));
      }
    }
    this.pushFloat(spelled(bytes, start, end));
  }

  /** The step that keeps about 12 digits of the largest number, or undefined if the numbers are not from floats. */
  noiseStep(): Fraction | undefined {
    const largest = largestOf(this.view()) / this.scale;
    if (largest === 0 || largest >= TOO_LARGE_FOR_NOISE || !fitsFloats(BigInt(this.scale))) return undefined;
    return parseExact(`1e${Math.floor(Math.log10(largest)) + 1 - SIGNIFICANT_DIGITS}`);
  }

  /** Whether rounding to the step would change any number. */
  movedBy(step: Fraction): boolean {
    const steps = Number(step.mul(this.scale).n);
    return this.overflow !== undefined || (steps > 1 && this.view().some((value) => value % steps !== 0));
  }

  private giveUpGrid(error: unknown, value: Exact): void {
    if (!(error instanceof PrecisionError) || this.overflow) throw error;
    const fromFloats = this.roundable === 'floats' && fitsFloats(BigInt(this.scale));
    if (!fromFloats && this.roundable !== 'any') throw error;
    this.overflow = error;
    const values = this.view();
    for (let i = 0; i < values.length; i++) values[i] /= this.scale;
    this.scale = 1;
    this.pushFloat(value);
  }

  private pushFloat(value: Exact): void {
    const text = String(value);
    const exact = DECIMAL.test(text) ? undefined : parseExact(text, 'coordinate');
    const float = exact && text.includes('/') ? exact.valueOf() : Number(text);
    const fromFloats = Math.abs(float) < TOO_LARGE_FOR_NOISE && fitsFloats(exact?.d ?? 1n);
    if (!fromFloats && this.roundable !== 'any') throw this.overflow!;
    this.append(float);
  }
}

/** A float, printed or not, has no prime but 2 and 5 in its denominator. Whoever writes 1/3 means it. */
function fitsFloats(denominator: bigint): boolean {
  return denominator === 1n || 10n ** BigInt(denominator.toString(2).length) % denominator === 0n;
}

function largestOf(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

/** The points at the nearest multiples of `step`, on the coarsest grid that holds them. Halves go up. */
export function roundPoints(rings: RingPoints, step: Fraction): RingPoints {
  const perUnit = Number(step.d) / (Number(step.n) * rings.scale);
  const points = rings.points.map((value) => value * perUnit);
  const tooFine = (): LimitError =>
    new LimitError(`in steps of ${describeStep(step)}, a coordinate needs more than the limit of 2^50 (15 digits)`);
  const largest = largestOf(points);
  if (!(largest <= MAX_COORDINATE)) throw tooFine();

  // Two copies of one number must not part ways, so one just below the threshold follows one just above it.
  const noise = Math.min(largest * NOISE, 1 / 64);
  const threshold = 0.5 - noise;
  const barelyUp = new Set<number>();
  for (const value of points) {
    const excess = value - Math.floor(value) - threshold;
    if (excess >= 0 && excess < noise) barelyUp.add(Math.floor(value));
  }
  let common = 0;
  for (let i = 0; i < points.length; i++) {
    const below = Math.floor(points[i]);
    const excess = points[i] - below - threshold;
    points[i] = below + Number(excess >= 0 || (excess > -noise && barelyUp.has(below)));
    common = gcd(Math.abs(points[i]), common);
  }

  common ||= 1;
  const unit = step.mul(common);
  const [factor, scale] = [Number(unit.n), Number(unit.d)];
  if (Math.max(scale, Math.max(1, largest / common) * factor) > MAX_COORDINATE) throw tooFine();
  return { points: points.map((value) => (value / common) * factor), starts: rings.starts, scale };
}

export function describeStep(step: Fraction): string {
  return describeExact(formatExact(step), { decimal: true });
}

/** Refuses a rounding under which a ring turns less often than before, as a small step in a wall has vanished. */
export function checkSameCorners(before: RingPoints, after: RingPoints): void {
  const { starts } = before;
  for (let ring = 0; ring + 1 < starts.length; ring++) {
    const size = starts[ring + 1] - starts[ring];
    const pointAt = (index: number): number => starts[ring] + (index % size);
    let lastAxis = NO_AXIS;
    let lastKeptAxis = NO_AXIS;
    let turns = 0;
    // The second lap meets the edges that vanish around the ring's first point.
    for (let index = 0; index < 2 * size; index++) {
      const [from, to] = [pointAt(index), pointAt(index + 1)];
      const axis = axisOf(before.points, from, to);
      if (axis === NO_AXIS) continue;
      turns += Number(axis !== lastAxis);
      lastAxis = axis;
      if (axisOf(after.points, from, to) === NO_AXIS) continue;
      if (lastKeptAxis !== NO_AXIS && turns > 1) {
        const [x, y] = before.points.subarray(2 * from, 2 * from + 2).map((value) => value / before.scale);
        throw new InputError(`the corners near (${x}, ${y}) merge`);
      }
      lastKeptAxis = axis;
      turns = 0;
    }
  }
}

const NO_AXIS = -1;

/** 0 for an edge that is nearer to horizontal, and 1 for one that is nearer to vertical. */
function axisOf(points: Float64Array, from: number, to: number): number {
  const dx = Math.abs(points[2 * to] - points[2 * from]);
  const dy = Math.abs(points[2 * to + 1] - points[2 * from + 1]);
  return dx + dy === 0 ? NO_AXIS : Number(dy > dx);
}

/** The steps that may straighten edges which are all within a hundredth of the polygon's size of being straight. */
export function straighteningSteps({ points, starts, scale }: RingPoints): Fraction[] {
  let slant = 0;
  let longest = 0;
  for (let ring = 0; ring + 1 < starts.length; ring++) {
    let from = starts[ring + 1] - 1;
    for (let to = starts[ring]; to < starts[ring + 1]; to++) {
      const dx = Math.abs(points[2 * to] - points[2 * from]);
      const dy = Math.abs(points[2 * to + 1] - points[2 * from + 1]);
      slant = Math.max(slant, Math.min(dx, dy));
      longest = Math.max(longest, dx, dy);
      from = to;
    }
  }
  if (slant === 0 || slant > longest / 100) return [];
  const exponent = Math.ceil(Math.log10(slant / scale));
  return [0, 1, 2].map((more) => new Fraction(10).pow(exponent + more));
}
