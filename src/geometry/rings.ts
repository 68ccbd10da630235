import { directionOf, opposite } from '../support/direction.js';
import { InputError, type Warn } from '../support/errors.js';
import { eachList, groupBy, indices, ListsBuilder } from '../support/lists.js';
import type { Exact, Grid } from './exact.js';
import { GridNumbers } from './grid-numbers.js';
import { describePoint, type Boundary, type Polygon } from './polygon.js';
import { scaled } from './rescale.js';
import { checkRings, ringName, type Nesting } from './rings-sweep.js';
import { joinTouchingCorners } from './touching.js';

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
  const numbers = new GridNumbers();
  const starts = [0];
  for (const ring of [outer, ...holes]) {
    for (const [x, y] of ring) {
      numbers.push(x);
      numbers.push(y);
    }
    starts.push(numbers.length / 2);
  }
  return polygonFromPoints({ points: numbers.view(), starts, scale: numbers.scale }, warn);
}

/** Rings as a file lists them. Ring `r` has the points from `starts[r]` up to, not including, `starts[r + 1]`. */
export interface RingPoints extends Grid {
  /** The x and the y of each point, in grid steps. */
  readonly points: Float64Array;
  readonly starts: readonly number[];
}

/** The first ring is the outer one, and the others are its holes. */
export function polygonFromPoints(rings: RingPoints, warn?: Warn): Polygon {
  const { boundary, nesting, warning } = checkedBoundary(rings, 0);
  if (nesting.misplaced) throw new InputError(nesting.misplaced);
  if (warning) warn?.(warning);
  return nesting.touching ? joinTouchingCorners(boundary) : boundary;
}

/**
 * The floor is what lies inside an odd number of the rings. Its connected parts come on one grid: first the one that
 * reaches furthest left, then the others in the order of their first rings.
 */
export function partsFromPoints(rings: RingPoints, warn?: Warn): Polygon[] {
  const leftmost = leftmostPoint(rings.points);
  const outer = rings.starts.findLastIndex((start) => start <= leftmost);
  const { boundary, nesting, warning } = checkedBoundary(rings, outer);
  if (warning) warn?.(warning);
  const parts = nesting.misplaced ? separate(boundary, nesting) : [boundary];
  return nesting.touching ? parts.map(joinTouchingCorners) : parts;
}

/** The corners of the rings, with ring `outer` moved to the front. */
function checkedBoundary(rings: RingPoints, outer: number): { boundary: Boundary; nesting: Nesting; warning?: string } {
  const { points, starts, ...grid } = rings;
  if (points.length === 0) throw new InputError('the polygon has no points');
  const order = indices(starts.length - 1).copyWithin(1, 0, outer);
  order[0] = outer;

  const corners = new Corners(points.length / 2, grid);
  const ringStarts = new Int32Array(starts.length);
  order.forEach((ring, index) => {
    corners.addRing(points, starts[ring], starts[ring + 1], index);
    ringStarts[index + 1] = corners.count;
  });
  const [xs, ys] = [corners.xs.subarray(0, corners.count), corners.ys.subarray(0, corners.count)];
  const boundary = { xs, ys, ringStarts, ...grid };
  const nesting = checkRings(boundary);
  if (corners.dropped === 0) return { boundary, nesting };

  const others = corners.dropped > 1 ? ` and ${corners.dropped - 1} more` : '';
  const warning = `dropped ${corners.firstDropped}${others}: a point in the middle of a straight edge is not a vertex`;
  // A dropped point may have been the only one that needed so fine a grid.
  return { boundary: scaled(boundary), nesting, warning };
}

/** A boundary for each part, with its outer rings first. */
function separate(boundary: Boundary, { parts, reversed }: Nesting): Boundary[] {
  const { xs, ys, ringStarts } = boundary;
  const count = ringStarts.length - 1;
  const isOuter = (ring: number): number => (ring === 0 ? 1 : reversed[ring]);
  const groups = [...eachList(groupBy(indices(count), count, (ring) => parts.find(ring)))];
  return groups
    .filter((rings) => rings.length > 0)
    .toSorted((a, b) => a[0] - b[0])
    .map((rings) => {
      const corners = new ListsBuilder();
      for (const ring of rings.toSorted((a, b) => isOuter(b) - isOuter(a) || a - b)) {
        const [start, end] = ringStarts.subarray(ring, ring + 2);
        for (let i = 0; i < end - start; i++) corners.push(reversed[ring] && i > 0 ? end - i : start + i);
        corners.close();
      }
      const { starts, items } = corners.build();
      const pick = (values: Float64Array): Float64Array => Float64Array.from(items, (corner) => values[corner]);
      return { ...boundary, xs: pick(xs), ys: pick(ys), ringStarts: starts.slice() };
    });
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
    throw new InputError(`the edge ${edge} is slanted; every edge must be horizontal or vertical`);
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
