import { findClosePair } from './spacing.js';
import { findThickSpot } from './thin.js';
import { fromGrid, type Exact } from '../exact.js';
import { findDependentCorridors } from './independence.js';
import { recoverOffice } from './office.js';
import { boundsOf, pointAt, touchingPoints, type Box, type Point, type Polygon } from '../polygon.js';

/** A rectangle in exact coordinates. */
export type Rectangle = [x0: Exact, y0: Exact, x1: Exact, y1: Exact];

/** The classes that a polygon belongs to, with evidence against those that it does not. It is plain JSON. */
export interface Classification {
  readonly vertices: number;
  readonly holes: number;
  /** How many vertices are points where rings touch, if any are. */
  readonly touchingPoints?: number;
  readonly bounds: Rectangle;
  /** Every coordinate is an integer. */
  readonly integer: boolean;
  /** It is made of rectangular rooms, joined by straight corridors that are narrower than the rooms. */
  readonly officeLike: boolean;
  readonly rooms?: number;
  readonly corridors?: number;
  readonly whyNotOfficeLike?: string;
  /** It is office-like, and no vertex of one corridor sees all of another. */
  readonly independent: boolean;
  readonly dependentCorridors?: [Rectangle, Rectangle];
  /** It is a union of unit squares from one grid, which need not be the integer grid. */
  readonly polyomino: boolean;
  /** No axis-parallel 2×2 square fits inside. */
  readonly thin: boolean;
  readonly thickSquare?: Rectangle;
  /** Any two vertices are at least 1 apart in L1 distance, even through a wall. */
  readonly unitSpaced: boolean;
  readonly closeVertices?: [Point, Point];
}

/**
 * Says what kind of polygon this is, from its boundary alone, in near-linear time.
 *
 * @example
 * ```js
 * import { classify, ratioOffice } from 'dispersive-agp';
 *
 * const { officeLike, rooms, corridors, independent } = classify(ratioOffice(3).polygon);
 * console.log(officeLike, rooms, corridors, independent); // true 3 6 false
 * ```
 */
export function classify(polygon: Polygon): Classification {
  const { xs, ys, ringStarts, scale } = polygon;
  const exact = (box: Box): Rectangle => box.map((steps) => fromGrid(steps, scale)) as Rectangle;
  const polyomino = isPolyomino(polygon);
  const { office, reason } = recoverOffice(polygon);
  const dependent = office && findDependentCorridors(office);
  const square = findThickSpot(polygon);
  const close = polyomino ? undefined : findClosePair(polygon);
  return {
    vertices: xs.length,
    holes: ringStarts.length - 2,
    ...(polygon.ringVertices && { touchingPoints: touchingPoints(polygon).length }),
    bounds: exact(boundsOf(polygon)),
    integer: polyomino && xs[0] % scale === 0 && ys[0] % scale === 0,
    officeLike: office !== undefined,
    ...(office
      ? { rooms: office.rooms.length / 4, corridors: office.corridors.length / 4 }
      : { whyNotOfficeLike: reason }),
    independent: office !== undefined && !dependent,
    ...(dependent && { dependentCorridors: [exact(dependent[0]), exact(dependent[1])] }),
    polyomino,
    thin: !square,
    ...(square && { thickSquare: exact(square) }),
    unitSpaced: !close,
    ...(close && { closeVertices: [pointAt(polygon, close[0]), pointAt(polygon, close[1])] }),
  };
}

/** Whether a translation makes every coordinate an integer. */
export function isPolyomino({ xs, ys, scale }: Polygon): boolean {
  return scale === 1 || [xs, ys].every((values) => values.every((value) => (value - values[0]) % scale === 0));
}
