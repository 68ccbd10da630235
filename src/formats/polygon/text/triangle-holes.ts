// In Triangle, a ring does not make a hole. Every face that the segments enclose is floor, but for those that hold a
// hole point, a "seed". So a segment is a wall only if just one of the faces on its two sides is floor.
import type { Fraction } from 'fraction.js';
import { asDecimal, formatExact } from '../../../geometry/exact.js';
import { facesOf } from '../../../geometry/faces.js';
import { boundaryOf, type Boundary, type GridPoint, type Polygon } from '../../../geometry/polygon.js';
import { partsOfBoxes } from '../../../geometry/union.js';
import { InputError, type Warn } from '../../../support/errors.js';

export type Seed = readonly [x: Fraction, y: Fraction];

/** `parts` has all the segments, on one grid, as if every other face were a hole. */
export function carveHoles(parts: Polygon[], seeds: readonly Seed[], warn: Warn): Polygon[] {
  const { scale, decimal } = parts[0];
  const boundaries = parts.map(boundaryOf);
  const { xs, ys, next, faceOf, located, outside } = facesOf(
    [...boundaries, ...boundaries.map(reversed)],
    seeds.flatMap((seed) => cellsAround(seed, scale)),
  );
  const onWall = located.findIndex((face, cell) => face !== located[cell - (cell % 4)]);
  if (onWall >= 0) {
    const place = seeds[onWall >> 2].map((value) => asDecimal(value) ?? formatExact(value)).join(', ');
    throw new InputError(`the hole point (${place}) lies on a segment, so either side may be the hole`);
  }
  const holes = new Set([outside, ...located]);
  const isFloor = (corner: number): boolean => !holes.has(faceOf(corner));
  if (xs.every((_, corner) => isFloor(corner) === corner < xs.length / 2)) return parts;

  // Each wall of a face adds what lies to its left, or takes that away if it runs down. Their sum is the face.
  const boxes: number[] = [];
  for (let corner = 0; corner < xs.length; corner++) {
    if (isFloor(corner) && xs[next[corner]] === xs[corner]) boxes.push(xs[0], ys[corner], xs[corner], ys[next[corner]]);
  }
  if (boxes.length === 0) throw new InputError('every region has a hole point, so there is no floor');
  warn('ignored the segments with floor on both sides or on neither: only a hole point makes a hole');
  return partsOfBoxes(boxes, scale).map((part) => ({ ...part, ...(decimal && { decimal }) }));
}

function reversed({ xs, ys, ringStarts, scale }: Boundary): Boundary {
  return {
    xs: xs.toReversed(),
    ys: ys.toReversed(),
    ringStarts: ringStarts.toReversed().map((start) => xs.length - start),
    scale,
  };
}

/** The four cells that the seed touches. They are one and the same unless it lies on a line of the grid. */
function cellsAround(seed: Seed, scale: number): GridPoint[] {
  const [columns, rows] = seed.map((value) => [
    value.mul(scale).floor().valueOf(),
    value.mul(scale).ceil().valueOf() - 1,
  ]);
  return columns.flatMap((x) => rows.map((y): GridPoint => [x, y]));
}
