// The instances of two CG:SHOP challenges.
import { boundaryOf, type Polygon } from '../../geometry/polygon.js';
import { counted } from '../../support/counted.js';
import { readBoundary, readXy } from '../json/rings.js';
import { JsonScanner } from '../json/scanner.js';
import { jsonBlocks, jsonFile, jsonList, type Pieces } from '../json/writer.js';
import { spellAsIntegers } from './coordinates.js';
import type { Sample } from './sample.js';
import type { Sketch } from './sketch.js';

/** `outer_boundary` and `holes` are lists of `{"x": …, "y": …}`. */
export function readCgshop2023(sample: Sample, sketch: Sketch): Polygon {
  readBoundary(sample.json, sample.fields, 'outer_boundary', sketch, readXy);
  checkCount(sample, 'n', sketch);
  return sketch.marked();
}

/** `region_boundary` has indices into `points_x` and `points_y`. Other points and constraints are for triangulating. */
export function readCgshop2025(sample: Sample, sketch: Sketch): Polygon {
  const { json, fields } = sample;
  const xs = json.field(fields, 'points_x');
  const ys = new JsonScanner(json.bytes).field(fields, 'points_y');
  let [moreXs, moreYs] = [xs.openList('a list of numbers'), ys.openList('a list of numbers')];
  for (; moreXs && moreYs; [moreXs, moreYs] = [xs.nextItem(), ys.nextItem()]) {
    xs.pushNumber(sketch.numbers);
    ys.pushNumber(sketch.numbers);
  }
  if (moreXs || moreYs) throw (moreXs ? xs : ys).error('"points_x" and "points_y" differ in length');
  checkCount(sample, 'num_points', sketch);

  const isInner = new Uint8Array(sketch.numbers.length / 2).fill(1);
  for (let more = json.field(fields, 'region_boundary').openList('a list of indices'); more; more = json.nextItem()) {
    const point = json.integer('an index', 0, isInner.length - 1);
    isInner[point] = 0;
    sketch.visit(point);
  }
  if (!isInner.includes(0)) throw json.error('"region_boundary" is empty');
  sketch.endRing();

  const inner = isInner.reduce((sum, one) => sum + one, 0);
  if (inner > 0) sketch.warn(`ignored ${counted(inner, 'point')} inside the region`);
  if (fields.has('additional_constraints') && json.field(fields, 'additional_constraints').openList('a list')) {
    sketch.warn('ignored "additional_constraints": they are edges of a triangulation, not walls');
  }
  return sketch.marked();
}

function checkCount({ json, fields }: Sample, name: string, { numbers, warn }: Sketch): void {
  const points = numbers.length / 2;
  const declared = fields.has(name) ? json.field(fields, name).value() : points;
  if (typeof declared === 'number' && declared !== points)
    warn(`"${name}" is ${declared}, but there are ${points} points`);
}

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
