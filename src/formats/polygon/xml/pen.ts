// Follows the paths of a drawing in exact arithmetic.
import { Fraction } from 'fraction.js';
import { parseExact } from '../../../geometry/exact.js';
import { LimitError } from '../../../support/errors.js';

const MAX_POINTS = 1e6;
/** Nested transforms multiply their digits, and the time for each point grows with those. */
const MAX_DENOMINATOR = 10n ** 100n;

export type Vector = readonly [x: Fraction, y: Fraction];
/** `[a, b, c, d, e, f]` takes (x, y) to (ax + cy + e, bx + dy + f), in SVG and Ipe alike. */
export type Matrix = readonly Fraction[];

export const exactly = (...values: (number | string)[]): Fraction[] =>
  values.map((value) => (Number.isSafeInteger(value) ? new Fraction(value) : parseExact(value)));
export const IDENTITY: Matrix = exactly(1, 0, 0, 1, 0, 0);
const ORIGIN: Vector = [new Fraction(0), new Fraction(0)];

function apply(matrix: Matrix, [x, y]: Vector): Vector {
  if (matrix === IDENTITY) return [x, y];
  const [a, b, c, d, e, f] = matrix;
  return [a.mul(x).add(c.mul(y)).add(e), b.mul(x).add(d.mul(y)).add(f)];
}

/** First `inner`, then `outer`. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  if (inner === IDENTITY) return outer;
  const linear = outer.with(4, new Fraction(0)).with(5, new Fraction(0));
  const [a, b, c, d, e, f] = inner;
  const product = [...apply(linear, [a, b]), ...apply(linear, [c, d]), ...apply(outer, [e, f])];
  if (product.every(({ n, d: denominator }) => n < MAX_DENOMINATOR && denominator < MAX_DENOMINATOR)) return product;
  throw new LimitError('the transforms have more than the limit of 100 digits');
}

/** One stroke of the pen, on the page. */
export interface Subpath {
  /** Where it starts, and where each straight line ends. A closed one has its first point again at the end. */
  readonly points: readonly Vector[];
  readonly isClosed: boolean;
  readonly hasCurves: boolean;
}

export class Pen {
  /** Where the pen is, and where its subpath started, before the matrix. */
  at: Vector = ORIGIN;
  private start = ORIGIN;
  private matrix = IDENTITY;
  private points: Vector[] = [];
  private hasCurves = false;
  private subpaths: Subpath[] = [];
  private drawn = 0;

  /** The subpaths that `follow` draws. */
  trace(matrix: Matrix, follow: () => void): Subpath[] {
    this.matrix = matrix;
    this.subpaths = [];
    this.moveTo(ORIGIN);
    follow();
    this.lift();
    return this.subpaths;
  }

  moveTo(point: Vector): void {
    this.lift();
    this.start = point;
    this.at = point;
  }

  lineTo(point: Vector): void {
    this.drawn++;
    if (this.drawn > MAX_POINTS) throw new LimitError(`a drawing is limited to ${MAX_POINTS / 1e6} million points`);
    if (!same(point, this.at)) this.points.push(point);
    this.at = point;
  }

  /** Editors save some straight edges as curves, with all control points on the edge's line. */
  curveTo(point: Vector, controls?: readonly Vector[]): void {
    const isStraight = [0, 1].some((axis) =>
      [point, ...(controls ?? [])].every((other) => other[axis].equals(this.at[axis])),
    );
    if (controls && isStraight) return this.lineTo(point);
    this.hasCurves = true;
    this.at = point;
  }

  close(): void {
    this.lineTo(this.start);
    this.lift();
  }

  private lift(): void {
    if (this.points.length === 0 && !this.hasCurves) return;
    const points = [this.start, ...this.points].map((point) => apply(this.matrix, point));
    this.subpaths.push({ points, isClosed: same(this.at, this.start), hasCurves: this.hasCurves });
    this.points = [];
    this.hasCurves = false;
  }
}

const same = ([x, y]: Vector, [otherX, otherY]: Vector): boolean => x.equals(otherX) && y.equals(otherY);
export const inLine = ([x, y]: Vector, [otherX, otherY]: Vector): boolean => x.equals(otherX) || y.equals(otherY);
