// Gadgets on the unit grid, from their cells to the rectangles and ports of a file.
import type { Box } from '../geometry/polygon.js';
import type { GadgetFile, PortFile } from './file.js';
import { SIDES, type Port } from './gadget.js';
import type { Outline } from './geometry.js';
import { clearance } from '../geometry/box.js';
import { lane } from './ports.js';
import { axisAcross } from '../support/direction.js';

/** A unit square, by its lower left corner. */
export type UnitCell = readonly [x: number, y: number];

export type Layout = Pick<GadgetFile, 'rooms' | 'corridors' | 'ports'>;

/** Rectangles that do not overlap and hold just these cells. Each takes the larger of two ways to grow from a corner. */
export function cutIntoBoxes(cells: readonly UnitCell[]): Box[] {
  const left = new Set(cells.map(String));
  const fits = (box: Box): boolean => cellsIn(box).every((cell) => left.has(String(cell)));
  const grow = (box: Box, axis: number): Box => {
    const longer = (length: number): Box => box.with(axis + 2, box[axis] + length) as unknown as Box;
    let length = 1;
    while (fits(longer(length + 1))) length++;
    return longer(length);
  };

  const boxes: Box[] = [];
  for (const [x, y] of cells.toSorted((a, b) => a[1] - b[1] || a[0] - b[0])) {
    if (!left.has(String([x, y]))) continue;
    const [wide, tall] = [0, 1].map((axis) => grow(grow([x, y, x + 1, y + 1], axis), 1 - axis));
    const box = cellsIn(tall).length > cellsIn(wide).length ? tall : wide;
    for (const cell of cellsIn(box)) left.delete(String(cell));
    boxes.push(box);
  }
  return boxes;
}

export function cellsIn([x0, y0, x1, y1]: Box): UnitCell[] {
  const cells: UnitCell[] = [];
  for (let y = y0; y < y1; y++) for (let x = x0; x < x1; x++) cells.push([x, y]);
  return cells;
}

/** The port through which a wire leaves this cell. */
export function portAt(name: string, [x, y]: UnitCell, side: number): Port {
  const mouths: Box[] = [
    [x + 1, y, x + 1, y + 1],
    [x, y + 1, x + 1, y + 1],
    [x, y, x, y + 1],
    [x, y, x + 1, y],
  ];
  return { name, side, mouth: mouths[side] };
}

/** The fields of a file that describe an outline on the unit grid. */
export function layoutOf({ rooms, corridors, ports }: Outline): Layout {
  const entryOf = (port: Port): PortFile => {
    const room = rooms.findIndex((box) => clearance(box, lane(port, -1, 0)) < 0);
    return {
      name: port.name,
      side: SIDES[port.side],
      at: port.mouth[axisAcross(port.side)],
      ...(room > 0 && { room }),
    };
  };
  return { rooms, ...(corridors.length > 0 && { corridors }), ports: ports.map(entryOf) };
}
