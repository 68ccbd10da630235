import type { GridNumbers } from '../../geometry/grid-numbers.js';
import type { Sketch } from '../polygon/sketch.js';
import type { Fields, JsonScanner } from './scanner.js';

/** Reads one point, in whatever way the format spells it. */
export type PointReader = (json: JsonScanner, numbers: GridNumbers) => void;

export const readPair: PointReader = (json, numbers) => json.pushTuple(numbers, 2, 'a point [x, y]');

/** Reads `{"x": …, "y": …}`. */
export const readXy: PointReader = (json, numbers) => {
  const start = json.at;
  const point = json.fields();
  const end = json.at;
  json.seek(start).field(point, 'x').pushNumber(numbers);
  json.seek(start).field(point, 'y').pushNumber(numbers);
  json.seek(end);
};

/** Reads the outer ring from the field `outer`, and the holes from `holes` if it is there. */
export function readBoundary(
  json: JsonScanner,
  fields: Fields,
  outer: string,
  sketch: Sketch,
  readPoint: PointReader,
): void {
  readRing(json.field(fields, outer), sketch, readPoint);
  if (fields.has('holes')) readRings(json.field(fields, 'holes'), sketch, readPoint);
}

export function readRings(json: JsonScanner, sketch: Sketch, readPoint: PointReader): void {
  for (let more = json.openList('a list of rings'); more; more = json.nextItem()) readRing(json, sketch, readPoint);
}

function readRing(json: JsonScanner, sketch: Sketch, readPoint: PointReader): void {
  for (let more = json.openList('a list of points'); more; more = json.nextItem()) readPoint(json, sketch.numbers);
  sketch.endRing();
}
