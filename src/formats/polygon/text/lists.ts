// Nested lists of numbers, as JSON, Python, NumPy and Mathematica print them. A list of numbers is a point, and a list
// of points is a ring. Any brackets will do, and commas, names and calls such as `np.array(…)` are passed over.
import type { Polygon } from '../../../geometry/polygon.js';
import { LimitError } from '../../../support/errors.js';
import { readXy } from '../../json/rings.js';
import type { JsonScanner } from '../../json/scanner.js';
import { code } from '../../scanner.js';
import type { Sample } from '../sample.js';
import type { Sketch } from '../sketch.js';

const CLOSERS = new Map(['[]', '()', '{}'].map(([open, close]) => [code(open), code(close)]));
const [COMMA, SEMICOLON, QUOTE] = Array.from(',;"', code);
const END_OF_FILE = -1;
const MAX_DEPTH = 100;

const LEVELS = ['a number', 'a point', 'a ring'] as const;
const [NUMBER, POINT, RING] = LEVELS.keys();

export function readLists({ json }: Sample, sketch: Sketch): Polygon {
  readItems(json, sketch, END_OF_FILE, 0);
  return sketch.nested();
}

/** Reads up to the closing bracket, and tells what the items make: a point, a ring, or if there are none, nothing. */
function readItems(json: JsonScanner, sketch: Sketch, closer: number, depth: number): number | undefined {
  if (depth > MAX_DEPTH) throw new LimitError(`${json.place()}: nested more than ${MAX_DEPTH} levels deep`);
  const opening = json.at - 1;
  let level: number | undefined;
  let count = 0;
  while (json.skipComments() && json.peek() !== closer) {
    const start = json.at;
    const item = readItem(json, sketch, depth);
    if (item === undefined) continue;
    level ??= item;
    if (item !== level) throw json.seek(start).error(`expected ${LEVELS[level]}, but found ${LEVELS[item]}`);
    count++;
  }
  if (json.peek() !== closer) throw json.expected(`"${String.fromCharCode(closer)}"`);
  json.at++;

  // Round brackets around one item only group it.
  if (level === undefined || level === RING || (count === 1 && closer === code(')'))) return level;
  if (level === POINT) sketch.endRing();
  else if (count === 3) sketch.numbers.length--;
  else if (count !== 2)
    throw json.seek(Math.max(opening, 0)).error(`a point has x and y, but this has ${count} numbers`);
  return level + 1;
}

function readItem(json: JsonScanner, sketch: Sketch, depth: number): number | undefined {
  if (json.take(COMMA) || json.take(SEMICOLON)) return undefined;
  const start = json.at;
  const closer = CLOSERS.get(json.peek());
  if (closer !== undefined) {
    json.at++;
    if (closer !== code('}') || json.peek() !== QUOTE) return readItems(json, sketch, closer, depth + 1);
    readXy(json.seek(start), sketch.numbers);
    return POINT;
  }
  if (json.peek() >= code('=')) {
    const ahead = json.text(start, start + 200);
    const fraction = /^Fraction\((-?\d+), *(\d+)\)/.exec(ahead);
    const name = fraction ?? /^(dtype *= *[\w.]+|[\w.]+ *=|[\w.]+(?=[([]))/.exec(ahead);
    if (!name) throw json.expected('a number or a list');
    json.at += name[0].length;
    if (!fraction) return undefined;
    sketch.numbers.push(`${fraction[1]}/${fraction[2]}`);
  } else {
    json.pushNumber(sketch.numbers);
  }
  return NUMBER;
}
