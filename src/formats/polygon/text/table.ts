// A point on each line: `x y`, CSV as any spreadsheet saves it, and the .environment files of VisiLibity.
import type { Polygon } from '../../../geometry/polygon.js';
import { within } from '../../../support/errors.js';
import { Scanner } from '../../scanner.js';
import type { Sample } from '../sample.js';
import type { Sketch } from '../sketch.js';
import { readGeometries } from '../wkt.js';
import { readRowsOfPoints, type SpelledPoint, type TableHandler } from './table-rows.js';

export function readTable({ scanner }: Sample, sketch: Sketch): Polygon {
  return readPoints(scanner.whole(), sketch, false);
}

/** The outer ring and then the holes, with comments between them. */
export function readEnvironment({ scanner }: Sample, sketch: Sketch): Polygon {
  return readPoints(scanner.whole(), sketch, true);
}

function readPoints(text: string, sketch: Sketch, commentsEndRings: boolean): Polygon {
  const rings = new RingCutter(sketch);
  let hasShapes = false;
  const handler: TableHandler = {
    point: (point, label) => rings.addPoint(point, label),
    gap(kind) {
      if (kind === 'comment' && commentsEndRings) rings.end();
      else rings.addBlank(kind === 'blank' ? 1 : Infinity);
    },
    shape(wkt) {
      hasShapes = true;
      within('in its WKT', () => readGeometries(new Scanner(new TextEncoder().encode(wkt)), sketch));
    },
  };
  readRowsOfPoints(withoutColumnNumbers(text, sketch), handler, sketch.warn);
  rings.end();
  return hasShapes ? sketch.marked() : sketch.nested();
}

/** Without its index, pandas heads a table with `0,1`. That is no point of the ring if it is in line with no next one. */
function withoutColumnNumbers(text: string, { warn }: Sketch): string {
  const [, header, x, y] = /^(0[,;\t ]1)\n(-?[\d.]+)[,;\t ](-?[\d.]+)\n/.exec(text) ?? [];
  if (!header || Math.abs(Number(x)) < 1e-3 || Math.abs(Number(y) - 1) < 1e-3) return text;
  warn(`line 1: took "${header}" for the numbers of the columns`);
  return text.slice(header.length);
}

/**
 * Cuts a list of points into rings. A ring ends where its first point comes again, and where a column that names rings
 * changes. It also ends at a gap, unless the wall plainly runs on across the gap and the ring could not close there.
 */
class RingCutter {
  /** The index of the ring's first point, and how that was written. */
  private start = 0;
  private startSpelling = '';
  private label = '';
  /** Blank lines since the last point, and between the first two points, which is how far apart all of them are. */
  private blanks = 0;
  private spacing = 0;
  private points = 0;

  constructor(private readonly sketch: Sketch) {}

  addBlank(lines: number): void {
    this.blanks += lines;
  }

  addPoint(point: SpelledPoint, label: string): void {
    if (label !== this.label) this.end();
    this.label = label;
    for (const coordinate of point) this.sketch.numbers.push(coordinate);
    const index = this.points;
    if (index === 1 && Number.isFinite(this.blanks)) this.spacing = this.blanks;
    const atGap = this.blanks > this.spacing && index - this.start >= 3;
    if (atGap && (this.inLine(index - 1, this.start) || !this.inLine(index - 1, index))) this.end();
    this.blanks = 0;
    this.points++;

    if (index === this.start) this.startSpelling = point.join(' ');
    else if (index - this.start >= 4 && point.join(' ') === this.startSpelling) this.end();
  }

  end(): void {
    if (this.points > this.start) this.sketch.endRing(this.points);
    this.start = this.points;
  }

  /** Whether two points are on a horizontal or vertical line, give or take the noise of floats. */
  private inLine(one: number, other: number): boolean {
    const { numbers } = this.sketch;
    const [dx, dy] = [0, 1].map((axis) => Math.abs(numbers.at(2 * one + axis) - numbers.at(2 * other + axis)));
    return Math.min(dx, dy) <= 1e-4 * Math.max(dx, dy);
  }
}
