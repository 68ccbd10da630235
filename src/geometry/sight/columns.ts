// Cuts the polygon into columns: rectangles that reach from a floor edge up to a ceiling edge.
//
//        +---+
//   +----+   +--+      Each cut starts at a vertex and ends at the first edge it meets, so there are fewer columns
//   |    :   :  |      than vertices. Every vertex lies on a column's left or right side. Visibility and distances
//   +--+ :   :  |      are found by walking from a column to its neighbour at one height.
//      +--------+
//
// Heights are levels: ranks among the distinct y coordinates. Band `b` is the open strip from level `b` to `b + 1`.
// Vertices are named by their place in the order by x, then y, in which those of one side are consecutive.
import { SortedSet } from '../../support/sorted-set.js';
import { orderBy } from '../../support/order.js';
import { touchingPoints, type Polygon } from '../polygon.js';
import { ticker, type Tick } from '../../support/stop.js';

export const LEFT = 0;
export const RIGHT = 1;
export type Side = typeof LEFT | typeof RIGHT;
export const NONE = -1;

export class Columns {
  count = 0;
  readonly vertexAt: Int32Array;
  readonly placeOf: Int32Array;
  readonly levelAt: Int32Array;
  /** The y coordinate of each level. */
  readonly heights: Float64Array;
  /** By column, as levels. */
  readonly floor: Int32Array;
  readonly ceiling: Int32Array;
  /** At `2 * place + side`, the column that touches a vertex on that side, or `NONE`. */
  readonly beside: Int32Array;
  /** At `2 * column + side`, the first place on that side, and the one after the last. */
  readonly sideStart: Int32Array;
  readonly sideEnd: Int32Array;

  /** `byY` lists the vertices by ascending y. */
  constructor(
    private readonly xs: Float64Array,
    ys: Float64Array,
    byY: Int32Array,
    tick: Tick,
    touching: readonly number[] = [],
  ) {
    const vertices = xs.length;
    tick(vertices);
    this.vertexAt = orderBy(xs, byY);
    this.placeOf = new Int32Array(vertices);
    for (let place = 0; place < vertices; place++) this.placeOf[this.vertexAt[place]] = place;

    this.levelAt = new Int32Array(vertices);
    const heights = new Float64Array(vertices / 2);
    let levels = 0;
    for (let i = 0; i < vertices; i++) {
      if (levels === 0 || ys[byY[i]] !== heights[levels - 1]) heights[levels++] = ys[byY[i]];
      this.levelAt[this.placeOf[byY[i]]] = levels - 1;
    }
    this.heights = heights.subarray(0, levels);

    this.floor = new Int32Array(vertices);
    this.ceiling = new Int32Array(vertices);
    this.beside = new Int32Array(2 * vertices).fill(NONE);
    this.sideStart = new Int32Array(2 * vertices);
    this.sideEnd = new Int32Array(2 * vertices);
    const touches = new Uint8Array(vertices);
    for (const vertex of touching) touches[this.placeOf[vertex]] = 1;
    this.sweep(touches, tick);
  }

  /** The column that touches a vertex on that side, or `NONE`. */
  besideOf(place: number, side: Side): number {
    return this.beside[2 * place + side];
  }

  /** The first place on a column's side. */
  firstOn(column: number, side: Side): number {
    return this.sideStart[2 * column + side];
  }

  /** The place after the last one on a column's side. */
  endOn(column: number, side: Side): number {
    return this.sideEnd[2 * column + side];
  }

  /** The x coordinate of a column's side. */
  x(column: number, side: Side): number {
    return this.xs[this.vertexAt[this.sideStart[2 * column + side]]];
  }

  /** Whether `column`, which may be `NONE`, reaches across the band. */
  spans(column: number, band: number): boolean {
    return column !== NONE && this.floor[column] <= band && band < this.ceiling[column];
  }

