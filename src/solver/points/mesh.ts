// The cells in which columns meet rows, with their sides and corners. Each of these is a *face*. All points of a face
// see the same whole cells, and the points on its border see at least those.
//
//   2 ------- 3      A face is a closed box, which may be flat. It is named by the node at its lower left corner and by
//   |         |      its shape: 4 · node, plus WIDE if it has a width, plus TALL if it has a height.
//   0 ------- 1      Its corners are numbered in the same way: WIDE stands for the right side, and TALL for the top.
import type { Box, Polygon } from '../../geometry/polygon.js';
import { columnsOf, NONE, rowsOf } from '../../geometry/sight/columns.js';
import { DOWN, LEFT, opposite, RIGHT, UP } from '../../support/direction.js';
import { LimitError } from '../../support/errors.js';
import type { Tick } from '../../support/stop.js';
import { isWitness } from '../encoding/witnesses.js';

export const WIDE = 1;
export const TALL = 2;
export const CELL = WIDE | TALL;
export const CORNERS = [0, WIDE, TALL, CELL];

const MAX_NODES = 2_000_000;

const alongOf = (extent: number): number => (extent === WIDE ? RIGHT : UP);

export class Mesh {
  /** By node. */
  readonly xs: number[] = [];
  readonly ys: number[] = [];
  /** Whoever sees these cells sees the whole polygon. */
  readonly witnesses: number[] = [];
  /** Four for each node: the next node in each direction, or `NONE`. */
  private readonly next: number[] = [];
  /** By node: whether it is the lower left corner of a cell. */
  private readonly hasCell: boolean[] = [];
  /** Two for each node: the column that its side to the right crosses, and the row that its side upwards crosses. */
  private readonly strips: number[] = [];
  private readonly nodesByX = new Map<number, Map<number, number>>();

  constructor(polygon: Polygon, tick: Tick) {
    const [columns, rows] = [columnsOf(polygon, tick), rowsOf(polygon, tick)];
    for (let row = 0; row < rows.count; row++) {
      // Start from a vertex on the row's lower side, and cross the row in both directions.
      const place = columns.placeOf[rows.vertexAt[rows.firstOn(row, LEFT)]];
      const band = columns.levelAt[place];
      for (const side of [LEFT, RIGHT] as const) {
        let column = columns.besideOf(place, side);
        for (; columns.spans(column, band); column = columns.across(column, side, band)) {
          const [x0, x1] = [columns.x(column, LEFT), columns.x(column, RIGHT)];
          const cell = this.addCell([x0, rows.x(row, LEFT), x1, rows.x(row, RIGHT)], column, row);
          const walked = { steps: 0 };
          if (isWitness(columns, rows, column, row, band, walked)) this.witnesses.push(cell);
          tick(walked.steps);
        }
      }
    }
  }

  /** Every face is below this number, though not every such number is a face. */
  get faceRange(): number {
    return 4 * this.xs.length;
  }

  step(node: number, direction: number): number {
    return this.next[4 * node + direction];
  }

  /** The node at a corner of a face. */
  cornerOf(face: number, corner: number): number {
    const node = face & corner & WIDE ? this.step(face >> 2, RIGHT) : face >> 2;
    return face & corner & TALL ? this.step(node, UP) : node;
  }

  boxOf(face: number): Box {
    const [low, high] = [face >> 2, this.cornerOf(face, CELL)];
    return [this.xs[low], this.ys[low], this.xs[high], this.ys[high]];
  }

  /** The length of a walk along a face from one of its corners to another. */
  span(face: number, from: number, to: number): number {
    const [a, b] = [this.cornerOf(face, from), this.cornerOf(face, to)];
    return Math.abs(this.xs[a] - this.xs[b]) + Math.abs(this.ys[a] - this.ys[b]);
  }

  /** Whether two faces are both as `WIDE` as one column, or as `TALL` as one row. */
  shareStrip(a: number, b: number, extent: number): boolean {
    const stripOf = (face: number): number => this.strips[2 * (face >> 2) + alongOf(extent)];
    return (a & b & extent) !== 0 && stripOf(a) === stripOf(b);
  }

  /** The face that is this box, or `NONE`. */
  faceAt([x0, y0, x1, y1]: Box): number {
    const node = this.nodesByX.get(x0)?.get(y0) ?? NONE;
    const face = this.faceFrom(node, (x1 > x0 ? WIDE : 0) | (y1 > y0 ? TALL : 0));
    if (face === NONE) return NONE;
    const [, , right, top] = this.boxOf(face);
    return right === x1 && top === y1 ? face : NONE;
  }

  /** The cell beyond a side of this one, or `NONE` at a wall. */
  cellBeside(cell: number, direction: number): number {
    return this.faceFrom(this.step(cell >> 2, direction), CELL);
  }

  /** A cell, its four sides and its four corners. */
  facesOf(cell: number): number[] {
    const [a, b, c, d] = CORNERS.map((corner) => 4 * this.cornerOf(cell, corner));
    return [cell, a + WIDE, c + WIDE, a + TALL, b + TALL, a, b, c, d];
  }

  /** The faces that hold this one, itself included. */
  facesAround(face: number): number[] {
    const node = face >> 2;
    const left = face & WIDE ? NONE : this.step(node, LEFT);
    const below = face & TALL ? NONE : this.step(node, DOWN);
    const starts = [node, left, below, left === NONE || below === NONE ? NONE : this.step(left, DOWN)];
    const around = [];
    for (const corner of CORNERS) {
      for (const shape of CORNERS) {
        const isLargeEnough = ((corner | face) & CELL & ~shape) === 0;
        const found = isLargeEnough ? this.faceFrom(starts[corner], shape) : NONE;
        if (found !== NONE) around.push(found);
      }
    }
    return around;
  }

  private faceFrom(node: number, shape: number): number {
    if (node === NONE) return NONE;
    const exists = shape === CELL ? this.hasCell[node] : shape === 0 || this.step(node, alongOf(shape)) !== NONE;
    return exists ? 4 * node + shape : NONE;
  }

  private addCell([x0, y0, x1, y1]: Box, column: number, row: number): number {
    const [a, b, c, d] = [this.nodeAt(x0, y0), this.nodeAt(x1, y0), this.nodeAt(x0, y1), this.nodeAt(x1, y1)];
    this.join(a, RIGHT, b, column);
    this.join(c, RIGHT, d, column);
    this.join(a, UP, c, row);
    this.join(b, UP, d, row);
    this.hasCell[a] = true;
    return 4 * a + CELL;
  }

  private join(from: number, direction: number, to: number, strip: number): void {
    this.strips[2 * from + direction] = strip;
    this.next[4 * from + direction] = to;
    this.next[4 * to + opposite(direction)] = from;
  }

  private nodeAt(x: number, y: number): number {
    const line = this.nodesByX.get(x) ?? new Map<number, number>();
    const known = line.get(y);
    if (known !== undefined) return known;
    const node = this.xs.length;
    if (node === MAX_NODES)
      throw new LimitError(`the polygon's cells have more than the limit of ${MAX_NODES} corners`);
    this.nodesByX.set(x, line.set(y, node));
    this.xs.push(x);
    this.ys.push(y);
    this.next.push(NONE, NONE, NONE, NONE);
    this.strips.push(NONE, NONE);
    this.hasCell.push(false);
    return node;
  }
}
