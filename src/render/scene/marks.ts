// The plain marks that all pictures are made of.
import type { Box, GridPoint } from '../../geometry/polygon.js';
import { COLOURS } from './palette.js';
import { centreOf } from '../../geometry/box.js';
import { clamp, type Boxes, type Flat, type Gauge, type Label, type Labels, type Lines, type Mark } from './scene.js';

/** The smallest lettering that is meant to be read without zooming, in pixels. On paper it is 7 points high. */
export const SMALLEST = 11.5;

export function shaded(layer: string, boxes: Flat, fill: string, legend?: string, name = legend): Boxes {
  return { kind: 'boxes', layer, boxes, style: { name, fill }, legend };
}

/** Boxes that are `extra` wider and higher than they should be, so that they can be seen. */
export function widened(mark: Boxes, extra: number): Boxes {
  return extra > 0 ? { ...mark, style: { ...mark.style, stroke: mark.style.fill, lineWidth: extra } } : mark;
}

export function stroked(layer: string, name: string, lines: readonly Flat[], stroke: string, lineWidth: number): Lines {
  return { kind: 'lines', layer, lines, style: { name, stroke, lineWidth } };
}

export function lettered(name: string, labels: readonly Label[], size: number, fill: string): Labels {
  return { kind: 'labels', layer: 'labels', align: 'centre', size, labels, style: { name, fill } };
}

/** A guard, and a box that it sees. */
export interface Beam {
  readonly from: GridPoint;
  readonly target: Box;
}

/** Lights the rectangle between each guard and its target, and draws a ray to the target's middle. */
export function beamMarks(beams: readonly Beam[], { unit, pixel }: Gauge, legend: string): Mark[] {
  const lines = beams.map(({ from, target }) => [...from, ...centreOf(target)]);
  const rays = stroked('sight', 'ray', lines, COLOURS.ray, clamp(0.12 * unit, 0.9 * pixel, 1.1 * pixel));
  // From afar, the ray would cover the light.
  if (pixel > unit) return [{ ...rays, legend }];
  const light = beams.flatMap(({ from: [x, y], target: [x0, y0, x1, y1] }) => [
    Math.min(x, x0),
    Math.min(y, y0),
    Math.max(x, x1),
    Math.max(y, y1),
  ]);
  return [shaded('sight', light, COLOURS.trueWire, legend), { ...rays, legend }];
}
