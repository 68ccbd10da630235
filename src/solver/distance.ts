import { InputError } from '../support/errors.js';
import { ceilToGrid, fromGrid, parseExact, type Exact } from '../geometry/exact.js';
import type { Polygon } from '../geometry/polygon.js';

/** Guards keep `distance` exactly if they are at least this many grid steps apart. `'infinity'` allows one guard. */
export function gridDistance({ scale }: Polygon, distance: Exact): number {
  if (distance === 'infinity') return Infinity;
  const value = parseExact(distance, 'distance');
  if (value.s < 0n) throw new InputError(`distance: expected a number from 0 up, but found ${distance}`);
  return ceilToGrid(value, scale);
}

/** One grid step more than a finite dispersion. No two vertices are at a distance in between. */
export function nextDistance(polygon: Polygon, dispersion: Exact): Exact {
  return fromGrid(gridDistance(polygon, dispersion) + 1, polygon.scale);
}
