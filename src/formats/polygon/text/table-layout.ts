// Finds out from the first rows of a table how it is laid out: its separator, its columns and its decimal mark.
import { InputError } from '../../../support/errors.js';
import { quote } from '../../../support/quote.js';

/** Stands for any run of spaces and tabs. */
export const SPACES = ' ';
/** The comma comes last, as beside any other separator it is a decimal mark. */
const SEPARATORS = [';', '|', '\t', SPACES, ','];

const NUMBER = /^[-+−]?(?=[.,]?\d)([\d.,'’\s]*\d[.,]?(e[-+]?\d+)?|\d+\/\d+)$/i;
/** Thousands with a mark that cannot be a decimal mark, since it comes twice or another follows: 1,234.5 or 1 234. */
const GROUPED = /^-?\d{1,3}(?:([.,])\d{3}(?:(?:\1\d{3})+|(?:\1\d{3})*(?!\1)[.,]\d*)|(?:['’\s]\d{3})+(?:[.,]\d*)?)$/;
const AMBIGUOUS = /^-?[1-9]\d{0,2}([.,])\d{3}$/;
const X_NAME = /(^|[\W_])(x|lon|lng|long|longitude|easting)([\W_]|coord|$)/i;
const Y_NAME = /(^|[\W_])(y|lat|latitude|northing)([\W_]|coord|$)/i;
const RING_NAME =
  /^(vertex_)?(part_)?(ring|hole|part|poly|polygon|shape|path|loop|contour|group|L\d)[\W_]?(id|no|index)?$/i;
const UNIT = /^[[(].*[\])]$/;
const WKT = /^(SRID=\d+;)?(MULTI)?POLYGON\b.*\(/i;

export interface Layout {
  readonly separator: string;
  /** The row that names the columns, or -1. */
  readonly header: number;
  readonly width: number;
  readonly x: number;
  readonly y: number;
  /** The columns that say which ring a point belongs to. */
  readonly labels: readonly number[];
  /** The column that holds whole polygons as WKT, if there is one. */
  readonly wkt?: number;
  /** Rewrites a cell as a plain number. */
  readonly spell: (cell: string) => string;
}

export const isNumber = (cell: string): boolean => cell.length < 1000 && NUMBER.test(cell);
const isData = (cells: string[]): boolean => cells.filter(isNumber).length >= 2;

/** `rowsWith` splits the start of the table by a separator. */
export function layoutOf(rowsWith: (separator: string) => string[][]): Layout {
  const readings = SEPARATORS.map((separator) => ({ separator, rows: rowsWith(separator) }));
  const plain = { header: -1, width: 2, x: 0, y: 1, labels: [], spell: String };
  for (const { separator, rows } of readings) {
    const header = rows.findIndex((cells) => cells.some((cell) => WKT.test(cell) && cell.endsWith('))')));
    if (header >= 0) {
      return { ...plain, separator, header: header - 1, wkt: rows[header].findIndex((cell) => WKT.test(cell)) };
    }
  }

  // With spaces, "3, 5" has the number "3," only by a mistake.
  const score = (rows: string[][]): number =>
    rows.filter((cells) => isData(cells.filter((cell) => !cell.endsWith(',')))).length;
  const { separator, rows } = readings.reduce((best, other) => (score(other.rows) > score(best.rows) ? other : best));
  // A title above the names may have numbers in it too.
  const top = rows.findIndex((cells) => !isData(cells) && namedColumns(cells));
  const titles = rows.slice(0, top + 1).filter(isData).length <= 2 ? top : -1;
  const first = rows.findIndex((cells, row) => row > titles && isData(cells));
  if (first < 0) throw new InputError('expected a table with x and y on each line, but no line has two numbers');
  const data = rows.slice(first).filter(isData);
  const header = rows.slice(0, first).findLastIndex((cells) => namedColumns(cells) !== undefined);
  const names = (rows[header] ?? []).filter((name) => separator !== SPACES || !UNIT.test(name));
  const width = Math.max(names.length, data[0].findLastIndex((cell) => cell !== '') + 1);
  // A header above rows with row names, as R writes it, is one cell short.
  const shift = header >= 0 && separator === SPACES ? width - names.length : 0;
  const [x, y] = namedColumns(names)?.map((column) => column + shift) ?? unnamedColumns(data, width);
  const labels = [...names.keys()].filter((column) => RING_NAME.test(names[column])).map((column) => column + shift);
  const spell = speller(
    data.flatMap((cells) => [cells[x] ?? '', cells[y] ?? '']),
    separator === ';' ? ',' : '.',
  );
  return { separator, header, width, x, y, labels, spell };
}

function namedColumns(names: string[]): [number, number] | undefined {
  const [x, y] = [X_NAME, Y_NAME].map((pattern) => names.findIndex((name) => pattern.test(name)));
  return x >= 0 && y >= 0 && x !== y ? [x, y] : undefined;
}

/** Unlike a height, a coordinate changes. Unlike a running number, it also stays the same from some row to the next. */
function unnamedColumns(data: string[][], width: number): number[] {
  const numeric = [...Array(width).keys()].filter((column) => isNumber(data[0][column] ?? ''));
  if (numeric.length === 2) return numeric;
  const columns = numeric.filter((column) => {
    const repeats = data.filter((cells, row) => cells[column] === data[row - 1]?.[column]).length;
    return repeats > 0 && repeats < data.length - 1;
  });
  if (columns.length === 2) return columns;
  throw new InputError(
    `this looks like a table with ${numeric.length} columns of numbers; name x and y in a first line`,
  );
}

/** In 1.234 the mark may separate thousands. The other numbers tell, or else the custom that goes with the separator. */
function speller(cells: string[], customaryMark: string): (cell: string) => string {
  const signed = (cell: string): string => cell.replace(/^\+/, '').replace('−', '-');
  const ungrouped = (cell: string): string => {
    const grouped = GROUPED.exec(cell);
    return grouped ? cell.replaceAll(grouped[1] ?? /['’\s]/g, '') : cell;
  };
  const telling = cells.map(signed).filter((cell) => !AMBIGUOUS.test(cell));
  const knownMark = /[.,]/.exec(telling.map(ungrouped).join(''))?.[0];

  return (written) => {
    const cell = signed(written);
    const mark = AMBIGUOUS.exec(cell)?.[1];
    if (mark && !knownMark && mark !== customaryMark) {
      const [whole, fraction] = [cell.replace(mark, ''), cell.replace(mark, customaryMark)];
      throw new InputError(`${quote(written)} may mean two things; write ${whole} or ${fraction}`);
    }
    return mark && knownMark && mark !== knownMark ? cell.replace(mark, '') : ungrouped(cell).replace(',', '.');
  };
}
