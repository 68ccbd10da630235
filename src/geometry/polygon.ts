import { describeExact, fromGrid, type Exact, type Grid } from './exact.js';

/**
 * An orthogonal polygon with holes, in flat arrays. Vertex `v` is at `(xs[v] / scale, ys[v] / scale)`.
 * Ring 0 is the outer one and runs anticlockwise; holes run clockwise, so the inside is always on the left.
 * Every vertex is a corner. Rings may touch corner to corner: such a point is one vertex, which the rings pass twice.
 */
export interface Polygon extends Grid {
  /** Integers, held as doubles so that they may exceed 32 bits. */
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** Ring `r` has the corners from `ringStarts[r]` up to, not including, `ringStarts[r + 1]`. */
  readonly ringStarts: Int32Array;
  /** The vertex at each corner. It is there only if rings touch; otherwise corner `c` is vertex `c`. */
  readonly ringVertices?: Int32Array;
  /** The step to which the file's coordinates were rounded, if they were. */
  readonly roundedTo?: Exact;
}

/** Rings whose `xs` and `ys` are those of their corners, so that a touching point stands in them twice. */
export type Boundary = Omit<Polygon, 'ringVertices'>;

export type Point = [x: Exact, y: Exact];

/** A point in grid steps. */
export type GridPoint = readonly [x: number, y: number];

/** A rectangle in grid steps. Long lists of them are flat: a `Float64Array` with these four numbers for each. */
export type Box = readonly [x0: number, y0: number, x1: number, y1: number];

/** The rooms and corridors of an office-like polygon, as flat lists of boxes on the polygon's grid. */
export interface FloorPlan {
  readonly rooms: Float64Array;
  readonly corridors: Float64Array;
}

/**
 * The exact coordinates of a vertex: integers, or fractions as strings.
 *
 * @example
 * ```js
 * import { pointAt, polygonFromRings } from 'dispersive-agp';
 *
 * const polygon = polygonFromRings({ outer: [[0, 0], [4, 0], [4, 0.5], [0, 0.5]] });
 * console.log(pointAt(polygon, 2)); // [ 4, '1/2' ]
 * ```
 */
export function pointAt(polygon: Polygon, vertex: number): Point {
  return [fromGrid(polygon.xs[vertex], polygon.scale), fromGrid(polygon.ys[vertex], polygon.scale)];
}

/** A grid point as messages show it. */
export function describePoint(x: number, y: number, gridOrScale: Grid | number): string {
  const grid = typeof gridOrScale === 'number' ? { scale: gridOrScale } : gridOrScale;
  return `(${describeExact(fromGrid(x, grid.scale), grid)}, ${describeExact(fromGrid(y, grid.scale), grid)})`;
}

export function describeVertex(polygon: Polygon, vertex: number): string {
  return describePoint(polygon.xs[vertex], polygon.ys[vertex], polygon);
}

export function describeBox([x0, y0, x1, y1]: Box, grid: Grid): string {
  return `from ${describePoint(x0, y0, grid)} to ${describePoint(x1, y1, grid)}`;
}

/**
 * What to walk along to draw or write a polygon: `ringStarts` indexes the `xs` and `ys` of the result.
 *
 * @example
 * ```js
 * import { boundaryOf, polygonFromRings } from 'dispersive-agp';
 *
 * const outer = [[0, 0], [1, 0], [1, 1], [2, 1], [2, 2], [1, 2], [1, 1], [0, 1]]; // Two squares share a corner.
 * const polygon = polygonFromRings({ outer });
 * console.log(polygon.xs.length, boundaryOf(polygon).xs.length); // 7 8
 * ```
 */
export function boundaryOf(polygon: Polygon): Boundary {
  const { ringVertices, ...rest } = polygon;
  if (!ringVertices) return polygon;
  const atCorners = (values: Float64Array): Float64Array => Float64Array.from(ringVertices, (vertex) => values[vertex]);
  return { ...rest, xs: atCorners(polygon.xs), ys: atCorners(polygon.ys) };
}

/** The corner that follows each one on its ring. */
export function nextCorners({ xs, ringStarts }: Boundary): Int32Array {
  const next = new Int32Array(xs.length);
  for (let corner = 0; corner < xs.length; corner++) next[corner] = corner + 1;
  for (let ring = 1; ring < ringStarts.length; ring++) next[ringStarts[ring] - 1] = ringStarts[ring - 1];
  return next;
}

/** How often the rings pass each vertex: twice where they touch, and never where `stationed` has added a guard. */
export function ringPasses({ xs, ringVertices }: Polygon): Uint8Array {
  const passes = new Uint8Array(xs.length);
  if (!ringVertices) return passes.fill(1);
  for (const vertex of ringVertices) passes[vertex]++;
  return passes;
}

/** The vertices at which rings touch. */
export function touchingPoints(polygon: Polygon): number[] {
  const passes = ringPasses(polygon);
  return polygon.ringVertices ? [...passes.keys()].filter((vertex) => passes[vertex] === 2) : [];
}

export function boundsOf({ xs, ys }: Polygon): Box {
  let [x0, y0, x1, y1] = [xs[0], ys[0], xs[0], ys[0]];
  for (let v = 1; v < xs.length; v++) {
    x0 = Math.min(x0, xs[v]);
    y0 = Math.min(y0, ys[v]);
    x1 = Math.max(x1, xs[v]);
    y1 = Math.max(y1, ys[v]);
  }
  return [x0, y0, x1, y1];
}
