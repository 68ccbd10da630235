// The layouts of a table. Its first rows tell which one it has; a table that fits none, or fits in two ways, is refused.
//
//   shapes    a column holds WKT
//   named     a line names just one column x and just one y, and every other column with numbers has a name too
//   unnamed   just two columns can be the coordinates of a ring
import { InputError } from '../../../support/errors.js';
import { quote } from '../../../support/quote.js';
import { isNumber, speller } from './table-numbers.js';

/** Stands for any run of spaces and tabs. */
export const SPACES = ' ';
/** The comma comes last, as beside any other separator it is a decimal mark. */
const SEPARATORS = [';', '|', '\t', SPACES, ','];

const AXIS_NAMES = [
  /(^|[\W_])(x|lon|lng|long|longitude|easting)([\W_\d]|coord|$)/i,
  /(^|[\W_])(y|lat|latitude|northing)([\W_\d]|coord|$)/i,
];
const SIZE_NAMES = [/^(w|width|dx)\b/i, /^(h|height|dy)\b/i];
const RING_NAME =
  /^(vertex_)?(part_)?(ring|hole|part|poly|polygon|shape|path|loop|contour|group|L\d)[\W_]?(id|no|index)?$/i;
const UNIT = /^[[(].*[\])]$/;
const WKT = /^(SRID=\d+;)?((MULTI|CURVE)?POLYGON|MULTISURFACE|GEOMETRYCOLLECTION)\b.*\(/i;
/** A title may have numbers in it too. */
const MAX_TITLES_WITH_NUMBERS = 2;

/** The cells of a line. Those of a comment are what follows its mark. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  readonly comment?: string;
}

export interface Layout {
  readonly separator: string;
  /** The line that names the columns, or 0. */
  readonly header: number;
  /** The column that holds whole polygons as WKT. If there is one, nothing below matters. */
  readonly wkt?: number;
  /** The columns of x and y. */
  readonly axes: readonly number[];
  /** For each column, whether a number may stand in it. */
  readonly known: readonly boolean[];
  /** The columns that say which ring a point belongs to. */
  readonly labels: readonly number[];
  /** Rewrites a cell as a plain number. */
  readonly spell: (cell: string) => string;
}

type Columns = Pick<Layout, 'header' | 'axes' | 'known' | 'labels'>;

const isData = ({ cells, comment }: Row): boolean => comment === undefined && cells.filter(isNumber).length >= 2;
const widthOf = (cells: readonly string[]): number => cells.findLastIndex((cell) => cell !== '') + 1;
const columnsWhere = <T>(cells: readonly T[], fits: (cell: T, column: number) => boolean): number[] =>
  [...cells.keys()].filter((column) => fits(cells[column], column));

/** `rowsWith` splits the start of the table by a separator. */
export function layoutOf(rowsWith: (separator: string) => Row[]): Layout {
  const readings = SEPARATORS.map((separator) => ({ separator, rows: rowsWith(separator) }));
  for (const { separator, rows } of readings) {
    const row = rows.find(
      ({ cells, comment }) => !comment && cells.some((cell) => WKT.test(cell) && cell.endsWith('))')),
    );
    if (!row) continue;
    const [wkt, second] = columnsWhere(row.cells, (cell) => WKT.test(cell));
    if (second !== undefined) throw new InputError(`line ${row.line}: two columns hold polygons; keep just one`);
    return { separator, header: row.line - 1, wkt, axes: [], known: [], labels: [], spell: String };
  }

  // With spaces, "3, 5" has the number "3," only by a mistake.
  const score = (rows: Row[]): number =>
    rows.filter((row) => isData({ ...row, cells: row.cells.filter((cell) => !cell.endsWith(',')) })).length;
  const { separator, rows } = readings.reduce((best, other) => (score(other.rows) > score(best.rows) ? other : best));
  if (!rows.some(isData))
    throw new InputError('expected a table with x and y on each line, but no line has two numbers');
  const columns = namedColumns(rows, separator) ?? unnamedColumns(rows.filter(isData));
  const data = rows.filter((row) => row.line > columns.header && isData(row));
  const numbers = data.flatMap(({ cells }) => columns.axes.map((column) => cells[column] ?? ''));
  return { separator, ...columns, spell: speller(numbers, separator === ';' ? ',' : '.') };
}

/** For x and for y, the columns whose names say so. Undefined unless there are both. */
export function axesNamedIn(names: readonly string[]): number[][] | undefined {
  const axes = AXIS_NAMES.map((pattern, axis) =>
    columnsWhere(names, (name) => pattern.test(name) && !AXIS_NAMES[1 - axis].test(name)),
  );
  return axes.every((columns) => columns.length > 0) ? axes : undefined;
}

