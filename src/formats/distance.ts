import { InputError } from '../support/errors.js';
import { formatExact, parseExact, type Exact } from '../geometry/exact.js';

/** A distance in any spelling, as files are written with it: an integer or a reduced `"p/q"`. */
export function canonicalDistance(value: Exact, what = 'distance'): Exact {
  const distance = parseExact(value, what);
  if (distance.s < 0n) throw new InputError(`${what}: expected a number from 0 up, but found ${value}`);
  return formatExact(distance);
}
