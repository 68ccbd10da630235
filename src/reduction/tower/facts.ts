// Checks the four facts that the tower's proof rests on (see reduction.ts), from the boundary of a small tower that has
// landings of one, two and three spots, with either sign alone.
//
// The facts speak of all points. Each bound in them is a line x, y, x + y or x − y = a whole number, and each cell, side
// and corner that such lines make holds a multiple of 1/4. So it is enough to try those, and doubles hold them exactly.
import type { Cnf } from '../../formula/cnf.js';
import { clearance, hull } from '../../geometry/box.js';
import { inWholeSteps, stationed } from '../../geometry/guards.js';
import { targetsWithin } from '../../geometry/paths/geodesics.js';
import { describeBox, describePoint, type Box, type GridPoint, type Polygon } from '../../geometry/polygon.js';
import { visibilityRegion } from '../../geometry/sight/visibility.js';
import { fact, type Fact } from '../construction.js';
import { closetsOf, layOutTower, SLACK, type Tower } from './layout.js';
import { officeOf } from './reduction.js';
import { scheduleOf } from './schedule.js';

const QUARTER = 1 / 4;
const SAMPLE: Cnf = { variables: 2, clauses: [[1, 2], [1], [-1], [-1]] };

export function sampleTower(): Tower {
  return layOutTower(scheduleOf(SAMPLE));
}

export function factsOf(tower: Tower, polygon = officeOf(tower).polygon): Fact[] {
  return [
    fact('closet', 8, 'holds a guard, within 3 of its post', closetFaults(tower, polygon)),
    fact('band', 16, 'has room for guards only within 3 of its two spots', bandFaults(tower, polygon)),
    fact('attic', 8, 'has no room for a guard that sees into its column', atticFaults(tower, polygon)),
    fact('landing', 0, 'has room for guards on all its spots of one sign, but not of both', landingFaults(tower)),
  ];
}

function* closetFaults(tower: Tower, polygon: Polygon): Generator<string> {
  for (const { room, post } of closetsOf(tower)) {
    const viewers = viewersOfSquare(polygon, room[0], room[1]);
    const reach = walksFrom(polygon, post, viewers, 2 * SLACK);
    const far = firstIn(viewers, (x, y) => reach(x, y) - SLACK - QUARTER);
    if (far) yield `the closet ${describeBox(room, polygon)} may be seen from ${far}, over ${SLACK} from its post`;
  }
}

function* bandFaults({ bands, room, distance, columns, spots }: Tower, polygon: Polygon): Generator<string> {
  for (const { from, to, closets } of bands) {
    const [left, right] = closets.map(({ post }) => walksFrom(polygon, post, room, 2 * distance));
    const freedom = (x: number, y: number): number => Math.min(left(x, y), right(x, y)) - (distance - SLACK);
    const offset = (x: number, y: number): number => Math.min(apart(from, x, y), apart(to, x, y)) - SLACK - QUARTER;
    const stray = firstIn([room[0], from[1], room[2], to[1]], (x, y) => Math.min(freedom(x, y), offset(x, y)));
    if (stray) yield `a guard could stand at ${stray}, which is over ${SLACK} from both ends of its band`;
  }
  for (const [index, { corridor }] of columns.entries()) {
    const others = spots.filter(({ column }) => column !== index).map(({ at }) => at);
    for (const [x, y] of [bands[0].from, ...others, bands.at(-1)!.to]) {
      if (x + SLACK < corridor[0] || corridor[2] < x - SLACK) continue;
      yield `${describePoint(x, y, 1)} is within ${SLACK} of the floor below the column ${describeBox(corridor, polygon)}`;
    }
  }
}

function* atticFaults({ columns, warden, bands, distance }: Tower, polygon: Polygon): Generator<string> {
  const eaves = bands.at(-1)!.to[1];
  for (const { corridor } of columns) {
    const column = `the column ${describeBox(corridor, polygon)}`;
    const [x0, , x1, top] = viewersOfSquare(polygon, corridor[0], corridor[1]);
    if (x0 < corridor[0] || x1 > corridor[2]) yield `${column} is seen from aside`;
    const above: Box = [x0, eaves, x1, top];
    const reach = walksFrom(polygon, warden.post, above, 2 * distance);
    const far = firstIn(above, (x, y) => reach(x, y) - (distance - SLACK - 1) - QUARTER);
    if (far) yield `${far} sees into ${column}, and is over ${distance - SLACK - 1} from the warden's post`;
  }
}

/** The spots stand on open floor, so no wall lies between them. */
function* landingFaults({ spots, distance }: Tower): Generator<string> {
  for (const [index, spot] of spots.entries()) {
    for (const [before, { at }] of spots.slice(0, index).entries()) {
      const length = apart(at, ...spot.at);
      const excludes = spot.excludesLast && before === index - 1;
      if (excludes ? 2 * SLACK < length && length + 2 * SLACK < distance : length >= distance) continue;
      yield `the spots ${describePoint(...at, 1)} and ${describePoint(...spot.at, 1)} are ${length} apart`;
    }
  }
}

function apart([x0, y0]: GridPoint, x: number, y: number): number {
  return Math.abs(x - x0) + Math.abs(y - y0);
}

/** A box round all points that see the unit square with this lower left corner. */
function viewersOfSquare(polygon: Polygon, x: number, y: number): Box {
  return hull(viewFromSquare(polygon, x, y));
}

/** What the middle of that square sees. A view from there has no line without area, which would be left out. */
function viewFromSquare(polygon: Polygon, x: number, y: number): Box[] {
  const { polygon: finer, vertices, fineness } = stationed(polygon, [[x + 1 / 2, y + 1 / 2]]);
  return visibilityRegion(finer, vertices[0]).map((box) => inWholeSteps(box, fineness));
}

/** The length of a walk from a post to each point of a box. It is infinite unless all of the box is floor. */
function walksFrom(polygon: Polygon, post: GridPoint, box: Box, radius: number): (x: number, y: number) => number {
  const isOpen = viewFromSquare(polygon, box[0], box[1]).some((seen) => seen[2] >= box[2] && seen[3] >= box[3]);
  if (!isOpen) return () => Infinity;
  const { polygon: withPost, vertices } = stationed(polygon, [[...post]]);
  const { xs, ys } = withPost;
  const inBox = new Set([...xs.keys()].filter((v) => clearance(box, [xs[v], ys[v], xs[v], ys[v]]) <= 0));
  const [source] = vertices;
  const lengths = inBox.has(source) ? new Map([[source, 0]]) : targetsWithin(withPost, source, inBox, radius);
  const doors: { at: GridPoint; length: number }[] = [];
  const reach = (toX: number, toY: number): number => {
    let least = Infinity;
    for (const { at, length } of doors) least = Math.min(least, length + apart(at, toX, toY));
    return least;
  };
  for (const [vertex, length] of lengths) {
    if (length < reach(xs[vertex], ys[vertex])) doors.push({ at: [xs[vertex], ys[vertex]], length });
  }
  return reach;
}

/** The first multiple of 1/4 in the box where a measure is 0 or more. A step may change that by its length at most. */
function firstIn([x0, y0, x1, y1]: Box, measure: (x: number, y: number) => number): string | undefined {
  for (let y = y0; y <= y1; y += QUARTER) {
    for (let x = x0; x <= x1;) {
      const value = measure(x, y);
      if (value >= 0) return describePoint(4 * x, 4 * y, 4);
      x -= value;
    }
  }
  return undefined;
}
