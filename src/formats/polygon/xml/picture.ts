// Which walls a drawing shows. The lines through all corners cut the page into cells, and the shapes are painted onto
// those in order. A side of a cell is a wall if the colour changes there, or if an outline on it can be seen.
//
//     +-----+     +-----+        +-----+     +-----+
//     |#####+-----+#####|        |     +-----+     |      Three shapes of one colour
//     |#####|#####|#####|   ->   |                 |      show one ring.
//     |#####+-----+#####|        |     +-----+     |
//     +-----+     +-----+        +-----+     +-----+
//
// A ring that is wall all round stays as it was drawn. The other walls are traced anew.
import { boundaryOf, describePoint } from '../../../geometry/polygon.js';
import type { RingPoints } from '../../../geometry/rings.js';
import { partsOfBoxes } from '../../../geometry/union.js';
import { counted } from '../../../support/counted.js';
import { InputError, type Warn } from '../../../support/errors.js';

const MAX_CELLS = 16e6;
const MAX_PAINTED_CELLS = 1e8;
const [OPEN, WALL, TAKEN] = [0, 1, 2];

export interface Colour {
  /** The same for colours that look the same. */
  readonly name: string;
  readonly isOpaque: boolean;
}

export const WHITE: Colour = { name: '255,255,255', isOpaque: true };
export const BLACK: Colour = { name: '0,0,0', isOpaque: true };

export interface Paint {
  readonly fill?: Colour;
  readonly stroke?: Colour;
  readonly isEvenOdd?: boolean;
  /** Set if the file states no paint, so that the shape is mere geometry. */
  readonly isBare?: boolean;
}

export interface Picture {
  /** If the file states it. */
  readonly paper?: Colour;
  /** From the bottom up. Each has so many of the rings. */
  readonly layers: readonly { readonly rings: number; readonly paint: Paint }[];
}

/** The x and y of each corner. */
type Ring = Float64Array | number[];

export function visibleRings(drawn: RingPoints, { paper, layers }: Picture, warn: Warn): RingPoints {
  const { points, starts } = drawn;
  const rings = starts.slice(1).map((end, ring) => points.subarray(2 * starts[ring], 2 * end));
  // The check of the polygon will name the slanted edge.
  if (rings.some(isSlanted)) return drawn;
  let first = 0;
  const shapes = layers.map(({ rings: count, paint }) => ({ rings: rings.slice(first, (first += count)), paint }));
  const canvas = Canvas.of(points, shapes, paper ?? WHITE);
  if (!canvas) {
    if (shapes.length > 1) warn('the drawing is too large to find which shapes hide others, so every ring counts');
    return joined(withoutCopies(rings), drawn);
  }

  const hidden = rings.filter((ring) => !canvas.hasSide(ring, WALL));
  const whole = rings.filter((ring) => canvas.take(ring));
  const traced = canvas.traceWalls((x, y) => describePoint(x, y, drawn));
  if (traced.length > 0 || hidden.length === 0) return joined([...whole, ...traced], drawn);

  // Shapes of one colour, or of none, can only be meant as outlines.
  const looks = new Set(layers.flatMap(({ paint }) => [paint.fill?.name, paint.stroke?.name]).filter(Boolean));
  const countsAll = layers.every(({ paint }) => paint.isBare) || (whole.length === 0 && looks.size === 1);
  const placeOf = (ring: Ring): string => describePoint(ring[0], ring[1], drawn);
  const which = `${counted(hidden.length, 'ring')} that cannot be seen, as at ${placeOf(hidden[0])}`;
  if (countsAll) {
    warn(`read ${which}, since the shapes have no colours to tell them apart`);
    return joined(withoutCopies(rings), drawn);
  }
  if (whole.length === 0) throw new InputError(`the drawing shows no wall, but has ${which}`);

  // A page without a colour is white in some viewers and not in others, where a white floor shows.
  const floor = paper || shapes[0].paint.fill?.name !== WHITE.name ? undefined : shapes[0].rings[0];
  const isAround = (times: number): boolean => {
    const extent = extentOf(floor!);
    return whole.map(extentOf).every((own) =>
      own.every(([least, most], axis) => {
        const [low, high] = extent[axis];
        return low < least && most < high && high - low > times * (most - least);
      }),
    );
  };
  if (floor && hidden.includes(floor) && isAround(1)) {
    if (floor.length > 8) return joined(withoutCopies([...shapes[0].rings, ...whole]), drawn);
    if (isAround(2)) {
      throw new InputError(
        `the white rectangle at ${placeOf(floor)} may be a room or a background; give it an outline, or remove it`,
      );
    }
  }
  warn(`ignored ${which}`);
  return joined(whole, drawn);
}

