// Well-known text: `POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (…a hole…))`, or a MULTIPOLYGON with one such part.
// PostGIS's `SRID=…;` prefix and the Z and M ordinates are read and ignored.
import type { Warn } from '../../support/errors.js';
import { boundaryOf, type Polygon } from '../../geometry/polygon.js';
import { RingList } from '../../geometry/rings.js';
import { spellAsDecimals, type Spell } from './coordinates.js';
import { code, type Scanner } from '../scanner.js';

const [OPEN, CLOSE, COMMA, SEMICOLON] = Array.from('(),;', code);

export function readWkt(scanner: Scanner, warn: Warn): Polygon {
  const takeWord = (pattern: RegExp): RegExpExecArray | null => {
    const match = pattern.exec(scanner.peekWord());
    if (match) scanner.at = scanner.wordEnd();
    return match;
  };
  const expect = (byte: number, what: string): void => {
    if (!scanner.take(byte)) throw scanner.expected(what);
  };

  if (takeWord(/^SRID=/i)) expect(SEMICOLON, '";"');
  const keyword = takeWord(/^(MULTI)?POLYGON(Z?M?)$/i);
  if (!keyword) throw scanner.expected('POLYGON or MULTIPOLYGON');
  const [, multi] = keyword;
  takeWord(/^(Z|M|ZM)$/i);
  if (takeWord(/^EMPTY$/i)) throw scanner.error('the polygon is empty');

  const rings = new RingList();
  let ordinates = 0;
  if (multi) expect(OPEN, '"("');
  expect(OPEN, '"("');
  do {
    expect(OPEN, '"(" to start a ring');
    do {
      const start = scanner.at;
      scanner.pushWord(rings.numbers);
      scanner.pushWord(rings.numbers);
      // A forgotten comma must not pass for a height and a measure, so all points need the same number of them.
      let count = 2;
      for (; count < 4 && scanner.peek() !== COMMA && takeWord(/^([+-]?\.?\d[\d.e+-]*|NaN)$/i);) count++;
      ordinates ||= count;
      if (count !== ordinates) {
        throw scanner.seek(start).error(`this point has ${count} numbers, but the first one has ${ordinates}`);
      }
    } while (scanner.take(COMMA));
    expect(CLOSE, '"," or ")"');
    rings.endRing();
  } while (scanner.take(COMMA));
  expect(CLOSE, '"," or ")"');
  if (multi && scanner.peek() === COMMA) throw scanner.error('expected one polygon, but a second one starts here');
  if (multi) expect(CLOSE, '")"');
  scanner.take(SEMICOLON);
  if (scanner.peek() >= 0) throw scanner.expected('the end of the file after one polygon');
  return rings.toPolygon(warn);
}

export function writeWkt(polygon: Polygon): Iterable<string> {
  return wktPieces(boundaryOf(polygon), spellAsDecimals(polygon, 'WKT'));
}

/** All on one line, which is how tools that read a geometry a line want it. */
function* wktPieces({ xs, ys, ringStarts }: Polygon, spell: Spell): Generator<string> {
  const point = (v: number): string => `${spell(xs[v])} ${spell(ys[v])}`;
  for (let ring = 0; ring + 1 < ringStarts.length; ring++) {
    yield ring === 0 ? 'POLYGON ((' : ', (';
    for (let v = ringStarts[ring]; v < ringStarts[ring + 1]; v++) yield `${point(v)}, `;
    yield `${point(ringStarts[ring])})`;
  }
  yield ')\n';
}
