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
import { LEFT, opposite, RIGHT } from '../../support/direction.js';
import { orderBy } from '../../support/order.js';
import { SortedSet } from '../../support/sorted-set.js';
import { ticker, type Tick } from '../../support/stop.js';
import { ringPasses, type Polygon } from '../polygon.js';

export type Side = typeof LEFT | typeof RIGHT;
export const NONE = -1;

/** Where a table with two entries for each place or column keeps the one for a side. */
const slot = (index: number, side: number): number => 2 * index + (side >> 1);

export class Columns {
  count = 0;
  readonly vertexAt: Int32Array;
  readonly placeOf: Int32Array;
  readonly levelAt: Int32Array;
  /** The x coordinate of each place. */
  readonly xAt: Float64Array;
  /** The y coordinate of each level. */
  readonly heights: Float64Array;
  /** By column, as levels. */
  readonly floor: Int32Array;
  readonly ceiling: Int32Array;
  private readonly beside: Int32Array;
  private readonly sideStart: Int32Array;
  private readonly sideEnd: Int32Array;

  /** `byY` lists the vertices by ascending y, and `passes` says how often the rings pass each. */
  constructor(xs: Float64Array, ys: Float64Array, byY: Int32Array, passes: Uint8Array, tick: Tick) {
    const vertices = xs.length;
    tick(vertices);
    this.vertexAt = orderBy(xs, byY);
    this.placeOf = new Int32Array(vertices);
    this.xAt = new Float64Array(vertices);
    for (let place = 0; place < vertices; place++) {
      this.placeOf[this.vertexAt[place]] = place;
      this.xAt[place] = xs[this.vertexAt[place]];
    }

    this.levelAt = new Int32Array(vertices);
    const heights = new Float64Array(vertices);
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
    this.sweep(passes, tick);
  }

  /** The column that touches a vertex on that side, or `NONE`. */
  besideOf(place: number, side: Side): number {
    return this.beside[slot(place, side)];
  }

  /** The first place on a column's side. */
  firstOn(column: number, side: Side): number {
    return this.sideStart[slot(column, side)];
  }

  /** The place after the last one on a column's side. */
  endOn(column: number, side: Side): number {
    return this.sideEnd[slot(column, side)];
  }

  /** The x coordinate of a column's side. */
  x(column: number, side: Side): number {
    return this.xAt[this.firstOn(column, side)];
  }

  /** Whether `column`, which may be `NONE`, reaches across the band. */
  spans(column: number, band: number): boolean {
    return column !== NONE && this.floor[column] <= band && band < this.ceiling[column];
  }

  /** If an edge leads up from this place to the next, the side of it on which the polygon lies. Otherwise `NONE`. */
  insideOfWall(place: number): Side | typeof NONE {
    const left = this.spans(this.besideOf(place, LEFT), this.levelAt[place]);
    const right = this.spans(this.besideOf(place, RIGHT), this.levelAt[place]);
    if (left === right) return NONE;
    return left ? LEFT : RIGHT;
  }

  /** The place after the last one that has the same x as this. */
  lineEnd(place: number): number {
    let end = place + 1;
    while (end < this.xAt.length && this.xAt[end] === this.xAt[place]) end++;
    return end;
  }

  /** The first place on a side that is at `level` or above; the side's end if there is none. */
  firstFrom(column: number, side: Side, level: number): number {
    let low = this.firstOn(column, side);
    for (let high = this.endOn(column, side); low < high;) {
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
    const upper = above < this.endOn(column, side) ? this.besideOf(above, side) : NONE;
    if (this.spans(upper, band)) return upper;
    const lower = above > this.firstOn(column, side) ? this.besideOf(above - 1, side) : NONE;
    return this.spans(lower, band) ? lower : NONE;
  }

  /** Moves a vertical line from left to right, keeping the levels of the horizontal edges that it crosses. */
  private sweep(passes: Uint8Array, tick: Tick): void {
    const { levelAt, floor, ceiling } = this;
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

    for (let first = 0, end = 0; first < levelAt.length; first = end) {
      end = this.lineEnd(first);
      tick(end - first);
      // The columns that touch a vertex on the line end here.
      for (let place = first; place < end; place++) {
        const level = floorUnder(levelAt[place]);
        if (level !== NONE) this.attach(place, standingOn[level], RIGHT);
      }
      // Each vertex ends a horizontal edge or starts one, a touching point does both, and a guard's own vertex neither.
      // Floors and ceilings alternate along the line.
      for (let place = first; place < end; place++) {
        const level = levelAt[place];
        const ended = this.besideOf(place, LEFT);
        if (ended !== NONE) standingOn[floor[ended]] = NONE;
        const passed = passes[this.vertexAt[place]];
        if (passed === 0) continue;
        if (passed === 2) edgeAt[level] = edgeAt[level] === FLOOR ? CEILING : FLOOR;
        else if (edgeAt[level] !== ABSENT) edgeAt[level] = ABSENT;
        else edgeAt[level] = floorUnder(level) === NONE ? FLOOR : CEILING;
        if (passed === 1) crossed.toggle(level);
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
        this.attach(place, standingOn[level], LEFT);
      }
    }
  }

  /** Records that a vertex lies on that side of a column. */
  private attach(place: number, column: number, side: Side): void {
    this.beside[slot(place, opposite(side))] = column;
    if (this.endOn(column, side) === 0) this.sideStart[slot(column, side)] = place;
    this.sideEnd[slot(column, side)] = place + 1;
  }
}

const known = new WeakMap<Polygon, Columns>();

/** The polygon's columns, which are kept for as long as it lives. */
export function columnsOf(polygon: Polygon, tick: Tick = ticker()): Columns {
  const { xs, ys } = polygon;
  const columns = known.get(polygon) ?? new Columns(xs, ys, orderBy(ys), ringPasses(polygon), tick);
  known.set(polygon, columns);
  return columns;
}

/** The columns of the polygon with x and y swapped. */
export function rowsOf(polygon: Polygon, tick: Tick = ticker()): Columns {
  return new Columns(polygon.ys, polygon.xs, columnsOf(polygon, tick).vertexAt, ringPasses(polygon), tick);
}
