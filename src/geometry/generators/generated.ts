import { InputError, LimitError, option } from '../../support/errors.js';
import type { Exact } from '../exact.js';
import type { Box, FloorPlan, Polygon } from '../polygon.js';
import { unionOfBoxes } from '../union.js';

/** A generated polygon. It can be written and drawn as an instance. */
export interface GeneratedPolygon {
  readonly polygon: Polygon;
  readonly floorPlan?: FloorPlan;
  /** The dispersion that the construction is about. */
  readonly distance?: Exact;
}

const MAX_GENERATED_VERTICES = 10_000_000;

export function requireWholeNumber(name: string, value: number, least: number): void {
  if (Number.isSafeInteger(value) && value >= least) return;
  throw new InputError(`${option(name)}: expected a whole number from ${least} up, but found ${value}`);
}

export function requireWithinLimit(vertices: number): void {
  if (vertices <= MAX_GENERATED_VERTICES) return;
  throw new LimitError(`the polygon would have ${vertices} vertices, but the limit is ${MAX_GENERATED_VERTICES}`);
}

export function officeOf(rooms: readonly Box[], corridors: readonly Box[], scale = 1): GeneratedPolygon {
  const boxes = new Float64Array(4 * (rooms.length + corridors.length));
  rooms.concat(corridors).forEach((box, index) => boxes.set(box, 4 * index));
  const floorPlan = { rooms: boxes.subarray(0, 4 * rooms.length), corridors: boxes.subarray(4 * rooms.length) };
  return { polygon: unionOfBoxes(boxes, scale), floorPlan };
}
