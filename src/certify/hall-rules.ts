// The options that the hall takes, and why it takes no others.
import { parseExact } from '../geometry/exact.js';
import { LEAST_HALL_DISTANCE } from '../reduction/hall/reduction.js';
import { InputError, LimitError, option } from '../support/errors.js';
import type { GadgetOptions } from './certified-library.js';

export interface HallRules {
  readonly family: 'hall';
  readonly distance: number;
}

const MAX_DISTANCE = 10 ** 12;

export function hallRules(options: GadgetOptions & { readonly strict?: boolean }): HallRules {
  const { distance = LEAST_HALL_DISTANCE, epsilon, gadgets, strict } = options;
  if (strict)
    throw new InputError(
      `${option('strict')} does not apply to the hall, which takes any CNF formula as it is, not only P3SAT`,
    );
  if (epsilon !== undefined) {
    throw new InputError(
      `${option('epsilon')} does not apply to the hall: it is for the rational family; the hall's distance is set by ${option('distance')}`,
    );
  }
  if (gadgets !== undefined && gadgets.length > 0) throw gadgetsInHall();

  const value = parseExact(distance, option('distance'));
  if (value.d !== 1n) {
    throw new InputError(
      `${option('distance')}: the hall has integer vertices, so its distance is a whole number, but found ${distance}`,
    );
  }
  if (value.lt(LEAST_HALL_DISTANCE)) {
    throw new InputError(
      `${option('distance')}: the hall needs ${LEAST_HALL_DISTANCE} or more, since an unsatisfiable formula's hall can reach 5, but found ${distance}`,
    );
  }
  if (value.gt(MAX_DISTANCE))
    throw new LimitError(`${option('distance')}: ${distance} is above the hall's limit of 10^12`);
  return { family: 'hall', distance: Number(value.n) };
}

export function gadgetsInHall(): InputError {
  return new InputError(`${option('gadgets')} does not apply to the hall, which has no wires or gadgets to replace`);
}
