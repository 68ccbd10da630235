// A gadget as rows of text. The lower left character is the cell (0, 0).
//
//     . . a . . .        #  a cell of a room
//     . # # # # b        +  a cell of a corridor
//     . . . c . .        a  the first cell of the wire of port a
import { cutIntoBoxes, layoutOf, portAt, type Layout, type UnitCell } from '../../gadgets/cells.js';
import type { Port } from '../../gadgets/gadget.js';
import { InputError } from '../../support/errors.js';
import { visible } from '../../support/quote.js';
import { eachCell } from '../rows.js';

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
  if (!rows.some((row) => row.includes(ROOM))) {
    throw new InputError(`the rows have no floor; a gadget's cells are marked with ${ROOM}`);
  }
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

  eachCell(rows, (symbol, x, y) => {
    const place = `row ${rows.length - y}, column ${x + 1}`;
    if (symbol === ROOM) rooms.push([x, y]);
    else if (symbol === CORRIDOR) corridors.push([x, y]);
    else if (PORT.test(symbol)) ports.push(readPort(symbol, [x, y], place));
    else if (!NOTHING.includes(symbol)) {
      const expected = `${ROOM} for floor, ${CORRIDOR} for a corridor, a letter for a port or . for nothing`;
      throw new InputError(`${place}: expected ${expected}, but found "${visible(symbol)}"`);
    }
  });
  ports.sort((a, b) => (a.name < b.name ? -1 : 1));
  return layoutOf({ rooms: cutIntoBoxes(rooms), corridors: cutIntoBoxes(corridors), ports });
}
