// A picture, free of any file format: a list of marks, painted in order, with y up.
//
// Marks are first made on the polygon's grid. `layout.ts` crops them, moves them to the page and adds the legend,
// so that each writer has only paths, discs and lines of text to spell. Floats are used freely: nothing is decided here.
import type { Box } from '../../geometry/polygon.js';

/** Colours are `#rrggbb`. */
export interface Style {
  /** What TikZ calls it, in words. The default is the mark's layer. */
  readonly name?: string;
  readonly fill?: string;
  readonly stroke?: string;
  readonly lineWidth?: number;
  readonly dashed?: boolean;
  /** Of the fill only. */
  readonly opacity?: number;
}

export type SymbolShape = 'disc' | 'square' | 'diamond' | 'triangle' | 'cross';

/** The middle of the text's height is at `y`. Indices are written with Unicode's subscript digits. */
export interface Label {
  readonly x: number;
  readonly y: number;
  readonly text: string;
}

/** Coordinates in a row: x and y of each point, or the four numbers of each box. */
export type Flat = ArrayLike<number>;

interface Common {
  /** Groups marks for editing: a class in SVG, a layer in Ipe. */
  readonly layer: string;
  readonly style: Style;
  /** What the legend says of this mark, if any of it is in view. */
  readonly legend?: string;
  /** On a page: how the mark came there from a polygon's grid, on which a unit of length is `scale` steps. */
  readonly source?: Projection & { readonly scale: number };
}

/** The window's lower left corner goes to (x, y), and lengths grow by `zoom`. */
export interface Projection {
  readonly window: Box;
  readonly zoom: number;
  readonly x: number;
  readonly y: number;
}

export interface Boxes extends Common {
  readonly kind: 'boxes';
  readonly boxes: Flat;
}

/** Orthogonal rings. Holes run the other way round. */
export interface Area extends Common {
  readonly kind: 'area';
  readonly rings: readonly Flat[];
}

/** A line that returns to its first point is closed. */
export interface Lines extends Common {
  readonly kind: 'lines';
  readonly lines: readonly Flat[];
}

export interface Symbols extends Common {
  readonly kind: 'symbols';
  readonly shape: SymbolShape;
  readonly radius: number;
  readonly points: Flat;
}

export interface Labels extends Common {
  readonly kind: 'labels';
  readonly size: number;
  readonly align: 'left' | 'centre';
  readonly bold?: boolean;
  readonly labels: readonly Label[];
}

export type Mark = Boxes | Area | Lines | Symbols | Labels;

/** Marks on a page whose lower left corner is the origin. A step is a pixel at the picture's natural size. */
export interface Scene {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Mark[];
}

/** The room that a picture has, in pixels. */
export interface Sheet {
  readonly width: number;
  readonly height: number;
  /** Paper cannot be zoomed into, so all must fit on it and be legible as it is. Any other sheet grows with the detail. */
  readonly fixed?: boolean;
  /** Whether the page takes the whole width, and even a small polygon grows to fit it. */
  readonly filled?: boolean;
  /** The pixels in a unit of length, if that is set. The page then grows with the polygon. */
  readonly scale?: number;
}

/** How any picture is lettered. */
export interface Look {
  /** Printed above the picture. A gadget's picture has one of its own, which `''` leaves out. */
  readonly title?: string;
  /** Both are shown unless false. The sentences above a polygon count as legend, and a gadget's captions as labels. */
  readonly labels?: boolean;
  readonly legend?: boolean;
  /** Writes the rational family's lengths with τ and ε, such as 2 + τ in place of 17/8. */
  readonly symbolic?: boolean;
}

export const SCREEN: Sheet = { width: 840, height: 1000 };

/** A picture that is yet to be laid out, since each file format has its own sheet. */
export type Figure = (sheet: Sheet) => Scene;

/** One whose lettering is also yet to be chosen. */
export type OpenFigure = (sheet: Sheet, look?: Look) => Scene;

/** The two lengths, in grid steps, from which marks take their sizes. */
export interface Gauge {
  /** The width of a typical corridor. */
  readonly unit: number;
  readonly pixel: number;
}

export interface Path {
  readonly points: Flat;
  readonly closed: boolean;
}

/** Dash and gap, in line widths. */
export const DASHES = [3, 2];

/** How far the baseline lies below a label's `y`, in font sizes. */
export const BASELINE = 0.34;

/** In radii. The shapes look about as heavy as the disc. */
export const CORNERS = {
  square: [[-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9]],
  diamond: [[0, -1.3, 1.3, 0, 0, 1.3, -1.3, 0]],
  triangle: [[-1.3, -0.85, 1.3, -0.85, 0, 1.4]],
  cross: [
    [-0.8, -0.8, 0.8, 0.8],
    [-0.8, 0.8, 0.8, -0.8],
  ],
};

export function isDiscs(mark: Mark): mark is Symbols & { shape: 'disc' } {
  return mark.kind === 'symbols' && mark.shape === 'disc';
}

/** The straight-edged paths of a mark. Discs and labels have none. */
export function* pathsOf(mark: Mark): Generator<Path> {
  if (mark.kind === 'boxes') {
    for (let i = 0, b = mark.boxes; i < b.length; i += 4) {
      yield { points: [b[i], b[i + 1], b[i + 2], b[i + 1], b[i + 2], b[i + 3], b[i], b[i + 3]], closed: true };
    }
  } else if (mark.kind === 'area') {
    for (const points of mark.rings) yield { points, closed: true };
  } else if (mark.kind === 'lines') {
    for (const line of mark.lines) {
      const closed = line.length > 4 && line[0] === line[line.length - 2] && line[1] === line[line.length - 1];
      yield { points: closed ? Array.from(line).slice(0, -2) : line, closed };
    }
  } else if (mark.kind === 'symbols' && mark.shape !== 'disc') {
    for (let i = 0; i < mark.points.length; i += 2) {
      for (const corners of CORNERS[mark.shape]) {
        const points = corners.map((offset, k) => mark.points[i + (k & 1)] + offset * mark.radius);
        yield { points, closed: points.length > 4 };
      }
    }
  }
}

export function isEmpty(mark: Mark): boolean {
  if (mark.kind === 'boxes') return mark.boxes.length === 0;
  if (mark.kind === 'area') return mark.rings.length === 0;
  if (mark.kind === 'lines') return mark.lines.length === 0;
  return (mark.kind === 'symbols' ? mark.points : mark.labels).length === 0;
}

const POWERS_OF_TEN = [1, 10, 100, 1000, 10_000];

/** Rounds for printing. */
export function rounded(value: number, places = 2): number {
  const steps = POWERS_OF_TEN[places];
  return Math.round(value * steps) / steps + 0;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
