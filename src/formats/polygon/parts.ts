// A file may hold several separate polygons. Which one is meant is for the user to say.
import { Fraction } from 'fraction.js';
import { describeExact, formatExact } from '../../geometry/exact.js';
import { boundaryOf, describePoint, type Boundary, type Polygon } from '../../geometry/polygon.js';
import type { RingPoints } from '../../geometry/rings.js';
import { counted } from '../../support/counted.js';
import { option, type Warn } from '../../support/errors.js';
import { ChoiceError, isFault, type PolygonOptions } from './options.js';

const MAX_LISTED = 10;

/** The one polygon, or the one that `part` names. */
export function choosePart(parts: readonly Polygon[], part: PolygonOptions['part']): Polygon {
  return parts[indexOfPart(parts, part)];
}

/** The parts need not be valid, so that a fault in one does not keep the others from being read. */
export function indexOfPart(parts: readonly Polygon[], part: PolygonOptions['part']): number {
  if (typeof part === 'number' && part <= parts.length) return part - 1;
  if (typeof part === 'number') {
    throw new ChoiceError(`there is no part ${part}: the file holds ${counted(parts.length, 'polygon')}`);
  }
  if (parts.length === 1) return 0;

  const areas = parts.map((polygon) => doubleArea(boundaryOf(polygon)));
  const bySize = [...parts.keys()].toSorted((a, b) => Number(areas[b] - areas[a]));
  if (part === 'largest') return bySize[0];

  const describe = (index: number): string => {
    const { xs, ys, scale } = parts[index];
    const area = describeExact(formatExact(new Fraction(areas[index], 2n * BigInt(scale) ** 2n)), parts[index]);
    return `part ${index + 1} at ${describePoint(xs[0], ys[0], parts[index])} has area ${area} and ${counted(xs.length, 'vertex', 'vertices')}`;
  };
  const listed = bySize.slice(0, MAX_LISTED).map(describe);
  if (parts.length > MAX_LISTED) listed.push(`${parts.length - MAX_LISTED} more are no larger`);
  throw new ChoiceError(
    `the file holds ${parts.length} separate polygons; choose one with ${option('part', bySize[0] + 1)} or ` +
      `${option('part', 'largest')}: ${listed.join('; ')}`,
  );
}

/** Twice the area inside the first ring and outside the others, in square grid steps. The rings may run either way. */
function doubleArea({ xs, ys, ringStarts }: Boundary): bigint {
  let total = 0n;
  for (let ring = 0; ring + 1 < ringStarts.length; ring++) {
    let sum = 0n;
    let previous = ringStarts[ring + 1] - 1;
    for (let corner = ringStarts[ring]; corner < ringStarts[ring + 1]; corner++) {
      sum += BigInt(xs[previous] - xs[corner]) * BigInt(ys[previous] + ys[corner]);
      previous = corner;
    }
    const size = sum < 0n ? -sum : sum;
    total += ring === 0 ? size : -size;
  }
  return total;
}

/** The rings as they were written, unchecked, but without their closing points. */
export function outlineOf({ points, starts, ...grid }: RingPoints): Boundary {
  const xs: number[] = [];
  const ys: number[] = [];
  const ringStarts = [0];
  for (let ring = 0; ring + 1 < starts.length; ring++) {
    const first = 2 * starts[ring];
    for (let at = first; at < 2 * starts[ring + 1]; at += 2) {
      if (at > first && points[at] === points[first] && points[at + 1] === points[first + 1]) continue;
      xs.push(points[at]);
      ys.push(points[at + 1]);
    }
    ringStarts.push(xs.length);
  }
  return { ...grid, xs: Float64Array.from(xs), ys: Float64Array.from(ys), ringStarts: Int32Array.from(ringStarts) };
}

/** A GIS has to store floors that meet only at corners as several polygons. They are one, as paths pass through. */
export function joinedAtCorners(
  outlines: Boundary[],
  nest: (warn: Warn) => Polygon[],
  warn: Warn,
): Polygon[] | undefined {
  const total = (parts: Boundary[]): bigint => parts.reduce((sum, part) => sum + doubleArea(part), 0n);
  const warnings = ['polygons that touch at a corner are read as one'];
  try {
    const parts = nest((message) => warnings.push(message));
    // A polygon that lies within another would have become a hole, and taken its area away.
    if (parts.length >= outlines.length || total(parts.map(boundaryOf)) !== total(outlines)) return undefined;
    for (const message of warnings) warn(message);
    return parts;
  } catch (error) {
    if (isFault(error)) return undefined;
    throw error;
  }
}
