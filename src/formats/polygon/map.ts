import type { Polygon } from '../../geometry/polygon.js';
import { boxesOfRows } from '../rows.js';
import { unionOfBoxes } from '../../geometry/union.js';
import type { Scanner } from '../scanner.js';

/** A grid map of the Moving AI Lab: four lines of header, then a character for each cell. */
export function readMap(scanner: Scanner): Polygon {
  const rows = scanner
    .text(scanner.at, scanner.bytes.length)
    .trimEnd()
    .split(/\r\n?|\n/)
    .slice(4);
  return unionOfBoxes(boxesOfRows(rows, (cell) => '.GS'.includes(cell)));
}
