// Reads what a user's `reduce` returned. Nothing in it is believed before it has been looked at.
import type { Cnf } from '../../formula/cnf.js';
import { boxAt } from '../../geometry/box.js';
import { formatExact, parseExact, type Exact } from '../../geometry/exact.js';
import { GridNumbers } from '../../geometry/grid-numbers.js';
import { ringsOf } from '../../geometry/outline.js';
import { partsOfOverlappingBoxes } from '../../geometry/overlapping.js';
import { describeVertex, type Point, type Polygon } from '../../geometry/polygon.js';
import { refined } from '../../geometry/rescale.js';
import { polygonFromRings } from '../../geometry/rings.js';
import { InputError, within, type Warn } from '../../support/errors.js';
import { quote } from '../../support/quote.js';
import { suggestion } from '../../support/suggestion.js';
import type { Part } from '../parts.js';
import type { Built } from '../reduction.js';
import { InvalidPolygon, nonsense, ReductionError } from './faults.js';

export type Fields = Readonly<Record<string, unknown>>;

const FIELDS = 'outer holes rooms corridors boxes distance gap pointGuards guards assignment parts';
const POINT = 'a point [x, y]';
const BOX = 'a box [x0, y0, x1, y1]';

export function readResult(value: unknown, formula: Cnf, warn: Warn): Omit<Built, 'parts'> & { parts: Part[] } {
  const result = readFields(value, 'the result of reduce', FIELDS, warn);
  const distance = readLength(result.distance, 'distance');
  const gap = isAbsent(result.gap) ? undefined : readLength(result.gap, 'gap');
  if (gap !== undefined && parseExact(gap).gt(parseExact(distance))) {
    throw nonsense('gap', `at most the distance ${distance}`, gap);
  }
  if (!isAbsent(result.pointGuards) && typeof result.pointGuards !== 'boolean') {
    throw nonsense('pointGuards', 'true or false', result.pointGuards);
  }
  for (const field of ['guards', 'assignment']) {
    if (!isAbsent(result[field]) && typeof result[field] !== 'function')
      throw nonsense(field, 'a function', result[field]);
  }

  const forms = ['outer', 'rooms', 'boxes'].filter((field) => !isAbsent(result[field]));
  const stray = Object.entries({ holes: 'outer', corridors: 'rooms' }).find(
    ([field, main]) => (result[field] as unknown[] | undefined)?.length && !forms.includes(main),
  );
  if (forms.length !== 1 || stray) {
    const found = [...forms, ...(stray ? [stray[0]] : [])].join(' and ') || 'none of them';
    throw new ReductionError(`expected outer and holes, or rooms and corridors, or boxes, but found ${found}`);
  }
  const { polygon, rooms, corridors } = forms[0] === 'outer' ? readRings(result) : readUnion(result);

  // Parts may call for a finer grid than the polygon.
  const numbers = new GridNumbers(polygon.scale);
  const parts = readParts(result.parts ?? [], 'parts', formula, numbers, warn);
  const refine = (boxes: Float64Array): Float64Array => boxes.map((steps) => steps * (numbers.scale / polygon.scale));
  return {
    polygon: refined(polygon, numbers.scale),
    distance,
    gap,
    ...(forms[0] === 'rooms' && { floorPlan: { rooms: refine(rooms!), corridors: refine(corridors!) } }),
    ...(result.pointGuards === true && { pointGuards: true }),
    parts,
  };
}

export function isAbsent(value: unknown): value is undefined | null {
  return value === undefined || value === null;
}

/** A field that is not known may be a slip, or something that the user keeps there for themselves. */
export function readFields(value: unknown, what: string, known: string, warn: Warn): Fields {
  const names = known.split(' ');
  if (typeof value !== 'object' || value === null || Array.isArray(value) || 'then' in value) {
    throw nonsense(what, 'an object', value);
  }
  for (const key of Object.keys(value).filter((each) => !names.includes(each))) {
    warn(`ignored the field ${quote(key)} in ${what}${suggestion(key, names)}`);
  }
  return value as Fields;
}

export function readList(value: unknown, field: string, expected: string, length?: number): unknown[] {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) throw nonsense(field, expected, value);
  const list = Array.from(value as ArrayLike<unknown>);
  if (length !== undefined && list.length !== length) throw nonsense(field, expected, value);
  return list;
}

function readNumber(value: unknown, field: string): Exact {
  if (Number.isSafeInteger(value)) return Number(value) + 0;
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') {
    return formatExact(parseExact(String(value), field));
  }
  throw nonsense(field, 'a number such as 4, 0.25 or "1/4"', value);
}

