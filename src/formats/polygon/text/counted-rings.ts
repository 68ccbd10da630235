// Two formats in which each ring is its number of points, and then the points.
import type { Polygon } from '../../../geometry/polygon.js';
import type { Scanner } from '../../scanner.js';
import type { Sample } from '../sample.js';
import type { Sketch } from '../sketch.js';

const POINTS = 'the number of points in a ring';

/** AGPLIB: the outer ring, then perhaps the number of holes and their rings. Line ends mean nothing. */
export function readAgplib({ scanner }: Sample, sketch: Sketch): Polygon {
  readRing(scanner, sketch);
  return readHoles(scanner, sketch);
}

function readHoles(scanner: Scanner, sketch: Sketch): Polygon {
  const holes = scanner.skipComments() ? scanner.count('the number of holes') : 0;
  for (let hole = 0; hole < holes; hole++) readRing(scanner, sketch);
  if (scanner.skipComments()) throw scanner.expected('the end of the file after the last ring');
  return sketch.marked();
}

function readRing(scanner: Scanner, sketch: Sketch): void {
  const count = scanner.count(POINTS);
  for (let point = 1; point <= count; point++) {
    if (!scanner.skipComments()) throw scanner.expected(`point ${point} of ${count}`);
    scanner.pushWord(sketch.numbers);
    scanner.pushWord(sketch.numbers);
  }
  sketch.endRing();
}

/** The Salzburg Database: the count and each point have a line to themselves. Nothing marks the outer ring. */
export function readLine({ scanner }: Sample, sketch: Sketch): Polygon {
  for (let ring = 0; scanner.skipComments(); ring++) {
    if (ring === 1 && isNumberOfHoles(scanner)) return readHoles(scanner, sketch);
    const count = scanner.count(POINTS);
    if (!scanner.atLineEnd()) throw scanner.error(`expected ${POINTS}, alone on its line`);
    for (let point = 1; point <= count; point++) {
      if (!scanner.skipComments()) throw scanner.expected(`point ${point} of ${count}`);
      scanner.pushWord(sketch.numbers);
      if (scanner.atLineEnd()) throw scanner.error(`point ${point} of ${count} has no y coordinate`);
      scanner.pushWord(sketch.numbers);
      if (!scanner.atLineEnd()) throw scanner.expected('the end of the line after x and y');
    }
    sketch.endRing();
  }
  return sketch.nested();
}

/** An AGPLIB file with a point on each line differs only here: a count is 0, or is followed by another count. */
function isNumberOfHoles(scanner: Scanner): boolean {
  const start = scanner.at;
  const isLoneCount = (): boolean => {
    scanner.skipComments();
    const word = scanner.peekWord();
    scanner.at = scanner.wordEnd();
    return /^\d+$/.test(word) && scanner.atLineEnd();
  };
  const found = scanner.peekWord() === '0' ? isLoneCount() : isLoneCount() && isLoneCount();
  scanner.at = start;
  return found;
}
