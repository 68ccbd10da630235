// The Salzburg Database's .line format: for each chain, a line with its number of points, then one `x y` a line.
// A closed chain repeats its first point. Nothing marks the outer ring.
import type { Warn } from '../../support/errors.js';
import type { Polygon } from '../../geometry/polygon.js';
import { RingList } from '../../geometry/rings.js';
import { code, type Scanner } from '../scanner.js';

const [COMMENT, SPACE, TAB, LINE_FEED, RETURN] = Array.from('# \t\n\r', code);

export function readLine(scanner: Scanner, warn: Warn): Polygon {
  const rings = new RingList();
  while (nextContent(scanner)) {
    const word = scanner.peekWord();
    if (!/^\+?\d+(\.0*)?$/.test(word)) throw scanner.expected('the number of points in a ring');
    const count = Number(word);
    scanner.at = scanner.wordEnd();
    if (!atLineEnd(scanner)) throw scanner.error('expected the number of points in a ring, alone on its line');

    for (let point = 1; point <= count; point++) {
      if (!nextContent(scanner)) throw scanner.expected(`point ${point} of ${count}`);
      scanner.pushWord(rings.numbers);
      if (atLineEnd(scanner)) throw scanner.error(`point ${point} of ${count} has no y coordinate`);
      scanner.pushWord(rings.numbers);
      if (!atLineEnd(scanner)) throw scanner.expected('the end of the line after x and y');
    }
    rings.endRing();
  }
  return rings.toPolygon(warn, 'leftmost');
}

/** Skips blank lines and comments, and tells whether anything follows. */
function nextContent(scanner: Scanner): boolean {
  while (scanner.peek() === COMMENT) while (!isLineBreak(scanner.bytes.at(scanner.at))) scanner.at++;
  return scanner.peek() >= 0;
}

function atLineEnd(scanner: Scanner): boolean {
  const { bytes } = scanner;
  while (bytes[scanner.at] === SPACE || bytes[scanner.at] === TAB) scanner.at++;
  return bytes[scanner.at] === COMMENT || isLineBreak(bytes.at(scanner.at));
}

function isLineBreak(byte: number | undefined): boolean {
  return byte === undefined || byte === LINE_FEED || byte === RETURN;
}
