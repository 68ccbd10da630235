import { directionOf, opposite } from '../support/direction.js';
import { InputError, type Warn } from '../support/errors.js';
import type { Exact, Grid } from './exact.js';
import { GridNumbers } from './grid-numbers.js';
import { describePoint, type Polygon } from './polygon.js';
import { scaled } from './rescale.js';
import { checkRings, ringName } from './rings-sweep.js';
import { joinTouchingCorners } from './touching.js';

/** An edge is neither horizontal nor vertical. Rounding may mend that, so readers can tell it from other faults. */
export class SlantedEdgeError extends InputError {}

type Ring = readonly (readonly [x: Exact, y: Exact])[];

/** A boundary as lists of points. A ring may run either way, and may repeat its first point at the end. */
export interface Rings {
  readonly outer: Ring;
  readonly holes?: readonly Ring[];
}

/**
 * Checks a boundary and brings it into the form of a `Polygon`. Rings may touch at corners, and such a point is one vertex.
 * Slanted edges, rings that cross or share an edge, and holes that are not inside are refused with an `InputError`.
 * Points in the middle of an edge are dropped, and the option `warn` receives a line that says so.
 *
 * @example
 * ```js
 * import { classify, polygonFromRings } from 'dispersive-agp';
 *
 * const outer = [[0, 0], [4, 0], [4, 4], [0, 4]];
 * const holes = [[[1, 1], [2, 1], [2, 2], [1, 2]], [[2, 2], [3, 2], [3, 3], [2, 3]]];
 * const { vertices, touchingPoints } = classify(polygonFromRings({ outer, holes }));
 * console.log(vertices, touchingPoints); // 11 1
 * ```
 */
export function polygonFromRings({ outer, holes = [] }: Rings, { warn }: { warn?: Warn } = {}): Polygon {
  const rings = new RingList();
  for (const ring of [outer, ...holes]) {
    for (const [x, y] of ring) {
      rings.numbers.push(x);
      rings.numbers.push(y);
    }
    rings.endRing();
  }
  return rings.toPolygon(warn);
}

/** Collects rings as a reader meets them: push x and y for each point to `numbers`, then end the ring. */
export class RingList {
  readonly numbers = new GridNumbers();
  private readonly starts = [0];

  endRing(): void {
    this.starts.push(this.numbers.length / 2);
  }

  /** The outer ring is the first, or for formats that do not mark it, the one that reaches furthest left. */
  toPolygon(warn?: Warn, outer: 'first' | 'leftmost' = 'first'): Polygon {
    const { starts } = this;
    const { scale, decimal }: Grid = this.numbers;
    const grid: Grid = { scale, ...(decimal && { decimal }) };
    const points = this.numbers.view();
    if (points.length === 0) throw new InputError('the polygon has no points');
    const order = Int32Array.from({ length: starts.length - 1 }, (_, ring) => ring);
    if (outer === 'leftmost') {
      const leftmost = leftmostPoint(points);
      const ring = starts.findLastIndex((start) => start <= leftmost);
      order.copyWithin(1, 0, ring)[0] = ring;
    }

    const corners = new Corners(points.length / 2, grid);
    const ringStarts = new Int32Array(starts.length);
    order.forEach((ring, index) => {
      corners.addRing(points, starts[ring], starts[ring + 1], index);
      ringStarts[index + 1] = corners.count;
    });
    const [xs, ys] = [corners.xs.subarray(0, corners.count), corners.ys.subarray(0, corners.count)];
    const boundary = { xs, ys, ringStarts, ...grid };
    const polygon = checkRings(boundary).touching ? joinTouchingCorners(boundary) : boundary;
    if (corners.dropped === 0) return polygon;

    const others = corners.dropped > 1 ? ` and ${corners.dropped - 1} more` : '';
    warn?.(`dropped ${corners.firstDropped}${others}: a point in the middle of a straight edge is not a vertex`);
    // A dropped point may have been the only one that needed so fine a grid.
    return scaled(polygon);
  }
}

function leftmostPoint(points: Float64Array): number {
  let best = 0;
  for (let i = 2; i < points.length; i += 2) if (points[i] < points[best]) best = i;
  return best / 2;
}

/** The points at which rings turn, with the inside on the left. */
class Corners {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  count = 0;
  dropped = 0;
  firstDropped = '';

  constructor(
    capacity: number,
    private readonly grid: Grid,
  ) {
    this.xs = new Float64Array(capacity);
    this.ys = new Float64Array(capacity);
  }

  addRing(points: Float64Array, start: number, end: number, ring: number): void {
    const first = this.count;
    const same = (a: number, b: number): boolean =>
      points[2 * a] === points[2 * b] && points[2 * a + 1] === points[2 * b + 1];
    while (end > start && same(start, end - 1)) end--;

    let arriving = end > start ? this.direction(points, end - 1, start) : 0;
    for (let point = start; point < end; point++) {
      const next = point + 1 < end ? point + 1 : start;
      if (same(point, next)) continue;
      const leaving = this.direction(points, point, next);
      if (leaving === opposite(arriving)) {
        throw new InputError(`the boundary doubles back on itself at ${this.describe(points, point)}`);
      }
      if (leaving !== arriving) {
        this.xs[this.count] = points[2 * point];
        this.ys[this.count++] = points[2 * point + 1];
      } else if (this.dropped++ === 0) {
        this.firstDropped = this.describe(points, point);
      }
      arriving = leaving;
    }
    if (this.count === first) {
      throw new InputError(`${ringName(ring)} has fewer than 4 corners`);
    }
    this.orient(first, ring === 0);
  }

  private direction(points: Float64Array, from: number, to: number): number {
    const dx = points[2 * to] - points[2 * from];
    const dy = points[2 * to + 1] - points[2 * from + 1];
    if (dx === 0 || dy === 0) return directionOf(dx, dy);
    const edge = `from ${this.describe(points, from)} to ${this.describe(points, to)}`;
    throw new SlantedEdgeError(`the edge ${edge} is slanted; every edge must be horizontal or vertical`);
  }

  /** An anticlockwise ring leaves its lowest leftmost corner horizontally. The first corner stays the first. */
  private orient(first: number, anticlockwise: boolean): void {
    const { xs, ys, count } = this;
    let least = first;
    for (let v = first + 1; v < count; v++) if ((xs[v] - xs[least] || ys[v] - ys[least]) < 0) least = v;
    if ((ys[least + 1 < count ? least + 1 : first] === ys[least]) === anticlockwise) return;
    xs.subarray(first + 1, count).reverse();
    ys.subarray(first + 1, count).reverse();
  }

  private describe(points: Float64Array, point: number): string {
    return describePoint(points[2 * point], points[2 * point + 1], this.grid);
  }
}
