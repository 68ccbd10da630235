// Where the parts of a tower stand. reduction.ts says what they are for.
//
//                 +------●  attic, with its far corner
//                 ++ +---+
//                  | |      column
//      warden ●=+--+ +--------+
//               |             |
//         ●=====|  o          |         ●  a post, on the back wall of its closet
//               |             |====●    =  the closet's corridor
//               |    o        |         o  a spot
//               +-------------●
//
// Stored towers hold only their formula, so these coordinates and the schedule are part of the instance format.
import { grown, hull } from '../../geometry/box.js';
import type { Box, FloorPlan, GridPoint } from '../../geometry/polygon.js';
import type { Part } from '../parts.js';
import type { Column, PlannedSpot, Schedule } from './schedule.js';

/** A closet's guard is within this of its post, and so a column's guard is within this of a spot. */
export const SLACK = 3;
const COLUMN_PITCH = 6;
const COLUMN_WIDTH = 2;

export interface Spot extends PlannedSpot {
  readonly at: GridPoint;
}

/** A corridor from the main room, the room at its end, and where that room's guard stands. */
export interface Annex {
  readonly corridor: Box;
  readonly room: Box;
  readonly post: GridPoint;
}

/** The floor between two successive spots, or between an outermost one and an end of the main room. */
export interface Band {
  readonly from: GridPoint;
  readonly to: GridPoint;
  readonly closets: readonly [left: Annex, right: Annex];
}

export interface Tower {
  readonly distance: number;
  readonly room: Box;
  /** From left to right. The room of each is its attic. */
  readonly columns: readonly (Column & Annex)[];
  /** These two go from the bottom up. */
  readonly spots: readonly Spot[];
  readonly bands: readonly Band[];
  readonly warden: Annex;
}

export function layOutTower(schedule: Schedule): Tower {
  const leftOf = (column: number): number => COLUMN_PITCH * (column + 1);
  const width = leftOf(schedule.columns.length);
  const distance = 2 * width + 16;

  let level = 0;
  const spots = schedule.spots.map((spot, index): Spot => {
    level += spot.excludesLast ? distance / 2 : distance;
    // No two spots in a row have the same x, so the corridors of a band are not in line.
    return { ...spot, at: [leftOf(spot.column) + COLUMN_WIDTH * (index % 2), level] };
  });
  const eaves = level + distance;
  const ceiling = eaves + 2;

  const leftCloset = (x: number, y: number): Annex => ({
    corridor: [x + 1, y, 0, y + 1],
    room: [x, y - 1, x + 1, y + 2],
    post: [x, y],
  });
  const rightCloset = (x: number, y: number): Annex => ({
    corridor: [width, y, x - 1, y + 1],
    room: [x - 1, y - 1, x, y + 2],
    post: [x, y],
  });
  const path: GridPoint[] = [[width, 0], ...spots.map(({ at }) => at), [0, eaves]];
  const bands = path.slice(1).map((to, index): Band => {
    const from = path[index];
    // On each side, one point is exactly the distance from both ends.
    const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    const reach = distance - (to[1] - from[1]) / 2;
    const skew = (to[0] - from[0]) / 2;
    return { from, to, closets: [leftCloset(x - reach, y + skew), rightCloset(x + reach, y - skew)] };
  });

  const warden = leftCloset(-2, eaves);
  const columns = schedule.columns.map((column, index): Column & Annex => {
    const x = leftOf(index);
    const far = x + COLUMN_PITCH;
    const top = eaves + distance - (far - warden.post[0]);
    const corridor: Box = [x, ceiling, x + COLUMN_WIDTH, top - 1];
    return { ...column, corridor, room: [x - 1, top - 1, far, top], post: [far, top] };
  });
  return { distance, room: [0, 0, width, ceiling], columns, spots, bands, warden };
}

export function closetsOf({ bands, warden }: Tower): Annex[] {
  return [...bands.flatMap(({ closets }) => closets), warden];
}

export function annexesOf(tower: Tower): Annex[] {
  return [...closetsOf(tower), ...tower.columns];
}

export function floorPlanOf(tower: Tower): FloorPlan {
  const annexes = annexesOf(tower);
  const rooms = new Float64Array(4 * (annexes.length + 1));
  const corridors = new Float64Array(4 * annexes.length);
  rooms.set(tower.room);
  annexes.forEach(({ room, corridor }, index) => {
    rooms.set(room, 4 * (index + 1));
    corridors.set(corridor, 4 * index);
  });
  return { rooms, corridors };
}

export function towerParts({ columns, spots, warden }: Tower): Part[] {
  const inCeiling = columns.map(({ clause, variable, corridor, room }): Part => ({
    ...(clause ? { kind: 'column', clause } : { kind: 'link', variable }),
    box: hull([corridor, room]),
    pieces: [corridor, room],
  }));
  const inRoom = spots.map(({ literal, column, at }): Part => {
    const { clause } = columns[column];
    const box = grown([...at, ...at], SLACK);
    return { kind: 'spot', variable: Math.abs(literal), negated: literal < 0, ...(clause && { clause }), box };
  });
  return [...inCeiling, ...inRoom, { kind: 'warden', box: warden.room }];
}
