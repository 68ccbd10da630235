import type { Polygon } from '../../geometry/polygon.js';
import { boxesOfRows } from '../rows.js';
import { partsOfBoxes } from '../../geometry/union.js';
import type { Scanner } from '../scanner.js';
import type { PolygonOptions } from './options.js';
import { choosePart } from './parts.js';

/** A grid map of the Moving AI Lab: four lines of header, then a character for each cell. */
export function readMap(scanner: Scanner, { part }: PolygonOptions): Polygon {
  const rows = scanner
    .text(scanner.at, scanner.bytes.length)
    .trimEnd()
    .split(/\r\n?|\n/)
    .slice(4);
  return choosePart(partsOfBoxes(boxesOfRows(rows, (cell) => '.GS'.includes(cell))), part);
}
