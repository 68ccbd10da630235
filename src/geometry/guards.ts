// A guard is a vertex or any point. Sight and distance are computed between vertices, so each point becomes a vertex
// that no ring passes, on a grid that is fine enough to hold it. All that works for vertex guards then works for it.
import { InputError, within } from '../support/errors.js';
import { indices } from '../support/lists.js';
import { describeExact, formatExact, parseExact, toGrid, type Exact } from './exact.js';
import { GridNumbers } from './grid-numbers.js';
import { pointAt, type Box, type Point, type Polygon } from './polygon.js';
import { scaled } from './rescale.js';
import { columnsOf, NONE } from './sight/columns.js';
import { LEFT, RIGHT } from '../support/direction.js';
import { vertexFinder } from './vertex-finder.js';

/** The index of a vertex, or the exact coordinates of a point. */
export type Guard = number | Point;

export interface Stationed {
  /** It has the same vertices first. If no guard is a point, it is the polygon that was given. */
  readonly polygon: Polygon;
  /** The vertex of each guard. */
  readonly vertices: readonly number[];
  /** How many of its grid steps make one of the given polygon's. */
  readonly fineness: number;
}

export function stationed(polygon: Polygon, guards: readonly Guard[]): Stationed {
  for (const guard of guards) checkGuard(polygon, guard);
  if (guards.every((guard) => typeof guard === 'number')) return { polygon, vertices: guards, fineness: 1 };
  const numbers = new GridNumbers(polygon.scale);
  within('the guards', () =>
    guards.forEach((guard) => pointOf(polygon, guard).forEach((value) => numbers.push(value))),
  );
  const fineness = numbers.scale / polygon.scale;
  const finer = within('the guards', () => scaled({ ...polygon, scale: 1 }, fineness));
  const findVertex = vertexFinder(finer);
  const [xs, ys] = [Array.from(finer.xs), Array.from(finer.ys)];
  const added = new Map<string, number>();
  const vertices = guards.map((_, index) => {
    const [x, y] = [numbers.at(2 * index), numbers.at(2 * index + 1)];
    const known = added.get(`${x} ${y}`) ?? findVertex(x, y);
    if (known >= 0) return known;
    added.set(`${x} ${y}`, xs.length);
    xs.push(x);
    ys.push(y);
    return xs.length - 1;
  });
  const ringVertices = polygon.ringVertices ?? indices(polygon.xs.length);
  const grid = { xs: Float64Array.from(xs), ys: Float64Array.from(ys), scale: numbers.scale };
  return { polygon: { ...polygon, ...grid, ringVertices }, vertices, fineness };
}

/** Whether a guard stands in the polygon or on its walls. */
export function isOnFloor(polygon: Polygon, guard: Guard): boolean {
  const { polygon: finer, vertices } = stationed(polygon, [guard]);
  return !isOutside(finer, vertices[0]);
}

/** Whether a vertex that `stationed` has added lies off the floor. */
export function isOutside(polygon: Polygon, vertex: number): boolean {
  const columns = columnsOf(polygon);
  const place = columns.placeOf[vertex];
  return columns.besideOf(place, LEFT) === NONE && columns.besideOf(place, RIGHT) === NONE;
}

const interned = new WeakMap<Polygon, Map<string, Point>>();

/** The one guard that stands for a place, so that `===` compares guards: the vertex if there is one, or else a point. */
export function canonical(polygon: Polygon, guard: Guard): Guard {
  if (typeof guard === 'number') return guard;
  const stepsOf = (value: Exact): number | undefined =>
    Number.isSafeInteger(value) ? Number(value) * polygon.scale : toGrid(parseExact(value, 'guard'), polygon.scale);
  const [x, y] = guard.map(stepsOf);
  const vertex = x === undefined || y === undefined ? -1 : vertexFinder(polygon)(x, y);
  if (vertex >= 0) return vertex;
  const points = interned.get(polygon) ?? new Map<string, Point>();
  const point = guard.map((value) => formatExact(parseExact(value))) as Point;
  if (!points.has(String(point))) interned.set(polygon, points.set(String(point), point));
  return points.get(String(point))!;
}

/** The first guard that stands on no vertex. */
export function offTheVertices(polygon: Polygon, guards: readonly Guard[]): Point | undefined {
  return guards.find((guard): guard is Point => typeof canonical(polygon, guard) !== 'number');
}

/** In grid steps. Off the grid it is only near enough for a picture. */
export function placeOf({ xs, ys, scale }: Polygon, guard: Guard): [x: number, y: number] {
  if (typeof guard === 'number') return [xs[guard], ys[guard]];
  const [x, y] = guard.map((value) => Number(parseExact(value).mul(scale)));
  return [x, y];
}

/** The same box on the grid of the polygon without its guards. A guard sees all of the inside of a square there, or none. */
export function inWholeSteps([x0, y0, x1, y1]: Box, fineness: number): Box {
  const down = (steps: number): number => (steps - (((steps % fineness) + fineness) % fineness)) / fineness;
  return [down(x0), down(y0), down(x1 + fineness - 1), down(y1 + fineness - 1)];
}

export function pointOf(polygon: Polygon, guard: Guard): Point {
  return typeof guard === 'number' ? pointAt(polygon, guard) : guard;
}

export function describeGuard(polygon: Polygon, guard: Guard): string {
  const [x, y] = pointOf(polygon, guard).map((value) => describeExact(value, polygon));
  return `(${x}, ${y})`;
}

function checkGuard({ xs }: Polygon, guard: Guard): void {
  if (Array.isArray(guard) ? guard.length === 2 : Number.isInteger(guard) && guard >= 0 && guard < xs.length) return;
  if (Array.isArray(guard)) throw new InputError(`a point is [x, y], but found ${JSON.stringify(guard)}`);
  throw new InputError(`a guard is a vertex index from 0 to ${xs.length - 1}, but found ${guard}`);
}
