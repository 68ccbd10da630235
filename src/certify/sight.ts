// Who sees what in one gadget. The lines through its vertices and mouths cut it into cells, and a vertex sees a cell
// whole or not at all.
import type { Box } from '../geometry/polygon.js';
import { visibilityRegion } from '../geometry/sight/visibility.js';
import { bodyOf, type ClosedGadget, type Outline } from '../gadgets/geometry.js';
import { clearance } from '../geometry/box.js';
import { lane } from '../gadgets/ports.js';

export interface Cell {
  readonly box: Box;
  /** Indices into the gadget's own vertices. */
  readonly viewers: number[];
  /** The port whose wire it is part of, or -1. */
  readonly wire: number;
  /** Whether a neighbour could see it by looking in through a port. */
  exposed: boolean;
}

export function cellsOf(outline: Outline, { polygon, vertices, wires }: ClosedGadget): Cell[] {
  const boxes = [...bodyOf(outline), ...wires];
  const [xs, ys] = [0, 1].map((axis) =>
    [...new Set(boxes.flatMap((box) => [box[axis], box[axis + 2]]))].sort((a, b) => a - b),
  );
  const grid = new Map<number, Cell>();
  const eachCell = (box: Box, visit: (key: number, column: number, row: number) => void): void => {
    for (let column = xs.indexOf(box[0]); xs[column] < box[2]; column++) {
      for (let row = ys.indexOf(box[1]); ys[row] < box[3]; row++) visit(column * ys.length + row, column, row);
    }
  };

  for (const box of boxes) {
    eachCell(box, (key, column, row) => {
      const cell: Box = [xs[column], ys[row], xs[column + 1], ys[row + 1]];
      grid.set(key, { box: cell, viewers: [], wire: wires.indexOf(box), exposed: false });
    });
  }
  vertices.forEach((vertex, index) => {
    for (const box of visibilityRegion(polygon, vertex)) eachCell(box, (key) => grid.get(key)!.viewers.push(index));
  });

  // A neighbour's rectangle of sight passes through the wire, so it sees no more than the lane up to the first wall.
  for (const port of outline.ports) {
    const inwards = [-ys.length, -1, ys.length, 1][port.side];
    const doorstep = lane(port, 0, 1);
    for (const [first, cell] of grid) {
      if (clearance(cell.box, doorstep) >= 0) continue;
      for (let key = first + inwards; grid.has(key); key += inwards) grid.get(key)!.exposed = true;
    }
  }
  return [...grid.values()];
}
