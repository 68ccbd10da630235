// GeoJSON (RFC 7946), with positions taken as points in the plane.
import { InputError } from '../../support/errors.js';
import { simplePieces } from '../../geometry/faces.js';
import type { Boundary, Polygon } from '../../geometry/polygon.js';
import { quote } from '../../support/quote.js';
import { spellAsDecimals } from './coordinates.js';
import { readRings, type PointReader } from '../json/rings.js';
import type { Fields, JsonScanner } from '../json/scanner.js';
import { jsonBlocks, jsonFile, jsonList, type Pieces } from '../json/writer.js';
import type { Sample } from './sample.js';
import type { Sketch } from './sketch.js';

const POSITION = 'a position [x, y]';
const NO_AREA = new Set(['point', 'multipoint', 'linestring', 'multilinestring']);

export function readGeojson({ json, fields }: Sample, sketch: Sketch): Polygon {
  const found: Found = { sketch, others: 0 };
  findPolygons(json, fields, found);
  if (sketch.numbers.length === 0) throw new InputError('the GeoJSON holds no polygon');
  if (found.others > 0) sketch.warn(`ignored ${found.others} of the geometries: they are points or lines`);
  return sketch.marked();
}

interface Found {
  readonly sketch: Sketch;
  others: number;
}

/** The recursion is as deep as the JSON's nesting, which is limited. */
function findPolygons(json: JsonScanner, fields: Fields, found: Found): void {
  const type = json.field(fields, 'type').value();
  const addPolygon = (): void => {
    readRings(json, found.sketch, readPosition);
    found.sketch.endGroup();
  };
  const addObject = (): void => {
    const start = json.at;
    const inner = json.fields();
    const end = json.at;
    findPolygons(json.seek(start), inner, found);
    json.seek(end);
  };
  const each = (name: string, add: () => void): void => {
    for (let more = json.field(fields, name).openList(`a list of ${name}`); more; more = json.nextItem()) add();
  };

  const kind = typeof type === 'string' ? type.trim().toLowerCase() : '';
  if (kind === 'featurecollection') each('features', addObject);
  else if (kind === 'geometrycollection') each('geometries', addObject);
  else if (kind === 'multipolygon') each('coordinates', addPolygon);
  else if (kind === 'polygon') {
    json.field(fields, 'coordinates');
    addPolygon();
  } else if (kind === 'feature') {
    if (!fields.has('geometry')) return;
    json.field(fields, 'geometry');
    addObject();
  } else if (NO_AREA.has(kind)) found.others++;
  else throw json.field(fields, 'type').error(`${quote(String(type))} is no GeoJSON type`);
}

/** A position may go on with a height, which does not matter here. */
const readPosition: PointReader = (json, numbers) => {
  json.openTuple(POSITION);
  json.pushNumber(numbers);
  json.comma(POSITION);
  json.pushNumber(numbers);
  while (json.nextItem()) json.skip();
};

export function writeGeojson(polygon: Polygon): Iterable<string> {
  const spell = spellAsDecimals(polygon, 'GeoJSON');
  const ringsOf = ({ xs, ys, ringStarts }: Boundary, indent: string): Pieces => {
    const closedRing = (ring: number): Pieces => {
      const first = ringStarts[ring];
      const size = ringStarts[ring + 1] - first;
      const position = (i: number): string => `[${spell(xs[first + (i % size)])},${spell(ys[first + (i % size)])}]`;
      return jsonList(size + 1, position, 8, `${indent}  `);
    };
    return jsonBlocks(ringStarts.length - 1, closedRing, indent);
  };
  const pieces = simplePieces(polygon);
  if (pieces.length === 1) return jsonFile({ type: '"Polygon"', coordinates: ringsOf(pieces[0], '  ') });
  const coordinates = jsonBlocks(pieces.length, (piece) => ringsOf(pieces[piece], '    '), '  ');
  return jsonFile({ type: '"MultiPolygon"', coordinates });
}
