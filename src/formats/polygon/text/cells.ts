// Polyominoes with a character for each cell: the grid maps of the Moving AI Lab, and plain rows of text.
import type { Polygon } from '../../../geometry/polygon.js';
import { partsOfBoxes } from '../../../geometry/union.js';
import { InputError, LimitError, option } from '../../../support/errors.js';
import { IntList } from '../../../support/lists.js';
import { quote } from '../../../support/quote.js';
import { eachCell } from '../../rows.js';
import { ChoiceError } from '../options.js';
import { choosePart } from '../parts.js';
import type { Sample } from '../sample.js';
import type { Sketch } from '../sketch.js';

/** Ground and swamp can be walked on. Trees, water and what is out of bounds cannot. */
const PASSABLE = '.GS';
const NO_TERRAIN = /[^.GS@OTW]/;
const MAP_HEADER = /^\s*type\s+\w+\s+(height|width)\s+(\d+)\s+(?!\1)(?:height|width)\s+(\d+)\s+map\s/i;
const MAX_RUNS = 1e6;

export function readMap({ scanner }: Sample, sketch: Sketch): Polygon {
  const text = scanner.whole();
  const header = MAP_HEADER.exec(text);
  if (!header) throw new InputError('expected a map to start with the lines "type", "height H", "width W" and "map"');
  const sizes = [Number(header[2]), Number(header[3])];
  const [height, width] = header[1].toLowerCase() === 'height' ? sizes : sizes.toReversed();
  const { floor } = sketch.options;

  const rows = text.slice(header[0].length).match(/\S+/g) ?? [];
  for (const [index, row] of rows.entries()) {
    const place = `row ${index + 1} of the map`;
    if (row.length !== width) throw new InputError(`${place} has ${row.length} cells, but the width is ${width}`);
    const odd = floor === undefined ? NO_TERRAIN.exec(row) : null;
    if (odd)
      throw new ChoiceError(`${place} has the unknown terrain ${quote(odd[0])}; ${option('floor')} names the floor`);
  }
  if (rows.length !== height) throw new InputError(`the map has ${rows.length} rows, but its height is ${height}`);
  return polygonOfRows(rows, floor ?? PASSABLE, sketch);
}

export function readRows({ scanner }: Sample, sketch: Sketch): Polygon {
  const lines = scanner.whole().split('\n');
  const isDrawn = (line: string): boolean => line.trim() !== '';
  const rows = withoutSeparators(lines.slice(lines.findIndex(isDrawn), lines.findLastIndex(isDrawn) + 1));
  const { floor } = sketch.options;
  if (floor !== undefined) return polygonOfRows(rows, floor, sketch);

  const characters = [...new Set(rows.join('').slice(0, 1e5))].slice(0, 10);
  throw new ChoiceError(
    `this looks like rows of text with the characters ${characters.map(quote).join(', ')}; ` +
      `say which one is floor, as in ${option('floor', characters.find(isDrawn))}`,
  );
}

/** A matrix, as programs print one, has the same separator between any two cells. */
function withoutSeparators(rows: string[]): string[] {
  const separator = /^\S([ \t,;])/.exec(rows[0])?.[1];
  const cellsOf = (row: string): string[] => row.trimEnd().split(separator!);
  const width = separator ? cellsOf(rows[0]).length : 0;
  const fits = (cells: string[]): boolean => cells.length === width && cells.every((cell) => cell.length === 1);
  // With one kind of cell, the spaces are the other kind.
  if (width === 0 || !rows.every((row) => fits(cellsOf(row)))) return rows;
  const joined = rows.map((row) => cellsOf(row).join(''));
  return separator === ' ' && new Set(joined.join('')).size === 1 ? rows : joined;
}

/** Each run of floor cells in a row becomes one box. */
function polygonOfRows(rows: readonly string[], floor: string, { options }: Sketch): Polygon {
  const floorCharacters = new Set(floor);
  const runs = new IntList();
  let inRun = false;
  eachCell(rows, (character, x, y) => {
    const isFloor = floorCharacters.has(character);
    if (isFloor && inRun && x > 0) runs.items[runs.length - 2]++;
    else if (isFloor) for (const side of [x, y, x + 1, y + 1]) runs.push(side);
    inRun = isFloor;
    if (runs.length > 4 * MAX_RUNS) throw new LimitError(`rows are limited to ${MAX_RUNS / 1e6} million runs of floor`);
  });
  if (runs.length === 0) throw new InputError(`there is no floor: no cell is ${quote(floor)}`);
  return choosePart(partsOfBoxes(runs.view()), options.part);
}
