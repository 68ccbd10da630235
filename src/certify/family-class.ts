// Whether a polygon, or a gadget that will be part of one, is in its family's class.
import { classify, type Classification } from '../geometry/classes/classify.js';
import { recoverOffice } from '../geometry/classes/office.js';
import { boxAt } from '../geometry/box.js';
import type { Box, Polygon } from '../geometry/polygon.js';
import { unionOfBoxes } from '../geometry/union.js';
import { bodyOf, type ClosedGadget, type Outline } from '../gadgets/geometry.js';
import type { Family } from '../gadgets/gadget.js';

/** Why a polygon is not in the family's class, or undefined if it is. */
export function classFault(polygon: Polygon, family: Family): string | undefined {
  const facts = classify(polygon);
  return sizeFault(facts, family) ?? (family === 'polyomino' || family === 'hall' ? undefined : officeFault(facts));
}

export function gadgetClassFault(outline: Outline, closed: ClosedGadget, family: Family): string | undefined {
  const fault = sizeFault(classify(closed.polygon), family);
  if (fault || family === 'polyomino') return fault;

  // A wire is a corridor only once it ends in a room. On a finer grid, such rooms fit between any two wires.
  const refine = (box: Box): Box => [4 * box[0], 4 * box[1], 4 * box[2], 4 * box[3]];
  const wires = closed.wires.map(refine);
  const ends = wires.map((wire, port) => roomAtEnd(wire, outline.ports[port].side));
  const polygon = unionOfBoxes([...bodyOf(outline).map(refine), ...wires, ...ends].flat(), 4 * closed.polygon.scale);
  const found = recoverOffice(polygon).office?.rooms ?? new Float64Array();
  const rooms = Array.from({ length: found.length / 4 }, (_, room) => boxAt(found, room));
  const declared = [...outline.rooms.map(refine), ...ends];
  const same = rooms.map(String).sort().join(' ') === declared.map(String).sort().join(' ');
  return officeFault(classify(polygon)) ?? (same ? undefined : 'its rooms are not the rectangles listed under "rooms"');
}

function sizeFault({ integer, closeVertices, thickSquare }: Classification, family: Family): string | undefined {
  if (family !== 'rational' && !integer) return 'it has coordinates that are not integers';
  if (closeVertices)
    return `the vertices ${closeVertices.map((point) => `(${point.join(', ')})`).join(' and ')} are closer than 1`;
  if (family === 'polyomino' && thickSquare) return `it is not thin: it holds the square [${thickSquare.join(', ')}]`;
  return undefined;
}

function officeFault({ whyNotOfficeLike, dependentCorridors }: Classification): string | undefined {
  if (whyNotOfficeLike) return `it is not office-like: ${whyNotOfficeLike}`;
  return (
    dependentCorridors &&
    `the corridors ${dependentCorridors.map((box) => `[${box.join(', ')}]`).join(' and ')} are not independent`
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