  /** The first place on a side that is at `level` or above; the side's end if there is none. */
  firstFrom(column: number, side: Side, level: number): number {
    let low = this.sideStart[2 * column + side];
    for (let high = this.sideEnd[2 * column + side]; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.levelAt[middle] < level) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The column that the band enters on leaving `column` through that side, or `NONE` at a wall. */
  across(column: number, side: Side, band: number): number {
    // An opening has a vertex at its upper end or at its lower end.
    const above = this.firstFrom(column, side, band + 1);
    if (above < this.sideEnd[2 * column + side] && this.spans(this.beside[2 * above + side], band)) {
      return this.beside[2 * above + side];
    }
    const below = above - 1;
    if (below >= this.sideStart[2 * column + side] && this.spans(this.beside[2 * below + side], band)) {
      return this.beside[2 * below + side];
    }
    return NONE;
  }

  /** Moves a vertical line from left to right, keeping the levels of the horizontal edges that it crosses. */
  private sweep(touches: Uint8Array, tick: Tick): void {
    const { xs, vertexAt, levelAt, floor, ceiling, beside, sideStart, sideEnd } = this;
    const crossed = new SortedSet(this.heights.length);
    const ABSENT = 0;
    const FLOOR = 1;
    const CEILING = 2;
    const edgeAt = new Uint8Array(this.heights.length);
    const standingOn = new Int32Array(this.heights.length).fill(NONE);
    const floorUnder = (level: number): number => {
      const under = edgeAt[level] === FLOOR ? level : crossed.below(level);
      return under !== NONE && edgeAt[under] === FLOOR ? under : NONE;
    };
    const attach = (place: number, column: number, side: Side): void => {
      beside[2 * place + 1 - side] = column;
      if (sideEnd[2 * column + side] === 0) sideStart[2 * column + side] = place;
      sideEnd[2 * column + side] = place + 1;
    };

    for (let first = 0, end = 0; first < xs.length; first = end) {
      while (end < xs.length && xs[vertexAt[end]] === xs[vertexAt[first]]) end++;
      tick(end - first);
      // The columns that touch a vertex on the line end here.
      for (let place = first; place < end; place++) {
        const level = floorUnder(levelAt[place]);
        if (level !== NONE) attach(place, standingOn[level], RIGHT);
      }
      // Each vertex ends a horizontal edge or starts one, and a touching point does both. Floors and ceilings alternate along the line.
      for (let place = first; place < end; place++) {
        const level = levelAt[place];
        if (beside[2 * place + LEFT] !== NONE) standingOn[floor[beside[2 * place + LEFT]]] = NONE;
        if (touches[place]) {
          edgeAt[level] = edgeAt[level] === FLOOR ? CEILING : FLOOR;
          continue;
        }
        edgeAt[level] = edgeAt[level] !== ABSENT ? ABSENT : floorUnder(level) === NONE ? FLOOR : CEILING;
        crossed.toggle(level);
      }
      // New columns start.
      for (let place = first; place < end; place++) {
        const level = floorUnder(levelAt[place]);
        if (level === NONE) continue;
        if (standingOn[level] === NONE) {
          floor[this.count] = level;
          ceiling[this.count] = crossed.above(level);
          standingOn[level] = this.count++;
        }
        attach(place, standingOn[level], LEFT);
      }
    }
  }
}

const known = new WeakMap<Polygon, Columns>();

/** The polygon's columns, which are kept for as long as it lives. */
export function columnsOf(polygon: Polygon, tick: Tick = ticker()): Columns {
  const { xs, ys } = polygon;
  const columns = known.get(polygon) ?? new Columns(xs, ys, orderBy(ys), tick, touchingPoints(polygon));
  known.set(polygon, columns);
  return columns;
}

/** The columns of the polygon with x and y swapped. */
export function rowsOf(polygon: Polygon, tick: Tick = ticker()): Columns {
  return new Columns(polygon.ys, polygon.xs, columnsOf(polygon, tick).vertexAt, tick, touchingPoints(polygon));
}
