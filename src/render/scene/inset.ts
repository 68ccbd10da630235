// A shortest path runs along walls, and often along other paths. Each of its steps is moved a little to the side that
// has room, so that it can be seen. No move is made that would take any of it out of the polygon.
//
//     ──●════════●──        ──●────────●──
//                       →     ╚════════╝
import { grown, hull, meet } from '../../geometry/box.js';
import type { Box, GridPoint, Polygon } from '../../geometry/polygon.js';
import { unseenBoxes } from '../../geometry/sight/coverage.js';

/** Its corners, in axis-parallel steps. */
export type Route = readonly GridPoint[];

/** In pixels: from one path to the next, and from a path to the wall. */
const LANE = 5;
const CLEARANCE = 2;
/** In lanes. */
const MOVES = [0, 0.5, -0.5, 1, -1, 2, -2, 3, -3];

const floors = new WeakMap<Polygon, Box[]>();

/** The ends stay level with their vertices. */
export function insetRoutes(polygon: Polygon, routes: readonly Route[], pixel: number): Route[] {
  if (!floors.has(polygon)) floors.set(polygon, [...unseenBoxes(polygon, [])]);
  const taken: Box[] = [];
  return routes.map((route) => {
    const near = grown(hull(stepsOf(route)), 4 * LANE * pixel);
    const floor = floors.get(polygon)!.filter((box) => meet(box, near));
    const moved = inset(straightened(route), floor, taken, pixel);
    taken.push(...stepsOf(moved));
    return moved;
  });
}

export function cornersOf(line: readonly number[]): Route {
  return line.flatMap((x, i): GridPoint[] => (i % 2 === 0 ? [[x, line[i + 1]]] : []));
}

export function stepsOf(route: Route): Box[] {
  return route.slice(1).map((end, i) => hull([route[i], end].map(([x, y]): Box => [x, y, x, y])));
}

function straightened(route: Route): Route {
  const isBetween = (i: number, axis: number): boolean => route[i - 1]?.[axis] === (route[i + 1]?.[axis] ?? NaN);
  return route.filter((_, i) => !isBetween(i, 0) && !isBetween(i, 1));
}

function inset(route: Route, floor: readonly Box[], taken: readonly Box[], pixel: number): Route {
  const corners = route.map((corner): [number, number] => [...corner]);
  for (let i = 1; i < corners.length; i++) {
    const across = route[i - 1][0] === route[i][0] ? 0 : 1;
    const level = route[i][across];
    const around = [i - 2, i - 1, i, i + 1].filter((k) => k in corners);
    const moveTo = (place: number): void => {
      corners[i - 1][across] = place;
      corners[i][across] = place;
    };
    const costOf = (lanes: number): number => {
      moveTo(level + lanes * LANE * pixel);
      const isReversed = around.slice(1).some((k) => direction(corners, k) !== direction(route, k));
      if (isReversed || !stepsOf(around.map((k) => corners[k])).every((step) => isOn(floor, step))) return Infinity;
      const [step] = stepsOf([corners[i - 1], corners[i]]);
      const beside = (pixels: number): Box =>
        step.map((value, k) => (k % 2 === across ? value + pixels * pixel : value)) as unknown as Box;
      const touchesWall = !isOn(floor, beside(-CLEARANCE)) || !isOn(floor, beside(CLEARANCE));
      const lane = hull([beside(-0.9 * LANE), beside(0.9 * LANE)]);
      const shared = taken.filter((other) => other[across] === other[across + 2] && meet(other, lane)).length;
      return 4 * shared + 2 * Number(touchesWall) + Math.abs(Math.abs(lanes) - (lanes === 0 ? 0 : 0.8)) / 2;
    };
    const costs = MOVES.map(costOf);
    moveTo(level + MOVES[costs.indexOf(Math.min(...costs))] * LANE * pixel);
  }
  return corners;
}

/** Of the step that ends at corner `k`. */
function direction(route: Route, k: number): number {
  return Math.sign(route[k][0] - route[k - 1][0] + route[k][1] - route[k - 1][1]);
}

/** Whether the boxes, with their sides, cover a step. */
function isOn(floor: readonly Box[], step: Box): boolean {
  const [along, across] = step[0] === step[2] ? [1, 0] : [0, 1];
  const crossed = floor.filter((box) => box[across] <= step[across] && step[across] <= box[across + 2]);
  let reached = step[along];
  for (const box of crossed.sort((a, b) => a[along] - b[along])) {
    if (box[along] <= reached) reached = Math.max(reached, box[along + 2]);
  }
  return reached >= step[along + 2];
}
