// From the options to the reduction that they ask for.
import { familyOf, trustedLibrary } from '../certify/certified-library.js';
import { distanceFor, refuseGadgetOptions } from '../certify/construction-options.js';
import type { Construction } from '../reduction/construction.js';
import { constructionOf } from '../reduction/constructions.js';
import { customBuilder } from '../reduction/custom/builder.js';
import { withGadgets } from '../reduction/offices/family.js';
import type { Builder } from '../reduction/reduction.js';
import { CheckError, InputError, option } from '../support/errors.js';
import type { CompileOptions } from './compile.js';

/** The reduction, once its gadgets or its facts have been checked from geometry. */
export async function trustedConstruction(options: CompileOptions): Promise<Builder> {
  if (options.reduction !== undefined) {
    const builder = customBuilder(options.reduction, options);
    if (options.family !== undefined) {
      throw new InputError(
        `${option('reduction')} and ${option('family')} both choose the construction; give one of them`,
      );
    }
    refuseGadgetOptions(`the reduction ${builder.name}`, options);
    return checkStrict(builder, `the reduction ${builder.name}`, options);
  }
  const construction = constructionOf(familyOf(options));
  const { family, reduce } = construction;
  if (!reduce) return withGadgets(construction, await trustedLibrary(options));
  const distance = distanceFor(construction, options);
  checkFacts(construction, distance);
  return checkStrict({ ...construction, reduce, distance }, `the ${family}`, options);
}

/** The distance at which each construction's facts were last found to hold. */
const checked = new Map<Construction, number | undefined>();

function checkFacts(construction: Construction, distance?: number): void {
  if (checked.has(construction) && checked.get(construction) === distance) return;
  const wrong = construction.facts?.(distance).find(({ faults }) => faults.length > 0);
  if (wrong) throw new CheckError(`the ${construction.family}'s ${wrong.part}: ${wrong.faults[0]}`);
  checked.set(construction, distance);
}

function checkStrict(builder: Builder, subject: string, { strict }: CompileOptions): Builder {
  if (!strict || builder.input === 'p3sat') return builder;
  throw new InputError(
    `${option('strict')} does not apply to ${subject}, which takes any CNF formula as it is, not only P3SAT`,
  );
}

/** Whether the options choose a family of gadgets. */
export function usesGadgets(options: CompileOptions): boolean {
  return options.reduction === undefined && constructionOf(familyOf(options)).hasGadgets === true;
}
