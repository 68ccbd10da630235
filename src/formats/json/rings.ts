import type { GridNumbers } from '../../geometry/grid-numbers.js';
import { RingList } from '../../geometry/rings.js';
import type { Fields, JsonScanner } from './scanner.js';

/** Reads one point, in whatever way the format spells it. */
export type PointReader = (json: JsonScanner, numbers: GridNumbers) => void;

export const readPair: PointReader = (json, numbers) => json.pushTuple(numbers, 2, 'a point [x, y]');

/** Reads the outer ring from the field `outer`, and the holes from `holes` if it is there. */
export function readBoundary(json: JsonScanner, fields: Fields, outer: string, readPoint: PointReader): RingList {
  const rings = new RingList();
  readRing(json.field(fields, outer), rings, readPoint);
  if (fields.has('holes')) readRings(json.field(fields, 'holes'), rings, readPoint);
  return rings;
}

export function readRings(json: JsonScanner, rings: RingList, readPoint: PointReader): void {
  for (let more = json.openList('a list of rings'); more; more = json.nextItem()) readRing(json, rings, readPoint);
}

function readRing(json: JsonScanner, rings: RingList, readPoint: PointReader): void {
  for (let more = json.openList('a list of points'); more; more = json.nextItem()) readPoint(json, rings.numbers);
  rings.endRing();
}
