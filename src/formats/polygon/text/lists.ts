// Nested lists of numbers, as JSON, Python, NumPy and Mathematica print them. A list of numbers is a point, and a list
// of points is a ring. Any brackets will do, and commas, names and calls that change nothing, such as `np.array(…)`,
// are passed over.
import type { Polygon } from '../../../geometry/polygon.js';
import { Coordinates } from '../../../geometry/rounding.js';
import { LimitError } from '../../../support/errors.js';
import { quote } from '../../../support/quote.js';
import { readXy } from '../../json/rings.js';
import type { JsonScanner } from '../../json/scanner.js';
import { code } from '../../scanner.js';
import type { Sample } from '../sample.js';
import type { Sketch } from '../sketch.js';

const CLOSERS = new Map(['[]', '()', '{}'].map(([open, close]) => [code(open), code(close)]));
const [COMMA, SEMICOLON, QUOTE] = Array.from(',;"', code);
const END_OF_FILE = -1;
const MAX_DEPTH = 100;
const HARMLESS_CALL =
  /(^|\.)((as)?array|matrix|tensor|list|tuple|u?(float|int)\d*|Decimal|Fraction|\w*(polygon|ring|contour)\w*|line(string)?|path|graphics)$/i;

const LEVELS = ['a number', 'a point', 'a ring'] as const;
const [NUMBER, POINT, RING] = LEVELS.keys();

export function readLists({ json }: Sample, sketch: Sketch): Polygon {
  if (readItems(json, sketch, END_OF_FILE, 0) === POINT) sketch.endRing();
  return sketch.nested();
}

/** Reads up to the closing bracket, and tells what the items make: a point, a ring, or if there are none, nothing. */
function readItems(
  json: JsonScanner,
  sketch: Sketch,
  closer: number,
  depth: number,
  isHeight = false,
): number | undefined {
  if (depth > MAX_DEPTH) throw new LimitError(`${json.place()}: nested more than ${MAX_DEPTH} levels deep`);
  const opening = json.at - 1;
  let level: number | undefined;
  let count = 0;
  while (json.skipComments() && json.peek() !== closer) {
    const start = json.at;
    // A height must not make the grid finer.
    const item = readItem(json, sketch, depth, isHeight || (level === NUMBER && count >= 2));
    if (item === undefined) continue;
    level ??= item;
    if (item !== level) throw json.seek(start).error(`expected ${LEVELS[level]}, but found ${LEVELS[item]}`);
    count++;
  }
  if (json.peek() !== closer) throw json.expected(`"${String.fromCharCode(closer)}"`);
  json.at++;

  // Round brackets around one item only group it, and OpenCV has each point in a list of its own.
  if (level === undefined || level === RING || (count === 1 && (closer === code(')') || level === POINT))) return level;
  if (level === POINT) sketch.endRing();
  else if (count !== 2 && count !== 3)
    throw json.seek(Math.max(opening, 0)).error(`a point has x and y, but this has ${count} numbers`);
  return level + 1;
}

function readItem(json: JsonScanner, sketch: Sketch, depth: number, isHeight: boolean): number | undefined {
  if (json.take(COMMA) || json.take(SEMICOLON)) return undefined;
  const start = json.at;
  const closer = CLOSERS.get(json.peek());
  if (closer !== undefined) {
    json.at++;
    if (closer !== code('}') || json.peek() !== QUOTE) return readItems(json, sketch, closer, depth + 1, isHeight);
    readXy(json.seek(start), sketch.numbers);
    return POINT;
  }
  if (json.peek() >= code('=')) {
    const ahead = json.text(start, start + 200);
    const fraction = /^Fraction\((-?\d+), *(\d+)\)/.exec(ahead);
    const name = fraction ?? /^(dtype *= *[\w.]+|[\w.]+ *=|[\w.]+(?=[([]))/.exec(ahead);
    if (!name) throw json.expected('a number or a list');
    json.at += name[0].length;
    if (!fraction)
      return name[0].includes('=') || HARMLESS_CALL.test(name[0]) ? undefined : readCall(json, sketch, depth, name[0]);
    if (!isHeight) sketch.numbers.push(`${fraction[1]}/${fraction[2]}`);
  } else {
    json.pushNumber(isHeight ? new Coordinates('any') : sketch.numbers);
  }
  return NUMBER;
}

/** Any name will do for a point, as in `Vec2(3, 4)`. Around a number or a ring, it may compute something. */
function readCall(json: JsonScanner, sketch: Sketch, depth: number, name: string): number {
  const start = json.at - name.length;
  if (readItem(json, sketch, depth, false) === POINT) return POINT;
  throw json.seek(start).error(`${quote(name)} may change the numbers, and is not read; give its result`);
}