/** The least and the greatest x, and the same of y. */
function extentOf(ring: Float64Array): number[][] {
  return [0, 1]
    .map((axis) => ring.filter((_, at) => at % 2 === axis).sort())
    .map((values) => [values[0], values.at(-1)!]);
}

function isSlanted(ring: Ring): boolean {
  return ring.some((x, at) => at % 2 === 0 && x !== ring.at(at - 2) && ring[at + 1] !== ring.at(at - 1));
}

/** A filled shape and its outline are often two copies of one ring. */
function withoutCopies(rings: Float64Array[]): Float64Array[] {
  const keyOf = (ring: Float64Array): string =>
    Array.from({ length: ring.length / 2 }, (_, corner) => `${ring[2 * corner]},${ring[2 * corner + 1]}`)
      .toSorted()
      .join(' ');
  return [...new Map(rings.map((ring) => [keyOf(ring), ring])).values()];
}

function joined(rings: readonly Ring[], grid: RingPoints): RingPoints {
  const starts = [0];
  for (const ring of rings) starts.push(starts.at(-1)! + ring.length / 2);
  const points = new Float64Array(2 * starts.at(-1)!);
  for (const [index, ring] of rings.entries()) points.set(ring, 2 * starts[index]);
  return { ...grid, points, starts };
}

interface Shape {
  readonly rings: readonly Ring[];
  readonly paint: Paint;
}

/** How a cell looks, and the last shape that hid all below it there. */
interface Look {
  readonly colour: string;
  readonly coveredBy: number;
}

/**
 * Cell `c` lies to the upper right of the crossing `c` of two lines, and its left and lower sides are `2c` and `2c + 1`.
 * Lines are counted from 1, which leaves a blank margin.
 */
class Canvas {
  private readonly width: number;
  private readonly cells: Int32Array;
  private readonly sides: Uint8Array;
  private readonly looks: Look[];

  /** The painted canvas, unless that would be too much work. */
  static of(points: Float64Array, shapes: readonly Shape[], paper: Colour): Canvas | undefined {
    const lines = [0, 1].map((axis) => Float64Array.from(new Set(points.filter((_, at) => at % 2 === axis))).sort());
    if (lines[0].length * lines[1].length > MAX_CELLS) return undefined;
    const canvas = new Canvas(lines, paper);
    const spans = shapes.map(({ rings }) => canvas.spanOf(rings));
    const painted = spans.reduce((sum, [x0, y0, x1, y1]) => sum + (x1 - x0) * (y1 - y0), 0);
    if (painted > MAX_PAINTED_CELLS) return undefined;
    for (const [order, shape] of shapes.entries()) canvas.fill(shape, order, spans[order]);
    canvas.findWalls(shapes);
    return canvas;
  }

  private readonly lineAt: Map<number, number>[];

  private constructor(
    private readonly lines: readonly Float64Array[],
    paper: Colour,
  ) {
    this.lineAt = lines.map((values) => new Map(Array.from(values, (value, index) => [value, index + 1])));
    this.width = lines[0].length + 1;
    this.cells = new Int32Array(this.width * (lines[1].length + 1));
    this.sides = new Uint8Array(2 * this.cells.length);
    this.looks = [{ colour: paper.name, coveredBy: -1 }];
  }

  hasSide(ring: Ring, state: number): boolean {
    let found = false;
    this.eachSide(ring, (side) => (found ||= this.sides[side] === state));
    return found;
  }

  /** Takes the ring's walls away, if it has nothing else and no other ring has taken any. */
  take(ring: Ring): boolean {
    if (this.hasSide(ring, OPEN) || this.hasSide(ring, TAKEN)) return false;
    this.eachSide(ring, (side) => (this.sides[side] = TAKEN));
    return true;
  }

