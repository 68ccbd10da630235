// r-visibility: two points see each other if the rectangle between them lies in the polygon.
//
// In each quadrant a vertex sees a staircase. It is found by a beam that runs along the vertex's own level from column
// to column, and is cut down by each lower ceiling (or, facing down, each higher floor) until it meets a wall.
import { LEFT, RIGHT } from '../../support/direction.js';
import type { Box, Polygon } from '../polygon.js';
import { columnsOf, type Columns, type Side } from './columns.js';

export interface Quadrant {
  readonly side: Side;
  readonly up: boolean;
}

export const QUADRANTS: readonly Quadrant[] = [
  { side: RIGHT, up: true },
  { side: LEFT, up: true },
  { side: LEFT, up: false },
  { side: RIGHT, up: false },
];

/** Calls `visit` with each column that a vertex sees into and the levels it sees there, until that returns false. */
export function castBeam(
  columns: Columns,
  vertex: number,
  { side, up }: Quadrant,
  visit: (column: number, low: number, high: number) => boolean,
): void {
  const place = columns.placeOf[vertex];
  const level = columns.levelAt[place];
  const band = up ? level : level - 1;
  let low = up ? level : 0;
  let high = up ? columns.heights.length : level;
  let column = columns.besideOf(place, side);
  for (; columns.spans(column, band); column = columns.across(column, side, band)) {
    low = Math.max(low, columns.floor[column]);
    high = Math.min(high, columns.ceiling[column]);
    if (!visit(column, low, high)) return;
  }
}

/**
 * What a vertex sees, as boxes in grid steps that do not overlap. Lines of sight without area are left out:
 * they never help to cover a polygon.
 */
export function visibilityRegion(polygon: Polygon, vertex: number): Box[] {
  const columns = columnsOf(polygon);
  return QUADRANTS.flatMap((quadrant) => {
    const boxes: [...Box][] = [];
    castBeam(columns, vertex, quadrant, (column, low, high) => {
      const [y0, y1] = [columns.heights[low], columns.heights[high]];
      const last = boxes.at(-1);
      if (last?.[1] === y0 && last[3] === y1) last[quadrant.side === LEFT ? 0 : 2] = columns.x(column, quadrant.side);
      else boxes.push([columns.x(column, LEFT), y0, columns.x(column, RIGHT), y1]);
      return true;
    });
    return boxes;
  });
}
