import { validate } from '../../generated/instance-validator.js';
import type { Exact } from '../../geometry/exact.js';
import { GridNumbers } from '../../geometry/grid-numbers.js';
import { refined } from '../../geometry/rescale.js';
import type { Instance } from '../../reduction/instance.js';
import { quote } from '../../support/quote.js';
import { canonicalDistance } from '../distance.js';
import type { Sample } from '../polygon/sample.js';
import type { Sketch } from '../polygon/sketch.js';
import { INSTANCE_VERSION } from './instance-writer.js';
import { outline, type Plan } from './outline.js';
import { PROVENANCE_PLAN, readProvenance } from './provenance-reader.js';
import { readBoundary, readPair } from './rings.js';
import type { Fields, JsonScanner } from './scanner.js';
import { checkSchema, checkVersion } from './schema.js';

const PLAN: Plan = {
  version: 'value',
  distance: 'value',
  pointGuards: 'value',
  outer: 'list',
  holes: 'list',
  rooms: 'list',
  corridors: 'list',
  provenance: PROVENANCE_PLAN,
};
const KNOWN_FIELDS = new Set([...Object.keys(PLAN), '$schema', 'name', 'comment']);

/** Reads this project's own format. */
export function readInstanceJson({ json, fields }: Sample, sketch: Sketch): Instance {
  const { warn } = sketch;
  if (fields.has('version')) checkVersion(json.field(fields, 'version').value(), INSTANCE_VERSION, 'instance');
  const { starts, data } = outline(json, fields, PLAN);
  checkSchema(validate, data);
  // A misspelt "holes" would silently change the answer.
  const unknown = [...fields.keys()].filter((name) => !KNOWN_FIELDS.has(name));
  if (unknown.length > 0) warn(`ignored unknown fields: ${unknown.slice(0, 10).map(quote).join(', ')}`);
  const distance = data.distance === undefined ? undefined : canonicalDistance(data.distance as Exact);
  readBoundary(json, fields, 'outer', sketch, readPair);
  const polygon = sketch.marked();
  const plain = {
    polygon,
    ...(distance !== undefined && { distance }),
    ...(data.pointGuards === true && { pointGuards: true }),
  };
  if (polygon.roundedTo !== undefined) {
    const stale = ['rooms', 'corridors', 'provenance'].filter((name) => fields.has(name));
    if (stale.length > 0) warn(`ignored ${stale.map(quote).join(', ')}, as the boundary was rounded`);
    return plain;
  }

  // All other lengths go to one list, as any of them may call for a finer grid.
  const numbers = new GridNumbers(polygon.scale);
  const rooms = readBoxes(json, fields, 'rooms', numbers);
  const corridors = readBoxes(json, fields, 'corridors', numbers);
  const provenance = data.provenance ? readProvenance(json, starts, data.provenance, numbers, warn) : undefined;
  const steps = numbers.view();
  return {
    ...plain,
    polygon: refined(polygon, numbers.scale),
    ...(rooms > 0 && { floorPlan: { rooms: steps.slice(0, rooms), corridors: steps.slice(rooms, corridors) } }),
    ...(provenance && { provenance }),
  };
}

/** Gives the place in `numbers` at which the boxes end. */
function readBoxes(json: JsonScanner, fields: Fields, name: string, numbers: GridNumbers): number {
  if (!fields.has(name)) return numbers.length;
  for (let more = json.field(fields, name).openList('a list of boxes'); more; more = json.nextItem()) {
    const start = json.at;
    json.pushTuple(numbers, 4, 'a box [x0, y0, x1, y1]');
    if (numbers.at(-4) >= numbers.at(-2) || numbers.at(-3) >= numbers.at(-1)) {
      throw json.seek(start).error('a box [x0, y0, x1, y1] needs x0 < x1 and y0 < y1');
    }
  }
  return numbers.length;
}
