// A gadget as rows of text. The lower left character is the cell (0, 0).
//
//     . . a . . .        #  a cell of a room
//     . # # # # b        +  a cell of a corridor
//     . . . c . .        a  the first cell of the wire of port a
import { cutIntoBoxes, layoutOf, portAt, type Layout, type UnitCell } from '../../gadgets/cells.js';
import type { Port } from '../../gadgets/gadget.js';
import { InputError } from '../../support/errors.js';
import { visible } from '../../support/quote.js';

const ROOM = '#';
const CORRIDOR = '+';
const NOTHING = '. ';
const PORT = /[a-zA-Z12]/;
/** One step in each direction. */
const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

export function layoutOfRows(rows: readonly string[]): Layout {
  const symbolAt = ([x, y]: UnitCell): string | undefined => rows[rows.length - 1 - y]?.[x];
  const rooms: UnitCell[] = [];
  const corridors: UnitCell[] = [];
  const ports: Port[] = [];

  const readPort = (symbol: string, [x, y]: UnitCell, place: string): Port => {
    const name = /\d/.test(symbol) ? `f${symbol}` : symbol;
    const ways = STEPS.flatMap(([dx, dy], side) => {
      const inner: UnitCell = [x - dx, y - dy];
      return symbolAt(inner) === ROOM ? [portAt(name, inner, side)] : [];
    });
    if (ways.length === 1) return ways[0];
    throw new InputError(`${place}: the wire of port ${name} must start beside one ${ROOM}, but has ${ways.length}`);
  };

  for (const [index, row] of rows.entries()) {
    for (let x = 0; x < row.length; x++) {
      const cell: UnitCell = [x, rows.length - 1 - index];
      const place = `row ${index + 1}, column ${x + 1}`;
      if (row[x] === ROOM) rooms.push(cell);
      else if (row[x] === CORRIDOR) corridors.push(cell);
      else if (PORT.test(row[x])) ports.push(readPort(row[x], cell, place));
      else if (!NOTHING.includes(row[x])) {
        const expected = `${ROOM} for floor, ${CORRIDOR} for a corridor, a letter for a port or . for nothing`;
        throw new InputError(`${place}: expected ${expected}, but found "${visible(row[x])}"`);
      }
    }
  }
  if (rooms.length === 0) throw new InputError(`the rows have no floor; mark its cells with ${ROOM}`);
  ports.sort((a, b) => (a.name < b.name ? -1 : 1));
  return layoutOf({ rooms: cutIntoBoxes(rooms), corridors: cutIntoBoxes(corridors), ports });
}