function namedColumns(rows: readonly Row[], separator: string): Columns | undefined {
  const namesOf = ({ cells }: Row): string[] => cells.filter((name) => separator !== SPACES || !UNIT.test(name));
  const top = rows.findIndex((row) => !isData(row) && row.comment === undefined && axesNamedIn(row.cells));
  const titles = rows.slice(0, top + 1).filter(isData).length <= MAX_TITLES_WITH_NUMBERS ? top : -1;
  const first = rows.findIndex((row, index) => index > titles && isData(row));
  if (first < 0) return undefined;
  const width = widthOf(rows[first].cells);
  // NumPy writes the names as a comment, which has to fit the columns.
  const header = rows
    .slice(titles < 0 ? 0 : titles, first)
    .findLast(
      (row) => axesNamedIn(row.cells) && (row.comment === undefined || (titles < 0 && namesOf(row).length === width)),
    );
  if (!header) return undefined;

  // R and pandas print no name above the rows' own names.
  const unnamed = separator === SPACES ? Math.max(width - namesOf(header).length, 0) : 0;
  const names = [...Array<string>(unnamed).fill(''), ...namesOf(header)];
  const axes = axesNamedIn(names)!;
  const refuse = (fault: string): never => {
    throw new InputError(`line ${header.line}: ${fault}`);
  };
  for (const [axis, columns] of axes.entries()) {
    const [one, other] = columns.map((column) => `column ${column + 1}, ${quote(names[column])}`);
    if (other) refuse(`${'xy'[axis]} may be ${one}, or ${other}; keep one point to a line, and one ring below another`);
  }
  if (SIZE_NAMES.every((pattern) => names.some((name) => pattern.test(name)))) {
    refuse('with a width and a height, the lines may be rectangles; keep only the corners of the polygon');
  }
  if (unnamed > 1 || (unnamed === 1 && !rows.slice(first).filter(isData).every(isNamedAnew))) {
    refuse(`there are ${names.length - unnamed} names for ${width} columns`);
  }
  const data = rows.slice(first).filter(isData);
  const isOther = (column: number): boolean => !axes.flat().includes(column);
  const second = names.findIndex((_, column) => isOther(column) && isOther(column + 1) && startsRing(data, column));
  if (second >= 0)
    refuse(`${quote(names[second])} and the next column look like a ring too; put one ring below another`);
  const known = names.map((name, column) => name !== '' || column < axes[0][0]);
  return { header: header.line, axes: axes.flat(), known, labels: columnsWhere(names, (name) => RING_NAME.test(name)) };
}

/** Whether this column and the next change in turn, as the coordinates of corners do. */
function startsRing(rows: readonly Row[], column: number): boolean {
  const corners = rows.slice(0, 4).map(({ cells }) => cells.slice(column, column + 2));
  if (corners.length < 4 || !corners.every((corner) => corner.filter(isNumber).length === 2)) return false;
  const changes = corners
    .slice(1)
    .map((corner, row) => columnsWhere(corner, (cell, axis) => cell !== corners[row][axis]).join());
  return /^(0 1 0|1 0 1)$/.test(changes.join(' '));
}

const isNamedAnew = ({ cells }: Row, index: number, rows: readonly Row[]): boolean =>
  cells[0] !== rows[index - 1]?.cells[0];

/** Along a ring, a coordinate changes, unlike a height. It also stays the same at times, unlike a running number. */
function unnamedColumns(rows: readonly Row[]): Columns {
  // pandas numbers the columns that have no name, and leaves out that of its index.
  const numbered = rows[0].cells.slice(isNumber(rows[0].cells[0]) ? 0 : 1);
  const isIndexed = rows[1]?.cells.length === numbered.length + 1 && rows[1].cells.every(isNumber);
  const hasHeader = isIndexed && numbered.every((cell, column) => cell === `${column}`);
  const data = rows.slice(hasHeader ? 1 : 0).map(({ cells }) => cells);
  const numeric = columnsWhere(data[0], isNumber);
  const axes = numeric.filter((column) => {
    const repeats = data.filter((cells, row) => cells[column] === data[row - 1]?.[column]).length;
    return numeric.length === 2 || (repeats > 0 && repeats < data.length - 1);
  });
  if (axes.length !== 2) {
    throw new InputError(
      `this looks like a table with ${numeric.length} columns of numbers; name x and y in a first line`,
    );
  }
  return {
    header: hasHeader ? rows[0].line : 0,
    axes,
    known: data[0].map((cell, column) => cell !== '' || column < axes[0]),
    labels: [],
  };
}
