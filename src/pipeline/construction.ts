// From the options to the construction that they ask for.
import { trustedLibrary, type GadgetOptions } from '../certify/certified-library.js';
import { hallRules, type HallRules } from '../certify/hall-rules.js';
import { factsOf, sampleHall } from '../reduction/hall/facts.js';
import type { GadgetLibrary } from '../gadgets/library.js';
import { CheckError } from '../support/errors.js';

/** All that the compiler needs besides a formula. Either form has a `family` and a `distance`. */
export type Construction = GadgetLibrary | HallRules;

/** The construction, once its gadgets or its facts have been checked from geometry. */
export async function trustedConstruction(options: GadgetOptions): Promise<Construction> {
  if (options.family !== 'hall') return trustedLibrary(options);
  const rules = hallRules(options);
  const wrong = factsOf(sampleHall(rules.distance)).find(({ faults }) => faults.length > 0);
  if (wrong) throw new CheckError(`the hall's ${wrong.part}: ${wrong.faults[0]}`);
  return rules;
}
