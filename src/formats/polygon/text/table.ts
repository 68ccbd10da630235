// A point on each line: `x y`, CSV as any spreadsheet saves it, and the .environment files of VisiLibity.
import Papa from 'papaparse';
import type { Polygon } from '../../../geometry/polygon.js';
import { InputError, placed, within } from '../../../support/errors.js';
import { quote } from '../../../support/quote.js';
import { Scanner } from '../../scanner.js';
import type { Sample } from '../sample.js';
import type { Sketch } from '../sketch.js';
import { readGeometries } from '../wkt.js';
import { isNumber, layoutOf, SPACES, type Layout } from './table-layout.js';

const COMMENT = '#';
/** A spreadsheet's errors, such as #DIV/0! and #N/A, are no comments. */
const COMMENT_LINE = /^[ \t]*(#(?![A-Z/0]+[!?]|N\/?[AV]\b)|\/\/|%).*/gm;
const TOTAL = /^(total|sum|summe|gesamt)\b/i;
const SAMPLE_ROWS = 500;

export function readTable({ scanner }: Sample, sketch: Sketch): Polygon {
  return readPoints(scanner.whole(), sketch, false);
}

/** The outer ring and then the holes, with comments between them. */
export function readEnvironment({ scanner }: Sample, sketch: Sketch): Polygon {
  return readPoints(scanner.whole(), sketch, true);
}

function readPoints(whole: string, sketch: Sketch, commentsEndRings: boolean): Polygon {
  const text = whole.replaceAll(COMMENT_LINE, COMMENT).replaceAll(/(?<=\d[ \t]{1,20})(#|\/\/) .*/g, '');
  const layout = layoutOf((separator) => {
    const rows: string[][] = [];
    eachRow(text.slice(0, 1e5), separator, (cells) => rows.push(cells));
    return rows.slice(0, SAMPLE_ROWS);
  });

  const rings = new RingCutter(sketch);
  const skipped: string[] = [];
  eachRow(text, layout.separator, (cells, line, unclosed) => {
    try {
      if (unclosed) throw new InputError('a quotation mark is not closed');
      if (line <= layout.header + 1) return;
      if (cells.every((cell) => cell === '')) return rings.addBlank();
      if (cells[0] === COMMENT) return commentsEndRings ? rings.end() : rings.addBlank(Infinity);
      if (layout.wkt !== undefined) return readCell(cells[layout.wkt] ?? '', sketch);
      const point = pointIn(cells, layout);
      if (point) return rings.addPoint(point, layout.labels.map((column) => cells[column]).join('\n'));
      rings.addBlank(Infinity);
      if (!/^nan$/i.test(cells[layout.x])) skipped.push(`line ${line}, ${quote(cells.join(' ').trim())}`);
    } catch (error) {
      throw placed(`line ${line}`, error);
    }
  });
  rings.end();
  if (skipped.length > 0) {
    sketch.warn(
      `skipped ${skipped[0]}${skipped.length > 1 ? `, and ${skipped.length - 1} more` : ''}: it has no point`,
    );
  }
  return layout.wkt === undefined ? sketch.nested() : sketch.marked();
}

function eachRow(
  text: string,
  separator: string,
  visit: (cells: string[], line: number, unclosed: boolean) => void,
): void {
  const spaced = separator === SPACES;
  const prepared = spaced ? text.replaceAll(/^[^\S\n]+/gm, '').replaceAll(/[^\S\n]+/g, ' ') : text;
  let line = 1;
  Papa.parse<string[]>(prepared, {
    delimiter: separator,
    newline: '\n',
    step({ data, errors }) {
      visit(
        data.map((cell) => cell.trim()),
        line,
        errors.length > 0,
      );
      line += data.join('').split('\n').length;
    },
  });
}

/** A total, or a row with no number for x or y, is a caption. A row with a number for just one is a mistake. */
function pointIn(cells: string[], { x, y, width, spell }: Layout): [string, string] | undefined {
  const point = [cells[x] ?? '', cells[y] ?? ''];
  if (!point.some(isNumber) || TOTAL.test(cells[0])) return undefined;
  const wrong = point.findIndex((cell) => !isNumber(cell));
  if (wrong >= 0) throw new InputError(`expected a number for ${'xy'[wrong]}, but found ${quote(point[wrong])}`);
  if (cells.slice(width).some(isNumber)) {
    throw new InputError(`expected ${width} columns, but found more; a decimal comma needs quotes or semicolons`);
  }
  return [spell(point[0]), spell(point[1])];
}

function readCell(cell: string, sketch: Sketch): void {
  if (cell !== '') within('in its WKT', () => readGeometries(new Scanner(new TextEncoder().encode(cell)), sketch));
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

  addBlank(lines = 1): void {
    this.blanks += lines;
  }

  addPoint(point: [string, string], label: string): void {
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
