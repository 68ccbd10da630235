// Whether a gadget will leave the polygon that it is a part of in its family's class.
import { CLASSES_OF } from '../gadgets/family.js';
import type { Family } from '../gadgets/gadget.js';
import { bodyOf, type ClosedGadget, type Outline } from '../gadgets/geometry.js';
import { boxAt } from '../geometry/box.js';
import { recoverOffice } from '../geometry/classes/office.js';
import { classFault } from '../geometry/classes/promised.js';
import type { Box } from '../geometry/polygon.js';
import { unionOfBoxes } from '../geometry/union.js';

export function gadgetClassFault(outline: Outline, closed: ClosedGadget, family: Family): string | undefined {
  const classes = CLASSES_OF[family]!;
  const fault = classFault(
    closed.polygon,
    classes.filter((name) => name !== 'independent'),
  );
  if (fault || !classes.includes('independent')) return fault;

  // A wire is a corridor only once it ends in a room. On a finer grid, such rooms fit between any two wires.
  const refine = (box: Box): Box => [4 * box[0], 4 * box[1], 4 * box[2], 4 * box[3]];
  const wires = closed.wires.map(refine);
  const ends = wires.map((wire, port) => roomAtEnd(wire, outline.ports[port].side));
  const polygon = unionOfBoxes([...bodyOf(outline).map(refine), ...wires, ...ends].flat(), 4 * closed.polygon.scale);
  const found = recoverOffice(polygon).office?.rooms ?? new Float64Array();
  const rooms = Array.from({ length: found.length / 4 }, (_, room) => boxAt(found, room));
  const declared = [...outline.rooms.map(refine), ...ends];
  const same = rooms.map(String).sort().join(' ') === declared.map(String).sort().join(' ');
  return (
    classFault(polygon, ['independent']) ?? (same ? undefined : 'its rooms are not the rectangles listed under "rooms"')
  );
}

function roomAtEnd([x0, y0, x1, y1]: Box, side: number): Box {
  const rooms: Box[] = [
    [x1, y0 - 1, x1 + 1, y1 + 1],
    [x0 - 1, y1, x1 + 1, y1 + 1],
    [x0 - 1, y0 - 1, x0, y1 + 1],
    [x0 - 1, y0 - 1, x1 + 1, y0],
  ];
  return rooms[side];
}
