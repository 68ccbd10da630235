// What the library's geometry finds, laid over the floor: regions seen and unseen, and paths between guards.
import { shortestPath } from '../../geometry/paths/geodesics.js';
import type { Box, Polygon } from '../../geometry/polygon.js';
import { visibilityRegion } from '../../geometry/sight/visibility.js';
import { outlineOf, shaded } from './floor.js';
import { COLOURS } from './palette.js';
import { centreOf } from './projection.js';
import { clamp, type Boxes, type Flat, type Gauge, type Lines, type Symbols } from './scene.js';

/** More rings than this would hide what they point at. */
const MOST_RINGS = 24;

/** The outline shows the region where its tint is lost on the floor's own colour. */
export function regionMarks(polygon: Polygon, vertex: number, { unit, pixel }: Gauge): [Boxes, Lines] {
  const boxes = visibilityRegion(polygon, vertex);
  const tint = { fill: COLOURS.region, opacity: 0.8 };
  const edge = { stroke: COLOURS.regionEdge, lineWidth: clamp(0.2 * unit, 1.2 * pixel, 2.4 * pixel) };
  return [
    { kind: 'boxes', layer: 'visibility', boxes: boxes.flat(), style: tint, legend: 'visibility region' },
    { kind: 'lines', layer: 'visibility', lines: outlineOf(boxes), style: edge },
  ];
}

export function unseenMark(boxes: Flat): Boxes {
  return shaded('unseen', boxes, COLOURS.unseen, 'unseen');
}

/** One box for each stretch: those that continue another to its right are left out. */
export function spotsOf(boxes: readonly Box[]): Box[] {
  const rightSides = new Set(boxes.flatMap(([, y0, x1, y1]) => [`${x1} ${y0}`, `${x1} ${y1}`]));
  return boxes.filter(([x0, y0, , y1]) => !rightSides.has(`${x0} ${y0}`) && !rightSides.has(`${x0} ${y1}`));
}

/** Circles that lead the eye to unseen spots that are too thin to catch it. */
export function spotRings(spots: readonly Box[], gauge: Gauge): Symbols {
  const isThin = ([x0, y0, x1, y1]: Box): boolean =>
    Math.min(x1 - x0, y1 - y0) <= Math.max(gauge.unit, 8 * gauge.pixel);
  const points = spots.length > MOST_RINGS ? [] : spots.filter(isThin).flatMap(centreOf);
  return ringMark('unseen', points, COLOURS.unseen, clamp(gauge.unit, 14 * gauge.pixel, 24 * gauge.pixel));
}

export function ringMark(layer: string, points: Flat, stroke: string, radius: number, legend?: string): Symbols {
  return { kind: 'symbols', layer, shape: 'disc', radius, points, style: { stroke, lineWidth: radius / 7 }, legend };
}

/** A shortest path inside the polygon, in axis-parallel steps. */
export function geodesicLine(polygon: Polygon, from: number, to: number): number[] {
  const { xs, ys } = polygon;
  return shortestPath(polygon, from, to).vertices.flatMap((vertex, i, path) => {
    const before = path[Math.max(0, i - 1)];
    if (xs[before] === xs[vertex] || ys[before] === ys[vertex]) return [xs[vertex], ys[vertex]];
    // Crossing halfway keeps the step off the walls.
    const [x, y] = [(xs[before] + xs[vertex]) / 2, (ys[before] + ys[vertex]) / 2];
    const wide = Math.abs(xs[before] - xs[vertex]) >= Math.abs(ys[before] - ys[vertex]);
    return [...(wide ? [x, ys[before], x, ys[vertex]] : [xs[before], y, xs[vertex], y]), xs[vertex], ys[vertex]];
  });
}

/** A white casing lifts the line off the walls that it runs along. */
export function pathMarks(lines: readonly Flat[], { pixel }: Gauge, legend: string): Lines[] {
  return [
    { kind: 'lines', layer: 'paths', lines, style: { stroke: COLOURS.paper, lineWidth: 5 * pixel } },
    { kind: 'lines', layer: 'paths', lines, style: { stroke: COLOURS.path, lineWidth: 2.8 * pixel }, legend },
  ];
}
