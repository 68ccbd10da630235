// The upright rectangles of a drawing: what a shape spans, what a clip lets through, and the page.
import type { Fraction } from 'fraction.js';
import { inLine, type Subpath, type Vector } from './pen.js';

/** Programs print a page and what fills it with a few digits each, so they may differ by this share of its size. */
const SLACK = 10_000;

export type Frame = readonly [low: Vector, high: Vector];

export function frameOf(points: readonly Vector[]): Frame {
  const extreme = (axis: number, sign: number): Fraction =>
    points.reduce((best, point) => (sign * point[axis].compare(best) > 0 ? point[axis] : best), points[0][axis]);
  return [
    [extreme(0, -1), extreme(1, -1)],
    [extreme(0, 1), extreme(1, 1)],
  ];
}

/** The frame, if the path is one upright rectangle. */
export function asRectangle(subpaths: readonly Subpath[]): Frame | undefined {
  if (subpaths.length !== 1 || subpaths[0].hasCurves) return undefined;
  const corners = subpaths[0].points.slice(0, subpaths[0].isClosed ? -1 : undefined);
  if (corners.length !== 4 || inLine(corners[0], corners[2]) || inLine(corners[1], corners[3])) return undefined;
  return corners.every((corner, index) => inLine(corner, corners[(index + 1) % 4])) ? frameOf(corners) : undefined;
}

export const sideOf = ([low, high]: Frame, axis: number): Fraction => high[axis].sub(low[axis]);

export function contains(outer: Frame, [low, high]: Frame): boolean {
  return [0, 1].every((axis) => {
    const slack = sideOf(outer, axis).div(SLACK);
    return low[axis].add(slack).gte(outer[0][axis]) && high[axis].sub(slack).lte(outer[1][axis]);
  });
}

export function areApart([low, high]: Frame, other: Frame): boolean {
  return [0, 1].some((axis) => high[axis].lte(other[0][axis]) || low[axis].gte(other[1][axis]));
}
