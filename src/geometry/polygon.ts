import { fromGrid, type Exact } from './exact.js';

/**
 * An orthogonal polygon with holes, in flat arrays. Vertex `v` is at `(xs[v] / scale, ys[v] / scale)`.
 * Ring 0 is the outer one and runs anticlockwise; holes run clockwise, so the inside is always on the left.
 * Every vertex is a corner, and no two rings touch.
 */
export interface Polygon {
  /** Integers, held as doubles so that they may exceed 32 bits. */
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** Ring `r` has the vertices from `ringStarts[r]` up to, not including, `ringStarts[r + 1]`. */
  readonly ringStarts: Int32Array;
  /** The common denominator of the coordinates. */
  readonly scale: number;
}

export type Point = [x: Exact, y: Exact];

/** A rectangle in grid steps. Long lists of them are flat: a `Float64Array` with these four numbers for each. */
export type Box = readonly [x0: number, y0: number, x1: number, y1: number];

/** The rooms and corridors of an office-like polygon, as flat lists of boxes on the polygon's grid. */
export interface FloorPlan {
  readonly rooms: Float64Array;
  readonly corridors: Float64Array;
}

/** The exact coordinates of a vertex. */
export function pointAt(polygon: Polygon, vertex: number): Point {
  return [fromGrid(polygon.xs[vertex], polygon.scale), fromGrid(polygon.ys[vertex], polygon.scale)];
}

/** A grid point as messages show it. */
export function describePoint(x: number, y: number, scale: number): string {
  return `(${fromGrid(x, scale)}, ${fromGrid(y, scale)})`;
}

export function boxAt(boxes: Float64Array, index: number): Box {
  return [boxes[4 * index], boxes[4 * index + 1], boxes[4 * index + 2], boxes[4 * index + 3]];
}
