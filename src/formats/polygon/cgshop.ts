// The instance format of the CG:SHOP 2023 challenge: `outer_boundary` and `holes` as lists of `{"x": …, "y": …}`.
import type { Warn } from '../../support/errors.js';
import { boundaryOf, type Polygon } from '../../geometry/polygon.js';
import { spellAsIntegers } from './coordinates.js';
import { readBoundary, type PointReader } from '../json/rings.js';
import type { Fields, JsonScanner } from '../json/scanner.js';
import { jsonBlocks, jsonFile, jsonList, type Pieces } from '../json/writer.js';

export function readCgshop(json: JsonScanner, fields: Fields, warn: Warn): Polygon {
  const rings = readBoundary(json, fields, 'outer_boundary', readPoint);
  const points = rings.numbers.length / 2;
  const declared = fields.has('n') ? json.field(fields, 'n').value() : points;
  if (typeof declared === 'number' && declared !== points) warn(`"n" is ${declared}, but there are ${points} points`);
  return rings.toPolygon(warn);
}

const readPoint: PointReader = (json, numbers) => {
  const start = json.at;
  const point = json.fields();
  const end = json.at;
  json.seek(start).field(point, 'x').pushNumber(numbers);
  json.seek(start).field(point, 'y').pushNumber(numbers);
  json.seek(end);
};

export function writeCgshop(polygon: Polygon, name = 'polygon'): Iterable<string> {
  const { xs, ys, ringStarts } = boundaryOf(polygon);
  const spell = spellAsIntegers(polygon, 'CG:SHOP');
  const ring = (index: number, indent: string): Pieces => {
    const first = ringStarts[index];
    const point = (i: number): string => `{"x":${spell(xs[first + i])},"y":${spell(ys[first + i])}}`;
    return jsonList(ringStarts[index + 1] - first, point, 4, indent);
  };
  return jsonFile({
    type: '"CGSHOP2023_Instance"',
    name: JSON.stringify(name),
    n: `${xs.length}`,
    outer_boundary: ring(0, '  '),
    holes: jsonBlocks(ringStarts.length - 2, (hole) => ring(hole + 1, '    '), '  '),
  });
}
