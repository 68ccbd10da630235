// Panels for the facts that a proof rests on. Viewers and paths are measured in a small polygon with whole coordinates.
import { stationed } from '../../geometry/guards.js';
import type { Box, GridPoint, Point, Polygon } from '../../geometry/polygon.js';
import { Survey } from '../../reduction/survey.js';
import { shaded } from '../scene/marks.js';
import { ringsOf, wallMark } from '../scene/outlines.js';
import { COLOURS } from '../scene/palette.js';
import { pointMark } from '../scene/points.js';
import type { Gauge, Mark, OpenFigure } from '../scene/scene.js';
import { figureOf, type Sketch } from './arrangement.js';
import { pathsFor, shortPathMarks, type ShortPath } from './short-paths.js';

type Marks = (gauge: Gauge) => Mark[];
export type Pair = readonly [GridPoint, GridPoint];

export class Specimen {
  constructor(readonly polygon: Polygon) {}

  viewersOf(targets: readonly Box[]): GridPoint[] {
    const { xs, ys } = this.polygon;
    const survey = new Survey(this.polygon, 0);
    return [...new Set(targets.flatMap((target) => survey.viewersOf(target)))].map((v) => [xs[v], ys[v]]);
  }

  seenBy(caption: string, targets: readonly Box[], window: Box, below: Marks = () => []): Sketch {
    const shading = shaded('needs', targets.flat(), COLOURS.mustSee, 'must be seen');
    const viewers = this.viewersOf(targets).flat();
    return this.sketch(
      caption,
      window,
      (gauge) => [...below(gauge), shading],
      (gauge) => [pointMark('viewer', viewers, gauge, 'viewer')],
    );
  }

  /** The longest of the shortest paths from one of `some` to one of `others`. */
  apart(subject: string, some: readonly GridPoint[], others: readonly GridPoint[], window: Box): Sketch {
    const [longest] = this.pathsFor(some.flatMap((from) => others.map((to): Pair => [from, to])));
    const ends = [...some, ...others];
    return this.sketch(`${subject} within ${longest.length}`, window, undefined, (gauge) => {
      const { lines, plates } = this.pathMarks([longest], ends, gauge, 'furthest pair');
      return [...lines, pointMark('viewer', ends.flat(), gauge, 'viewer'), ...plates];
    });
  }

  /** The longest comes first. The ends need not be vertices. */
  pathsFor(pairs: readonly Pair[]): ShortPath[] {
    const ends = pairs.flat().map(([x, y]): Point => [x, y]);
    return pathsFor(stationed(this.polygon, ends).polygon, pairs);
  }

  pathMarks(paths: ShortPath[], ends: GridPoint[], gauge: Gauge, legend: string): ReturnType<typeof shortPathMarks> {
    const lengths = [...new Set(paths.map(({ length }) => length))];
    return shortPathMarks(this.polygon, paths, ends, gauge, { lengths, text: String, legend: () => legend });
  }

  /** The bare polygon, with marks below and above its walls. */
  sketch(caption: string, window: Box, below: Marks = () => [], above: Marks = () => []): Sketch {
    const rings = ringsOf(this.polygon);
    const style = { name: 'room', fill: COLOURS.room };
    const floor: Mark = { kind: 'area', layer: 'rooms', rings, style, legend: 'floor' };
    return (gauge) => {
      const marks = [floor, ...below(gauge), wallMark(rings, gauge), ...above(gauge)];
      return { window, pixel: gauge.pixel, scale: 1, marks, caption };
    };
  }
}

/** Its panels have from `least` to `most` pixels to a unit. */
export function factFigure(title: string, least: number, most: number, sketches: Sketch[]): OpenFigure {
  return figureOf(title, [{ sketches, least, most }], 1);
}

export function magnified(sketch: Sketch, factor: number): Sketch {
  return ({ unit, pixel }, look) => sketch({ unit, pixel: pixel / factor }, look);
}
