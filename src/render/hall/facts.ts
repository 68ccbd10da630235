// Pictures of the four facts that the hall's proof rests on. Viewers, paths and unseen floor are measured in small
// halls of the least distance; a greater distance only moves the parts further apart.
import type { Assignment, Cnf } from '../../formula/cnf.js';
import { clearance, grown, hull } from '../../geometry/box.js';
import { boundsOf, type Box, type GridPoint } from '../../geometry/polygon.js';
import { visibilityRegion } from '../../geometry/sight/visibility.js';
import { mouthOf, type Hall } from '../../reduction/hall/layout.js';
import { hallOf, LEAST_HALL_DISTANCE, reduceToHall } from '../../reduction/hall/reduction.js';
import type { CompiledInstance } from '../../reduction/instance.js';
import { figureOf, type Sketch } from '../gadget/arrangement.js';
import { pathsFor, shortPathMarks } from '../gadget/short-paths.js';
import { shaded } from '../scene/marks.js';
import { ringsOf, wallMark } from '../scene/outlines.js';
import { COLOURS } from '../scene/palette.js';
import { pointMark, pointsOf } from '../scene/points.js';
import type { Gauge, Mark, OpenFigure } from '../scene/scene.js';
import { panelOf } from '../scene/stages.js';
import { storyOf } from '../scene/story.js';

export function factFigures(): Record<string, OpenFigure> {
  const opposed = new Sample({ variables: 1, clauses: [[1], [-1]] });
  const chained = new Sample({
    variables: 2,
    clauses: [
      [1, -2],
      [1, 2],
    ],
  });
  const [lone] = opposed.hall.rows;
  const row = grown(hull([lone.switch, lone.positive[0].body, lone.negative[0].body]), 1.5);
  const [first, second] = chained.hall.rows[0].positive;
  const { notch, dummy } = opposed.hall.columns[0];
  const top = grown(hull([notch, dummy]), 0.7);
  const whole = boundsOf(chained.instance.polygon);
  const figure = (title: string, least: number, most: number, sketches: Sketch[]): OpenFigure =>
    figureOf(title, [{ sketches, least, most }], 1);
  return {
    switch: figure('A switch holds at most one guard', 8, 16, [
      magnified(opposed.apart('corners', lone.switch, lone.switch, grown(lone.switch, 0.8)), 2.5),
      opposed.assigned('true: the guard is on top', [true], row, false),
      opposed.assigned('false: the guard is below', [false], row, false),
    ]),
    hook: figure('A guard on an outer corner needs one on the hook before', 20, 30, [
      magnified(chained.apart('mouth and corners', mouthOf(first), first.body, grown(first.body, 0.8)), 1.5),
      chained.seenBy('the viewers of a mouth', mouthOf(second), grown(hull([first.body, second.body]), 1)),
    ]),
    notch: figure("A notch needs a guard on one of its clause's hooks", 14, 14, [
      magnified(opposed.seenBy('the viewers of a dummy', dummy, top), 3),
      magnified(opposed.apart('dummy and notch', dummy, notch, top), 3),
      opposed.seenBy('the viewers of a notch', notch, grown(hull([lone.positive[0].body, top]), 1)),
    ]),
    steps: figure('The guards see all but the notches of violated clauses', 8.5, 10, [
      chained.assigned('both clauses hold', [true, false], whole, true),
      chained.assigned('C₂ is violated', [false, false], whole, true),
    ]),
  };
}

function magnified(sketch: Sketch, factor: number): Sketch {
  return ({ unit, pixel }, look) => sketch({ unit, pixel: pixel / factor }, look);
}

function cornersOf([x0, y0, x1, y1]: Box): GridPoint[] {
  return [x0, x1].flatMap((x) => [y0, y1].map((y): GridPoint => [x, y]));
}

class Sample {
  readonly instance: CompiledInstance;
  readonly hall: Hall;

  constructor(formula: Cnf) {
    this.instance = reduceToHall(formula, LEAST_HALL_DISTANCE);
    this.hall = hallOf(this.instance.provenance);
  }

  seenBy(caption: string, target: Box, window: Box): Sketch {
    const { polygon } = this.instance;
    const viewers = [...polygon.xs.keys()].filter((vertex) =>
      visibilityRegion(polygon, vertex).some((box) => clearance(box, target) < 0),
    );
    const shading = [shaded('needs', target, COLOURS.mustSee, 'must be seen')];
    return this.sketch(caption, window, shading, (gauge) => [
      pointMark('viewer', pointsOf(polygon, viewers), gauge, 'viewer'),
    ]);
  }

  /** The longest of the shortest paths from a corner of one box to a corner of the other. */
  apart(subject: string, one: Box, other: Box, window: Box): Sketch {
    const pairs = cornersOf(one).flatMap((from) => cornersOf(other).map((to) => [from, to] as const));
    const [longest] = pathsFor(this.instance.polygon, pairs);
    const corners = [...cornersOf(one), ...cornersOf(other)];
    return this.sketch(`${subject} within ${longest.length}`, window, [], (gauge) => {
      const wording = { lengths: [longest.length], text: String, legend: () => 'furthest pair' };
      const { lines, plates } = shortPathMarks(this.instance.polygon, [longest], corners, gauge, wording);
      return [...lines, pointMark('viewer', corners.flat(), gauge, 'viewer'), ...plates];
    });
  }

  assigned(caption: string, assignment: Assignment, box: Box, named: boolean): Sketch {
    const story = storyOf(this.instance, undefined, assignment);
    return (gauge, look) => {
      const labels = named && look.labels !== false;
      const [near, far] = [6 * gauge.pixel, (labels ? 36 : 6) * gauge.pixel];
      const window: Box = [box[0] - far, box[1] - near, box[2] + near, box[3] + far];
      return { ...panelOf(this.instance, 'polygon', { ...story, labels }, { window, gauge, glance: gauge }), caption };
    };
  }

  /** The bare polygon, with `shading` on its floor. */
  private sketch(caption: string, window: Box, shading: Mark[], above: (gauge: Gauge) => Mark[]): Sketch {
    const rings = ringsOf(this.instance.polygon);
    const floor: Mark = {
      kind: 'area',
      layer: 'rooms',
      rings,
      style: { name: 'room', fill: COLOURS.room },
      legend: 'floor',
    };
    return (gauge) => {
      const marks = [floor, ...shading, wallMark(rings, gauge), ...above(gauge)];
      return { window, pixel: gauge.pixel, scale: 1, marks, caption };
    };
  }
}
