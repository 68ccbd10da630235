// Follows the paths of a drawing in exact arithmetic, and passes the straight closed ones on as rings.
import { Fraction } from 'fraction.js';
import { asDecimal, parseExact } from '../../../geometry/exact.js';
import type { Polygon } from '../../../geometry/polygon.js';
import { counted } from '../../../support/counted.js';
import { InputError, LimitError } from '../../../support/errors.js';
import type { Sketch } from '../sketch.js';

const MAX_POINTS = 1e6;
/** Nested transforms multiply their digits, and the time for each point grows with those. */
const MAX_DENOMINATOR = 10n ** 100n;

export type Vector = readonly [x: Fraction, y: Fraction];
/** `[a, b, c, d, e, f]` takes (x, y) to (ax + cy + e, bx + dy + f), in SVG and Ipe alike. */
export type Matrix = readonly Fraction[];

export const exactly = (...values: (number | string)[]): Fraction[] =>
  values.map((value) => (Number.isSafeInteger(value) ? new Fraction(value) : parseExact(value)));
export const IDENTITY: Matrix = exactly(1, 0, 0, 1, 0, 0);

function apply(matrix: Matrix, [x, y]: Vector): Vector {
  if (matrix === IDENTITY) return [x, y];
  const [a, b, c, d, e, f] = matrix;
  return [a.mul(x).add(c.mul(y)).add(e), b.mul(x).add(d.mul(y)).add(f)];
}

/** First `inner`, then `outer`. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  const linear = outer.with(4, new Fraction(0)).with(5, new Fraction(0));
  const [a, b, c, d, e, f] = inner;
  const product = [...apply(linear, [a, b]), ...apply(linear, [c, d]), ...apply(outer, [e, f])];
  if (product.every(({ n, d: denominator }) => n < MAX_DENOMINATOR && denominator < MAX_DENOMINATOR)) return product;
  throw new LimitError('the transforms have more than the limit of 100 digits');
}

export class Pen {
  matrix = IDENTITY;
  /** Where the pen is, and where its subpath started, before the matrix. */
  at: Vector = [new Fraction(0), new Fraction(0)];
  private start = this.at;
  private points: Vector[] = [];
  private hasCurves = false;
  private drawn = 0;
  private rings = 0;
  private ignored = 0;
  /** A filled shape and its outline are often two copies of one ring. */
  private readonly seen = new Set<string>();

  constructor(private readonly sketch: Sketch) {}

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

  /** Ends the subpath. Open ones and wholly round ones are decoration, but one with a rounded corner is a wall. */
  lift(): void {
    const { points, hasCurves } = this;
    const isClosed = same(this.at, this.start);
    if (isClosed && hasCurves && points.length > 1) {
      const [x, y] = apply(this.matrix, this.start).map(asDecimal);
      throw new InputError(`the closed path through (${x}, ${y}) has a curve; every edge must be straight`);
    }
    if (isClosed && points.length > 2) this.addRing([this.start, ...points.slice(0, -1)]);
    else if (hasCurves || points.length > 0) this.ignore();
    this.points = [];
    this.hasCurves = false;
  }

  ignore(): void {
    this.ignored++;
  }

  endPage(): void {
    this.sketch.endGroup();
    this.seen.clear();
  }

  toPolygon(): Polygon {
    if (this.rings === 0) throw new InputError('the drawing has no closed path of straight lines');
    if (this.ignored > 0) this.sketch.warn(`ignored ${counted(this.ignored, 'open or round shape')}`);
    return this.sketch.nested();
  }

  private addRing(ring: Vector[]): void {
    const points = ring.map((point) => apply(this.matrix, point).map((value) => asDecimal(value)!));
    const key = points.map(String).toSorted().join(' ');
    if (this.seen.has(key)) return;
    this.seen.add(key);
    for (const coordinate of points.flat()) this.sketch.numbers.push(coordinate);
    this.sketch.endRing();
    this.rings++;
  }
}

const same = ([x, y]: Vector, [otherX, otherY]: Vector): boolean => x.equals(otherX) && y.equals(otherY);
