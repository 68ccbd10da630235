// From the options to the reduction that they ask for.
import { familyOf, trustedLibrary } from '../certify/certified-library.js';
import { distanceFor } from '../certify/construction-options.js';
import { constructionOf } from '../reduction/constructions.js';
import { withGadgets } from '../reduction/offices/family.js';
import type { Builder } from '../reduction/reduction.js';
import { CheckError, InputError, option } from '../support/errors.js';
import type { CompileOptions } from './compile.js';

/** The reduction, once its gadgets or its facts have been checked from geometry. */
export async function trustedConstruction(options: CompileOptions): Promise<Builder> {
  const construction = constructionOf(familyOf(options));
  const { family, reduce, input, facts } = construction;
  if (!reduce) return withGadgets(construction, await trustedLibrary(options));
  if (options.strict && input !== 'p3sat') {
    throw new InputError(
      `${option('strict')} does not apply to the ${family}, which takes any CNF formula as it is, not only P3SAT`,
    );
  }
  const distance = distanceFor(construction, options);
  const wrong = facts?.(distance).find(({ faults }) => faults.length > 0);
  if (wrong) throw new CheckError(`the ${family}'s ${wrong.part}: ${wrong.faults[0]}`);
  return { ...construction, reduce, distance };
}
