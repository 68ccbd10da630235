// The .poly files of Shewchuk's Triangle: numbered vertices, segments between them, and a point inside each hole.
// Each section starts with its count, and each row with its number. Attributes and markers at a row's end are ignored.
import type { Fraction } from 'fraction.js';
import { parseExact } from '../../../geometry/exact.js';
import type { Polygon } from '../../../geometry/polygon.js';
import { partsFromPoints } from '../../../geometry/rings.js';
import { counted } from '../../../support/counted.js';
import { placed } from '../../../support/errors.js';
import { IntList } from '../../../support/lists.js';
import { code, type Scanner } from '../../scanner.js';
import { traceCycles } from '../cycles.js';
import type { Sample } from '../sample.js';
import type { Sketch } from '../sketch.js';
import { carveHoles, type Seed } from './triangle-holes.js';

export function readTriangle({ scanner }: Sample, sketch: Sketch): Polygon {
  const field = (what: string): Scanner => {
    if (!scanner.atLineEnd()) scanner.take(code(','));
    if (scanner.atLineEnd()) throw scanner.error(`expected ${what}, but the line ends`);
    return scanner;
  };
  const section = (rows: string, readRow: (number: number) => void): number => {
    const count = scanner.count(`the number of ${rows}`);
    scanner.skipLine();
    for (let row = 1; row <= count; row++) {
      readRow(scanner.count(`row ${row} of the ${count} ${rows}`));
      scanner.skipLine();
    }
    return count;
  };

  // The vertices count up from 0 or from 1.
  let base: number | undefined;
  const vertices = section('vertices', (number) => {
    base ??= number;
    const expected = base + sketch.numbers.length / 2;
    if (number !== expected) throw scanner.error(`expected vertex ${expected}, but found vertex ${number}`);
    field('x').pushWord(sketch.numbers);
    field('y').pushWord(sketch.numbers);
  });
  if (base === undefined) throw scanner.error('the vertices are in a separate .node file; put them into this one');
  const first = base;

  const ends = new IntList();
  const readEnd = (): void => {
    const vertex = field('a vertex').count('a vertex');
    if (vertex < first || vertex >= first + vertices) throw scanner.error(`there is no vertex ${vertex}`);
    ends.push(vertex - first);
  };
  section('segments', () => {
    readEnd();
    readEnd();
  });

  const seeds: Seed[] = [];
  const readCoordinate = (axis: string): Fraction => {
    const word = field(axis).peekWord();
    scanner.at = scanner.wordEnd();
    try {
      return parseExact(word, axis);
    } catch (error) {
      throw placed(scanner.place(), error);
    }
  };
  section('holes', () => seeds.push([readCoordinate('x'), readCoordinate('y')]));

  traceCycles(sketch, ends.view(), (point) => `vertex ${point + first}`, true);
  const unused = vertices - new Set(ends.view()).size;
  if (unused > 0) sketch.warn(`ignored ${counted(unused, 'vertex', 'vertices')} on no segment`);
  return sketch.nested((rings, warn) => carveHoles(partsFromPoints(rings, warn), seeds, warn));
}
