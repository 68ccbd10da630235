// What the library's geometry finds, laid over the floor: regions seen and unseen, and paths between guards.
import { stationed, type Guard } from '../../geometry/guards.js';
import { shortestPath } from '../../geometry/paths/geodesics.js';
import { centreOf, hull } from '../../geometry/box.js';
import type { Box, Polygon } from '../../geometry/polygon.js';
import { visibilityRegion } from '../../geometry/sight/visibility.js';
import { shaded } from './marks.js';
import { outlineOf } from './outlines.js';
import { COLOURS } from './palette.js';
import { clamp, type Boxes, type Flat, type Gauge, type Lines, type Symbols } from './scene.js';
import { TO_SCALE } from './warp.js';

/** More rings than this would hide what they point at. */
const MOST_RINGS = 24;

/** The outline shows the region where its tint is lost on the floor's own colour. */
export function regionMarks(polygon: Polygon, guard: Guard, { unit, pixel }: Gauge): [Boxes, Lines] {
  const { polygon: finer, vertices, fineness } = stationed(polygon, [guard]);
  const boxes = visibilityRegion(finer, vertices[0]);
  const shrunk = (steps: Flat): number[] => Array.from(steps, (value) => value / fineness);
  const tint = { name: 'region', fill: COLOURS.region, opacity: 0.8 };
  const edge = {
    name: 'region edge',
    stroke: COLOURS.regionEdge,
    lineWidth: clamp(0.2 * unit, 1.2 * pixel, 2.4 * pixel),
  };
  return [
    { kind: 'boxes', layer: 'visibility', boxes: shrunk(boxes.flat()), style: tint, legend: 'visibility region' },
    {
      kind: 'lines',
      layer: 'visibility',
      lines: outlineOf(boxes).map(shrunk),
      style: edge,
      legend: 'visibility region',
    },
  ];
}

export function unseenMark(boxes: Flat): Boxes {
  return shaded('unseen', boxes, COLOURS.unseen, 'unseen');
}

/** The bounds of each stretch of unseen floor. The boxes come from left to right. */
export function spotsOf(boxes: readonly Box[]): Box[] {
  const spots: Box[] = [];
  /** The boxes so far, by their right sides. */
  const ending = new Map<number, { box: Box; spot: number }[]>();
  for (const box of boxes) {
    const before = ending.get(box[0])?.find((other) => other.box[1] < box[3] && box[1] < other.box[3]);
    const spot = before?.spot ?? spots.length;
    spots[spot] = hull([box, spots[spot] ?? box]);
    if (!ending.has(box[2])) ending.set(box[2], []);
    ending.get(box[2])!.push({ box, spot });
  }
  return spots;
}

/** Circles that lead the eye to unseen spots that are too small to catch it. */
export function spotRings(spots: readonly Box[], { pixel }: Gauge, warp = TO_SCALE): Symbols {
  const isSmall = ([x0, y0, x1, y1]: Box): boolean =>
    Math.max(x1 - x0, y1 - y0) <= 16 * pixel || (x1 - x0) * (y1 - y0) <= 60 * pixel ** 2;
  const points = spots.length > MOST_RINGS ? [] : spots.filter((spot) => isSmall(warp(spot))).flatMap(centreOf);
  return ringMark('unseen', points, COLOURS.unseen, 14 * pixel, 'unseen');
}

/** A ring round each place that is at fault. A long one is ringed in the middle. */
export function markedRings(places: readonly Box[], gauge: Gauge, warp = TO_SCALE): Symbols[] {
  return places.map((box) => {
    const ring = ringMark('fault', centreOf(box), COLOURS.path, ringRadius(warp(box), gauge), 'at fault');
    return { ...ring, style: { ...ring.style, lineWidth: 2.4 * gauge.pixel } };
  });
}

export function ringRadius([x0, y0, x1, y1]: Box, { pixel }: Gauge): number {
  return Math.min(Math.hypot(x1 - x0, y1 - y0) / 2, 60 * pixel) + 12 * pixel;
}

export function ringMark(layer: string, points: Flat, stroke: string, radius: number, legend?: string): Symbols {
  return {
    kind: 'symbols',
    layer,
    shape: 'disc',
    radius,
    points,
    style: { name: `${layer} ring`, stroke, lineWidth: radius / 7 },
    legend,
  };
}

/** A shortest path inside the polygon, in axis-parallel steps. */
export function geodesicLine(polygon: Polygon, from: Guard, to: Guard): number[] {
  const { polygon: finer, vertices, fineness } = stationed(polygon, [from, to]);
  const { xs, ys } = finer;
  const line = shortestPath(finer, vertices[0], vertices[1]).vertices.flatMap((vertex, i, path) => {
    const before = path[Math.max(0, i - 1)];
    if (xs[before] === xs[vertex] || ys[before] === ys[vertex]) return [xs[vertex], ys[vertex]];
    // Crossing halfway keeps the step off the walls.
    const [x, y] = [(xs[before] + xs[vertex]) / 2, (ys[before] + ys[vertex]) / 2];
    const wide = Math.abs(xs[before] - xs[vertex]) >= Math.abs(ys[before] - ys[vertex]);
    return [...(wide ? [x, ys[before], x, ys[vertex]] : [xs[before], y, xs[vertex], y]), xs[vertex], ys[vertex]];
  });
  return line.map((steps) => steps / fineness);
}

/** A white casing lifts the line off the walls that it runs along. */
export function pathMarks(lines: readonly Flat[], { pixel }: Gauge, legend: string): Lines[] {
  return [
    {
      kind: 'lines',
      layer: 'paths',
      lines,
      style: { name: 'path casing', stroke: COLOURS.paper, lineWidth: 5 * pixel },
    },
    {
      kind: 'lines',
      layer: 'paths',
      lines,
      style: { name: 'path', stroke: COLOURS.path, lineWidth: 2.8 * pixel },
      legend,
    },
  ];
}
