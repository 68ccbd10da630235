// Well-known text: `POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (…a hole…))`, alone, one after another, or in collections.
// PostGIS's `SRID=…;` prefix and the Z and M ordinates are read and ignored.
import { simplePieces } from '../../geometry/faces.js';
import type { Boundary, Polygon } from '../../geometry/polygon.js';
import { LimitError, type InputError } from '../../support/errors.js';
import { code, type Scanner } from '../scanner.js';
import { spellAsDecimals, type Spell } from './coordinates.js';
import type { Sample } from './sample.js';
import type { Sketch } from './sketch.js';

const [OPEN, CLOSE, COMMA, SEMICOLON] = Array.from('(),;', code);
const KEYWORD = /^((MULTI)?(POLYGON|LINESTRING|POINT)|LINEARRING|GEOMETRYCOLLECTION)(?=Z?M?$)/i;
const UNREAD =
  /^(CURVEPOLYGON|MULTI(SURFACE|CURVE)|COMPOUNDCURVE|CIRCULARSTRING|POLYHEDRALSURFACE|TRIANGLE|TIN)(?=Z?M?$)/i;
const ORDINATE = /^([+-]?\.?\d[\d.e+-]*|NaN)$/i;
const MAX_DEPTH = 100;

export function readWkt({ scanner }: Sample, sketch: Sketch): Polygon {
  readGeometries(scanner, sketch);
  return sketch.marked();
}

/** Reads to the end of the text. Each polygon becomes a group of the sketch. */
export function readGeometries(scanner: Scanner, sketch: Sketch): void {
  const reader = new WktReader(scanner, sketch);
  while (scanner.skipComments()) {
    reader.readGeometry(0);
    if (!scanner.take(SEMICOLON)) scanner.take(COMMA);
  }
  reader.finish();
}

class WktReader {
  private rings = 0;
  private others = 0;
  /** What to say if no polygon follows. */
  private firstDisappointment?: InputError;
  private ordinates = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly sketch: Sketch,
  ) {}

  readGeometry(depth: number): void {
    const { scanner } = this;
    if (depth > MAX_DEPTH) throw new LimitError(`${scanner.place()}: nested more than ${MAX_DEPTH} levels deep`);
    if (this.takeWord(/^SRID=/i)) this.expect(SEMICOLON, '";"');
    const kind = KEYWORD.exec(scanner.peekWord())?.[0].toUpperCase();
    const unread = UNREAD.exec(scanner.peekWord())?.[0].toUpperCase();
    if (unread)
      throw scanner.error(
        `this is a ${unread}, a type of WKT with arcs or surfaces; a GIS can convert it to a POLYGON`,
      );
    if (!kind) throw scanner.expected('POLYGON or MULTIPOLYGON');
    const hasNoArea = /POINT|LINESTRING/.test(kind);
    if (hasNoArea) this.firstDisappointment ??= scanner.expected('POLYGON or MULTIPOLYGON');
    scanner.at = scanner.wordEnd();
    this.takeWord(/^(Z|M|ZM)$/i);

    this.ordinates = 0;
    if (hasNoArea) {
      this.skipList(depth);
      this.others++;
    } else if (kind === 'GEOMETRYCOLLECTION') this.readList(() => this.readGeometry(depth + 1));
    else if (kind === 'MULTIPOLYGON') this.readList(() => this.readPolygon());
    else if (kind === 'POLYGON') this.readPolygon();
    else {
      this.readRing();
      this.sketch.endGroup();
    }
  }

  finish(): void {
    if (this.rings === 0 && this.firstDisappointment) throw this.firstDisappointment;
    if (this.others > 0) this.sketch.warn(`ignored ${this.others} of the geometries: they are points or lines`);
  }

  private readPolygon(): void {
    this.readList(() => this.readRing());
    this.sketch.endGroup();
  }

  private readRing(): void {
    if (!this.readList(() => this.readPoint(), '"(" to start a ring')) return;
    this.sketch.endRing();
    this.rings++;
  }

  private readPoint(): void {
    const { scanner, sketch } = this;
    const start = scanner.at;
    scanner.pushWord(sketch.numbers);
    scanner.pushWord(sketch.numbers);
    // A forgotten comma must not pass for a height and a measure, so all points need the same number of them.
    let count = 2;
    while (count < 4 && scanner.peek() !== COMMA && this.takeWord(ORDINATE)) count++;
    this.ordinates ||= count;
    if (count !== this.ordinates) {
      throw scanner.seek(start).error(`this point has ${count} numbers, but the first one has ${this.ordinates}`);
    }
  }

  /** Tells whether the list has any items. */
  private readList(readItem: () => void, opening = '"("'): boolean {
    if (this.scanner.peek() !== OPEN && this.takeWord(/^EMPTY$/i)) {
      this.firstDisappointment ??= this.scanner.error('the polygon is empty');
      return false;
    }
    this.expect(OPEN, opening);
    do readItem();
    while (this.scanner.take(COMMA));
    this.expect(CLOSE, '"," or ")"');
    return true;
  }

  private skipList(depth: number): void {
    this.readList(() => {
      if (this.scanner.peek() === OPEN && depth < MAX_DEPTH) this.skipList(depth + 1);
      else while (this.takeWord(ORDINATE) || this.takeWord(/^EMPTY$/i));
    });
  }

  private takeWord(pattern: RegExp): boolean {
    const matches = pattern.test(this.scanner.peekWord());
    if (matches) this.scanner.at = this.scanner.wordEnd();
    return matches;
  }

  private expect(byte: number, what: string): void {
    if (!this.scanner.take(byte)) throw this.scanner.expected(what);
  }
}

export function writeWkt(polygon: Polygon): Iterable<string> {
  return wktLine(simplePieces(polygon), spellAsDecimals(polygon, 'WKT'));
}

/** All on one line, which is how tools that read a geometry a line want it. */
function* wktLine(pieces: readonly Boundary[], spell: Spell): Generator<string> {
  const isMulti = pieces.length > 1;
  yield isMulti ? 'MULTIPOLYGON (' : 'POLYGON ';
  for (const [piece, { xs, ys, ringStarts }] of pieces.entries()) {
    const point = (v: number): string => `${spell(xs[v])} ${spell(ys[v])}`;
    if (piece > 0) yield ', ';
    for (let ring = 0; ring + 1 < ringStarts.length; ring++) {
      yield ring === 0 ? '((' : ', (';
      for (let v = ringStarts[ring]; v < ringStarts[ring + 1]; v++) yield `${point(v)}, `;
      yield `${point(ringStarts[ring])})`;
    }
    yield ')';
  }
  yield isMulti ? ')\n' : '\n';
}
