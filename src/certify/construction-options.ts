// The options of a construction that is not made of gadgets, and why it takes no others.
import { parseExact } from '../geometry/exact.js';
import type { Construction } from '../reduction/construction.js';
import { InputError, LimitError, option } from '../support/errors.js';
import type { GadgetOptions } from './certified-library.js';

const MAX_DISTANCE = 10 ** 12;

/** `subject` is what messages call the reduction, such as "the hall". */
export function refuseGadgetOptions(
  subject: string,
  { epsilon, gadgets }: { epsilon?: unknown; gadgets?: ArrayLike<unknown> },
): void {
  if (epsilon !== undefined) {
    throw new InputError(`${option('epsilon')} does not apply to ${subject}: it is for the rational family`);
  }
  if (gadgets?.length) {
    throw new InputError(`${option('gadgets')} does not apply to ${subject}, which has no wires or gadgets to replace`);
  }
}

/** The distance that the options choose, or none if the construction chooses its own. */
export function distanceFor({ family, distances }: Construction, options: GadgetOptions): number | undefined {
  refuseGadgetOptions(`the ${family}`, options);
  const { distance = distances?.least } = options;
  if (distance === undefined) return undefined;
  if (!distances) {
    throw new InputError(
      `${option('distance')} does not apply to the ${family}, whose distance follows from the formula`,
    );
  }
  const value = parseExact(distance, option('distance'));
  const refusal = (need: string): InputError =>
    new InputError(`${option('distance')}: the ${family} ${need}, but found ${distance}`);
  if (value.d !== 1n) throw refusal('has integer vertices, so its distance is a whole number');
  if (value.lt(distances.least)) throw refusal(`needs ${distances.least} or more, since ${distances.why}`);
  if (value.gt(MAX_DISTANCE)) {
    throw new LimitError(`${option('distance')}: ${distance} is above the ${family}'s limit of 10^12`);
  }
  return Number(value.n);
}
