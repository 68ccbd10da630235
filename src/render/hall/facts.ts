// Pictures of the four facts that the hall's proof rests on. Viewers, paths and unseen floor are measured in a small
// hall of the least distance; a greater distance only moves the parts further apart.
import type { HallPart } from '../../certify/hall.js';
import { clearance } from '../../gadgets/ports.js';
import { hull } from '../../gadgets/pose.js';
import { boundsOf, type Box, type GridPoint } from '../../geometry/polygon.js';
import { visibilityRegion } from '../../geometry/sight/visibility.js';
import { vertexFinder } from '../../geometry/vertex-finder.js';
import { mouthOf } from '../../reduction/hall/layout.js';
import { hallOf, LEAST_HALL_DISTANCE, reduceToHall } from '../../reduction/hall/reduction.js';
import { figureOf, type Look, type Sketch } from '../gadget/figure.js';
import { pathsFor, shortPathMarks } from '../gadget/short-paths.js';
import { floorMarks } from '../scene/floor.js';
import { shaded } from '../scene/marks.js';
import { ringsOf, wallMark } from '../scene/outlines.js';
import { COLOURS } from '../scene/palette.js';
import { pointMark } from '../scene/points.js';
import { grown } from '../scene/projection.js';
import type { Figure, Gauge, Mark } from '../scene/scene.js';
import { panelOf } from '../scene/stages.js';
import { storyOf } from '../scene/story.js';

const cornersOf = ([x0, y0, x1, y1]: Box): GridPoint[] => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

export function factFigures(look: Look): Record<HallPart, Figure> {
  const instance = reduceToHall(
    {
      variables: 2,
      clauses: [
        [1, -2],
        [1, 2],
      ],
    },
    LEAST_HALL_DISTANCE,
  );
  const { polygon } = instance;
  const { rows, columns } = hallOf(instance.provenance)!;
  const vertexAt = vertexFinder(polygon);
  const points = Array.from(polygon.xs, (x, vertex): GridPoint => [x, polygon.ys[vertex]]);

  const sketch =
    (caption: string, box: Box, shading: Mark[], above: (gauge: Gauge) => Mark[]): Sketch =>
    (gauge) => {
      const floor = floorMarks(instance).map((mark) => ({ ...mark, legend: undefined }));
      const marks = [...floor, ...shading, wallMark(ringsOf(polygon), gauge), ...above(gauge)];
      return { window: grown(box, 1.2), pixel: gauge.pixel, scale: 1, marks, caption };
    };
  const seenBy = (caption: string, target: Box): Sketch => {
    const viewers = points.filter((_, vertex) =>
      visibilityRegion(polygon, vertex).some((box) => clearance(box, target) < 0),
    );
    const box = hull([target, ...viewers.map(([x, y]): Box => [x, y, x, y])]);
    const need = shaded('needs', target, COLOURS.mustSee, 'must be seen');
    return sketch(caption, box, [need], (gauge) => [pointMark('viewer', viewers.flat(), gauge, 'viewer')]);
  };
  /** The longest path from a corner of one box to a corner of the other. */
  const apart = (one: Box, other: Box, what: string): Sketch => {
    const pairs = cornersOf(one).flatMap((a) => cornersOf(other).map((b) => [a, b] as const));
    const [longest] = pathsFor(
      polygon,
      pairs.filter(([a, b]) => vertexAt(...a) !== vertexAt(...b)),
    );
    const ends = [...cornersOf(one), ...cornersOf(other)];
    return sketch(`${what} within ${longest.length}`, hull([one, other]), [], (gauge) => {
      const { lines, lengths } = shortPathMarks([longest], ends, 1, gauge, 'path between the furthest two');
      return [...lines, pointMark('viewer', ends.flat(), gauge), ...lengths];
    });
  };
  const assigned =
    (caption: string, assignment: boolean[], box: Box, labels: boolean): Sketch =>
    (gauge) => {
      const frame = { window: grown(box, labels ? 34 * gauge.pixel : 1.2), gauge, glance: gauge };
      return {
        ...panelOf(instance, 'polygon', { ...storyOf(instance, undefined, assignment), labels }, frame),
        caption,
      };
    };

  const [first, second] = rows[0].positive;
  const { notch, dummy } = columns[0];
  const aroundSwitch = hull([
    rows[1].switch,
    rows[1].negative[0].body,
    rows[1].switch.with(3, rows[1].switch[3] + 2),
  ] as Box[]);
  const whole = (caption: string, assignment: boolean[]): Sketch =>
    assigned(caption, assignment, boundsOf(polygon), look.labels ?? true);
  const figure = (title: string, least: number, most: number, sketches: Sketch[]): Figure =>
    figureOf(title, [{ sketches, least, most }], 1, look);
  return {
    switch: figure('A switch holds at most one guard', 14, 30, [
      apart(rows[1].switch, rows[1].switch, 'its corners are'),
      assigned('true: on its top side', [true, true], aroundSwitch, false),
      assigned('false: on its bottom side', [true, false], aroundSwitch, false),
    ]),
    hook: figure('A guard on an outer corner of a hook needs one on the hook or switch before it', 20, 30, [
      apart(mouthOf(first), first.body, 'mouth and outer corners are'),
      seenBy('the viewers of a mouth', mouthOf(second)),
    ]),
    notch: figure("A notch needs a guard on one of its clause's hooks", 11, 16, [
      seenBy('the viewers of a dummy', dummy),
      apart(dummy, notch, 'dummy and notch are'),
      seenBy('the viewers of a notch', notch),
    ]),
    steps: figure('With the steps, the guards of an assignment see all but the violated clauses', 6, 10, [
      whole('both clauses hold', [true, false]),
      whole('C₂ is violated', [false, false]),
    ]),
  };
}
