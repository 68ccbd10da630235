// Labels for named things. One goes into a room of its own if it fits. Any other takes the first of a list of nearby
// places that is free of the polygon and of earlier labels, or is left out.
import { centreOf, hull, meet, overlap } from '../../geometry/box.js';
import type { Box } from '../../geometry/polygon.js';
import { FreeSpace, type Place } from './free-space.js';
import { lettered } from './marks.js';
import type { Label, Labels } from './scene.js';
import { textWidth } from './text.js';

/** Between a label and what it names, in font sizes. */
export const GAP = 0.3;
/** In a crowd, a label shrinks by these factors until it has a place. */
const SHRINKING = [1, 0.7, 0.45, 0.25];

export interface Named {
  readonly text: string;
  readonly role: string;
  /** The label may stand in any of these, which nothing else does. */
  readonly rooms: readonly Box[];
  /** The main one comes first. */
  readonly boxes: readonly Box[];
}

/** `colours` has one for each role. Labels of full size keep `rim` from the walls, where guards may stand. */
export function nameLabels(
  named: readonly Named[],
  colours: readonly [role: string, colour: string][],
  space: FreeSpace,
  fullSize: number,
  rim: number,
): Labels[] {
  const { window } = space;
  let waiting = named.filter(({ boxes }) => meet(boxes[0], window));
  return SHRINKING.flatMap((factor) => {
    const size = factor * fullSize;
    const gap = Math.max(GAP * size, factor * rim);
    const byRole = new Map(colours.map(([role]) => [role, [] as Label[]]));
    waiting = waiting.filter(({ text, role, rooms, boxes }) => {
      const width = 1.05 * size * textWidth(text);
      const fits = (box: Box): boolean => box[2] - box[0] >= width + 2 * gap && box[3] - box[1] >= size + 2 * gap;
      const roomy = rooms.map((room) => overlap(room, window)).find(fits);
      const places = placesAround(boxes, fits(boxes[0]), width, size, gap);
      const place = roomy ? centreOf(roomy) : space.take(places, width, size, 0.8 * gap);
      if (place) byRole.get(role)!.push({ x: place[0], y: place[1], text });
      return !place;
    });
    return colours.map(([role, colour]) => ({
      ...lettered(`${role} label`, byRole.get(role)!, size, colour),
      bold: true,
    }));
  });
}

/** In the main box if it is roomy, or else beside it, or beside the whole, or beside any other box. */
function* placesAround(
  boxes: readonly Box[],
  isRoomy: boolean,
  width: number,
  height: number,
  gap: number,
): Generator<Place> {
  if (isRoomy) yield centreOf(boxes[0]);
  for (const box of [boxes[0], hull(boxes), ...boxes.slice(1)]) yield* beside(box, width, height, gap);
}

/** How far along a side a place is from its middle, in lengths of the side. */
const SHIFTS = [0, -0.15, 0.15, -0.3, 0.3, -0.5, 0.5];

/** Places around a box: the middles of its long sides first. */
function* beside(box: Box, width: number, height: number, gap: number): Generator<Place> {
  for (const flat of [isWide(box), !isWide(box)])
    yield* alongSides(box, flat, (flat ? height : width) / 2 + gap, SHIFTS);
}

/** Places along a wire, if it is long enough for the label to be clearly its own. */
export function along(wire: Box, width: number, height: number, gap: number): Iterable<Place> {
  const flat = isWide(wire);
  const spare = flat ? wire[2] - wire[0] - width : wire[3] - wire[1] - height;
  return spare < 1.2 * height ? [] : alongSides(wire, flat, (flat ? height : width) / 2 + gap, SHIFTS.slice(0, 5));
}

/** Places `away` from the top and bottom of a box if `flat`, or else from its right and left. */
function* alongSides(box: Box, flat: boolean, away: number, shifts: readonly number[]): Generator<Place> {
  for (const shift of shifts) {
    const x = box[0] + (0.5 + shift) * (box[2] - box[0]);
    const y = box[1] + (0.5 + shift) * (box[3] - box[1]);
    yield flat ? [x, box[3] + away] : [box[2] + away, y];
    yield flat ? [x, box[1] - away] : [box[0] - away, y];
  }
}

function isWide(box: Box): boolean {
  return box[2] - box[0] >= box[3] - box[1];
}