  /** The walls that are left must close up. Then every other stretch of a row between them is inside. */
  traceWalls(describe: (x: number, y: number) => string): Ring[] {
    const { width, lines, sides } = this;
    const has = (side: number): number => Number(sides[side] === WALL);
    const boxes: number[] = [];
    for (let y = 1; y <= lines[1].length; y++) {
      for (let x = 1, cell = y * width + 1; x < width; x++, cell++) {
        const walls = has(2 * cell) + has(2 * cell + 1) + has(2 * (cell - width)) + has(2 * cell - 1);
        if (walls % 2 === 1) {
          throw new InputError(
            `a wall ends or branches at ${describe(lines[0][x - 1], lines[1][y - 1])}, where shapes meet or overlap; ` +
              'shapes merge only if they have one colour and no outline',
          );
        }
        if (has(2 * cell)) boxes.push(lines[0][x - 1], lines[1][boxes.length % 4 === 0 ? y - 1 : y]);
      }
    }
    if (boxes.length === 0) return [];
    return partsOfBoxes(boxes)
      .map(boundaryOf)
      .flatMap(({ xs, ys, ringStarts }) =>
        Array.from(ringStarts.subarray(1), (end, ring) =>
          Array.from(xs.subarray(ringStarts[ring], end)).flatMap((x, corner) => [x, ys[ringStarts[ring] + corner]]),
        ),
      );
  }

  private spanOf(rings: readonly Ring[]): number[] {
    const span = [Infinity, Infinity, 0, 0];
    for (const ring of rings) {
      for (const [at, value] of ring.entries()) {
        const axis = at % 2;
        span[axis] = Math.min(span[axis], this.lineAt[axis].get(value)!);
        span[axis + 2] = Math.max(span[axis + 2], this.lineAt[axis].get(value)!);
      }
    }
    return span;
  }

  private fill({ rings, paint: { fill, isEvenOdd } }: Shape, order: number, [x0, y0, x1, y1]: number[]): void {
    if (!fill) return;
    const { width, cells, looks } = this;
    const turns = new Map<number, number>();
    for (const ring of rings)
      this.eachSide(ring, (side, way) => side % 2 === 0 && turns.set(side, (turns.get(side) ?? 0) + way));
    const over = new Map<number, number>();
    const lookOver = (below: number): number => {
      const { colour, coveredBy } = looks[below];
      const mixed = colour === fill.name ? colour : `mixed ${looks.length}`;
      if (!over.has(below)) over.set(below, looks.push({ colour: mixed, coveredBy }) - 1);
      return over.get(below)!;
    };
    const opaque = looks.push({ colour: fill.name, coveredBy: order }) - 1;
    for (let y = y0; y < y1; y++) {
      let winding = 0;
      for (let cell = y * width + x0; cell < y * width + x1; cell++) {
        winding += turns.get(2 * cell) ?? 0;
        if (isEvenOdd ? winding % 2 : winding) cells[cell] = fill.isOpaque ? opaque : lookOver(cells[cell]);
      }
    }
  }

  /** Only a side on some ring can be a wall. */
  private findWalls(shapes: readonly Shape[]): void {
    const { width, cells, looks, sides } = this;
    for (const [order, { rings, paint }] of shapes.entries()) {
      const judge = (side: number): void => {
        const cell = side >> 1;
        const [one, other] = [looks[cells[cell]], looks[cells[cell - (side % 2 === 0 ? 1 : width)]]];
        const isCovered = one.coveredBy > order && other.coveredBy > order;
        const showsStroke = paint.stroke && paint.stroke.name !== one.colour && !isCovered;
        if (one.colour !== other.colour || showsStroke) sides[side] = WALL;
      };
      for (const ring of rings) this.eachSide(ring, judge);
    }
  }

  /** `way` is 1 where the ring runs up or to the right, and -1 elsewhere. */
  private eachSide(ring: Ring, visit: (side: number, way: number) => unknown): void {
    const { width, lineAt } = this;
    const crossing = (at: number): number => lineAt[1].get(ring.at(at + 1)!)! * width + lineAt[0].get(ring.at(at)!)!;
    for (let at = 0; at < ring.length; at += 2) {
      const [from, to] = [crossing(at - 2), crossing(at)];
      const isUpright = ring.at(at - 2) === ring[at];
      for (let cell = Math.min(from, to); cell < Math.max(from, to); cell += isUpright ? width : 1) {
        visit(2 * cell + (isUpright ? 0 : 1), Math.sign(to - from));
      }
    }
  }
}
