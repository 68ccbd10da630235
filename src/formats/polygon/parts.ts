// A file may hold several separate polygons. Which one is meant is for the user to say.
import { describeExact, formatExact } from '../../geometry/exact.js';
import { boundaryOf, describePoint, type Boundary, type Polygon } from '../../geometry/polygon.js';
import { counted } from '../../support/counted.js';
import { option } from '../../support/errors.js';
import { Fraction } from 'fraction.js';
import { ChoiceError, type PolygonOptions } from './options.js';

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
    return `part ${index + 1} at ${describePoint(xs[0], ys[0], parts[index])} has area ${area} and ${xs.length} vertices`;
  };
  const listed = bySize.slice(0, MAX_LISTED).map(describe);
  if (parts.length > MAX_LISTED) listed.push(`${parts.length - MAX_LISTED} more are no larger`);
  throw new ChoiceError(
    `the file holds ${parts.length} separate polygons; choose one with ${option('part', bySize[0] + 1)} or ` +
      `${option('part', 'largest')}: ${listed.join('; ')}`,
  );
}

/** Twice the area inside the first ring and outside the others, in square grid steps. The rings may run either way. */
export function doubleArea({ xs, ys, ringStarts }: Boundary): bigint {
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