function readLength(value: unknown, field: string): Exact {
  const length = readNumber(value, field);
  if (parseExact(length).lte(0)) throw nonsense(field, 'a number above 0', value);
  return length;
}

export function readPoints(value: unknown, field: string): Point[] {
  return readList(value, field, 'a list of points').map((point, index) => {
    const place = `${field}[${index}]`;
    return readList(point, place, POINT, 2).map((number) => readNumber(number, place)) as Point;
  });
}

function pushBox(value: unknown, field: string, numbers: GridNumbers, leastSide: number): void {
  for (const number of readList(value, field, BOX, 4)) {
    const exact = readNumber(number, field);
    within(field, () => numbers.push(exact));
  }
  if (Math.min(numbers.at(-2) - numbers.at(-4), numbers.at(-1) - numbers.at(-3)) >= leastSide) return;
  throw nonsense(field, `${BOX} with x0 < x1 and y0 < y1`, value);
}

interface Floor {
  readonly polygon: Polygon;
  readonly rooms?: Float64Array;
  readonly corridors?: Float64Array;
}

function readRings({ outer, holes }: Fields): Floor {
  const inner = readList(holes ?? [], 'holes', 'a list of rings');
  const rings = [readPoints(outer, 'outer'), ...inner.map((ring, index) => readPoints(ring, `holes[${index}]`))];
  const outline = (): number[][] =>
    rings.map((ring) => [...ring, ...ring.slice(0, 1)].flat().map((number) => Number(parseExact(number))));
  const make = (): Polygon =>
    within('outer or holes', () => polygonFromRings({ outer: rings[0], holes: rings.slice(1) }));
  return { polygon: validated(make, outline) };
}

function readUnion(result: Fields): Floor {
  const numbers = new GridNumbers();
  const [endOfRooms] = ['rooms', 'corridors', 'boxes'].map((field) => {
    const boxes = readList(result[field] ?? [], field, 'a list of boxes');
    boxes.forEach((box, index) => pushBox(box, `${field}[${index}]`, numbers, 1));
    return numbers.length;
  });
  const boxes = numbers.view();
  const pieces = partsOfOverlappingBoxes(boxes, numbers.scale);
  const only = (): Polygon => {
    if (pieces.length === 1) return pieces[0];
    if (pieces.length === 0) throw new InputError('it has no boxes');
    const [first, second] = pieces.slice(0, 2).map((piece) => describeVertex(piece, 0));
    throw new InputError(
      `its boxes form ${pieces.length} pieces: the one at ${second} is not connected to that at ${first}`,
    );
  };
  const polygon = validated(only, () => pieces.flatMap(ringsOf));
  return { polygon, rooms: boxes.subarray(0, endOfRooms), corridors: boxes.subarray(endOfRooms) };
}

function validated(make: () => Polygon, outline: () => number[][]): Polygon {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw Object.assign(new InvalidPolygon(`the polygon is not valid: ${error.message}`), { outline: outline() });
  }
}

/** The boxes go to `numbers`, and the result is on the grid that it has afterwards. Stored parts are read likewise. */
export function readParts(value: unknown, field: string, formula: Cnf, numbers: GridNumbers, warn: Warn): Part[] {
  const first = numbers.length;
  const parts = readList(value, field, 'a list of parts').map((item, index) => {
    const place = `${field}[${index}]`;
    if (typeof item !== 'object' || item === null) throw nonsense(place, 'an object with kind and box', item);
    const { kind, box, ...numbered } = readFields(item, field, 'kind variable clause box', warn);
    if (typeof kind !== 'string' || kind.trim() === '') throw nonsense(`${place}.kind`, 'a word such as "hook"', kind);
    pushBox(box, `${place}.box`, numbers, 0);
    const numberOf = (role: string, most: number): number | undefined => {
      const number = numbered[role];
      if (isAbsent(number)) return undefined;
      if (typeof number === 'number' && Number.isInteger(number) && number >= 1 && number <= most) return number;
      throw nonsense(`${place}.${role}`, `a whole number from 1 to ${most}`, number);
    };
    return {
      kind,
      variable: numberOf('variable', formula.variables),
      clause: numberOf('clause', formula.clauses.length),
    };
  });
  const boxes = numbers.view().subarray(first);
  return parts.map((part, index) => ({ ...part, box: boxAt(boxes, index) }));
}
