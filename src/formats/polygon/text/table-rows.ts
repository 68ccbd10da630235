// Goes through the lines of a table. Each is a point, a gap between points, or a shape in WKT; any other is refused.
import Papa from 'papaparse';
import { InputError, LimitError, placed, type Warn } from '../../../support/errors.js';
import { quote } from '../../../support/quote.js';
import { axesNamedIn, layoutOf, SPACES, type Layout, type Row } from './table-layout.js';
import { isNumber } from './table-numbers.js';

/** A spreadsheet's errors, such as #DIV/0! and #N/A, are no comments. */
const COMMENT_LINE = /^[ \t]*(?:#(?![A-Z/0]+[!?]|N\/?[AV]\b)|\/\/|%)(.*)/gm;
/** Stands in for a comment, whose quotation marks mean nothing. */
const COMMENT = '\0';
const TOTAL = /^(total|sum|summe|gesamt)\b:?$/i;
const ENDS_LIKE_A_POINT = /(^|[\s,;|([])-?[\d.]{1,30}[\s,;|]{1,9}-?[\d.]{1,30}[\s,;|)\]]{0,9}$/;
const SAMPLE = { characters: 1e5, rows: 500 };
const MAX_LINES = 5e6;
const MAX_CAPTIONS_IN_A_ROW = 1000;

export type SpelledPoint = readonly [x: string, y: string];

export interface TableHandler {
  /** `label` is what the columns that name rings have. */
  point(point: SpelledPoint, label: string, line: number): void;
  gap?(kind: 'blank' | 'comment' | 'caption'): void;
  shape?(wkt: string): void;
}

/** The lines of `text` end with line feeds. A handler's `InputError` gets the line. */
export function readRowsOfPoints(text: string, handler: TableHandler, warn: Warn): void {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines++;
  if (lines > MAX_LINES) throw new LimitError(`a table is limited to ${MAX_LINES / 1e6} million lines`);
  const layout = layoutOf((separator) => {
    const rows: Row[] = [];
    eachRow(text.slice(0, SAMPLE.characters), separator, (row) => rows.push(row));
    return rows.slice(0, SAMPLE.rows);
  });

  const skipped = { first: '', count: 0, inARow: 0 };
  let hasPoints = false;
  const read = ({ cells, line, comment }: Row): void => {
    if (comment !== undefined) {
      if (isLabelledPoint(cells, comment, layout))
        throw new InputError('this may be a comment or a point; put a space after # or quotes around the label');
      return handler.gap?.('comment');
    }
    if (cells.every((cell) => cell === '')) return handler.gap?.('blank');
    if (layout.wkt !== undefined) {
      if (!handler.shape) throw new InputError('expected a point, but found WKT');
      return handler.shape(cells[layout.wkt] ?? '');
    }
    const point = pointIn(cells, layout);
    skipped.inARow = point ? 0 : skipped.inARow + 1;
    hasPoints ||= point !== undefined;
    if (point) return handler.point(point, layout.labels.map((column) => cells[column]).join('\n'), line);
    if (skipped.inARow > MAX_CAPTIONS_IN_A_ROW)
      throw new InputError(`${MAX_CAPTIONS_IN_A_ROW} lines in a row have no point`);
    handler.gap?.('caption');
    if (/^nan$/i.test(cells[layout.axes[0]])) return;
    checkCaption(cells, layout, hasPoints);
    skipped.first ||= `line ${line}, ${quote(cells.join(' ').trim())}`;
    skipped.count++;
  };
  eachRow(text, layout.separator, (row, isUnclosed) => {
    try {
      if (isUnclosed) throw new InputError('a quotation mark is not closed');
      if (row.line > layout.header) read(row);
    } catch (error) {
      throw placed(`line ${row.line}`, error);
    }
  });
  const others = skipped.count > 1 ? `, and ${skipped.count - 1} more` : '';
  if (skipped.count > 0) warn(`skipped ${skipped.first}${others}: it has no point`);
}

function eachRow(text: string, separator: string, visit: (row: Row, isUnclosed: boolean) => void): void {
  const comments: string[] = [];
  const bare = text
    .replaceAll(COMMENT_LINE, (_, comment: string) => `${COMMENT}${comments.push(comment) - 1}`)
    .replaceAll(commentAfterPoint(separator), '');
  const isSpaced = separator === SPACES;
  let line = 1;
  Papa.parse<string[]>(isSpaced ? bare.replaceAll(/^[^\S\n]+/gm, '').replaceAll(/[^\S\n]+/g, ' ') : bare, {
    delimiter: separator,
    newline: '\n',
    // The other mode splits the whole text first.
    fastMode: false,
    step({ data, errors }) {
      const comment = data[0].startsWith(COMMENT) ? comments[Number(data[0].slice(1))] : undefined;
      const cells = comment?.trim().split(isSpaced ? /\s+/ : separator) ?? data;
      visit({ cells: cells.map((cell) => cell.trim()), line, comment }, errors.length > 0);
      line++;
      for (const cell of data) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    },
  });
}

/** Only after two cells that are numbers, since a label may have a # in it. */
function commentAfterPoint(separator: string): RegExp {
  const between = separator === SPACES ? '[ \\t]{1,40}' : `[ ]{0,40}[${separator}][ ]{0,40}`;
  const number = '[-+−]?[\\d.,/]{1,60}(?:e[-+]?\\d{1,4})?';
  return new RegExp(`(#|//)(?<=(?:^[ \\t]{0,40}|${between})${number}${between}${number}[ \\t]{1,40}\\1).*`, 'gim');
}

/** As in `#3,4,0`, where the first column has labels. */
function isLabelledPoint(cells: readonly string[], comment: string, { axes }: Layout): boolean {
  return /^\w/.test(comment) && axes.length > 0 && axes.every((column) => column > 0 && isNumber(cells[column] ?? ''));
}

/** A total, or a row with no number for x or y, is a caption. A row with a number for just one is a mistake. */
function pointIn(cells: readonly string[], { axes, known, spell }: Layout): SpelledPoint | undefined {
  const point = axes.map((column) => cells[column] ?? '');
  const wrong = point.findIndex((cell) => !isNumber(cell));
  if ((wrong >= 0 && !point.some(isNumber)) || TOTAL.test(cells[0])) return undefined;
  if (wrong >= 0) throw new InputError(`expected a number for ${'xy'[wrong]}, but found ${quote(point[wrong])}`);
  const stray = cells.findIndex((cell, column) => !known[column] && isNumber(cell));
  if (stray >= 0) {
    throw new InputError(
      `expected no number in column ${stray + 1}, but found ${quote(cells[stray])}; a line has one point, and a decimal ` +
        'comma needs quotes or semicolons',
    );
  }
  return [spell(point[0]), spell(point[1])];
}

/** A line that is passed over must not be a point in another layout, nor start one. */
function checkCaption(cells: readonly string[], { axes, separator }: Layout, isAfterPoints: boolean): void {
  const text = cells.join(separator);
  const hasNumbers = ENDS_LIKE_A_POINT.test(text.slice(-200)) || cells.filter(isNumber).length >= 2;
  if (hasNumbers && !TOTAL.test(cells[0]) && (isAfterPoints || !/\p{L}/u.test(text))) {
    throw new InputError(`${quote(text)} looks like a point, but is not laid out as the other lines are`);
  }
  const named = isAfterPoints && axesNamedIn(cells);
  if (named && Math.sign(named[1][0] - named[0][0]) !== Math.sign(axes[1] - axes[0])) {
    throw new InputError('x and y change places here; keep them in the same columns');
  }
}
