// Rectangles with horizontal and vertical sides, in grid steps.
import { ascends, axisOf } from '../support/direction.js';
import type { Box, GridPoint } from './polygon.js';

export function boxAt(boxes: Float64Array, index: number): Box {
  return [boxes[4 * index], boxes[4 * index + 1], boxes[4 * index + 2], boxes[4 * index + 3]];
}

/** The common part of two boxes that meet. */
export function overlap(a: Box, b: Box): Box {
  return [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
}

/** The smallest box around all of these. */
export function hull(boxes: readonly Box[]): Box {
  let [x0, y0, x1, y1] = boxes[0];
  for (const box of boxes) {
    x0 = Math.min(x0, box[0]);
    y0 = Math.min(y0, box[1]);
    x1 = Math.max(x1, box[2]);
    y1 = Math.max(y1, box[3]);
  }
  return [x0, y0, x1, y1];
}

/** The coordinate of the wall of a box that faces in this direction. */
export function wallOf(box: Box, side: number): number {
  return box[ascends(side) ? axisOf(side) + 2 : axisOf(side)];
}

/** The L∞ distance between two boxes: 0 if they touch, and negative if they overlap. */
export function clearance(a: Box, b: Box): number {
  return Math.max(a[0] - b[2], b[0] - a[2], a[1] - b[3], b[1] - a[3]);
}

/** Whether two boxes share more than a part of their walls. */
export function meet(a: Box, b: Box): boolean {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}

export function grown(box: Box, margin: number): Box {
  return [box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin];
}

export function centreOf(box: Box): [x: number, y: number] {
  return [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
}

export function cornersOf([x0, y0, x1, y1]: Box): GridPoint[] {
  return [x0, x1].flatMap((x) => [y0, y1].map((y): GridPoint => [x, y]));
}
