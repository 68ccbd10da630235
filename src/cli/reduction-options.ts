// The flags that choose a construction, shared by the commands that compile.
import type { Options } from 'yargs';
import { libraryOf, firstWrong, type GadgetOptions } from '../certify/certified-library.js';
import { refuseGadgetOptions } from '../certify/construction-options.js';
import { familiesFor } from '../certify/families.js';
import { readGadgets } from '../files/gadgets.js';
import { FAMILIES, type Family } from '../gadgets/gadget.js';
import type { CompileOptions } from '../pipeline/compile.js';
import { usesGadgets } from '../pipeline/construction.js';
import { DEFAULT_MAX_VERTICES } from '../pipeline/size-limit.js';
import { constructionOf, CONSTRUCTIONS } from '../reduction/constructions.js';
import type { ReductionOptions } from '../reduction/custom/builder.js';
import { CheckError } from '../support/errors.js';
import { integerOption, TEXT } from './command.js';
import { REDUCTION, reductionFrom } from './reduction-flag.js';

/** Where pictures of failures go, unless a flag names another folder. */
export const DEFAULT_FOLDER = 'out';

const DISTANCES = Object.values(CONSTRUCTIONS).flatMap(({ family, distances }) =>
  distances ? [`from ${distances.least} up for the ${family}`] : [],
);

export const FAMILY_OPTIONS = {
  family: {
    ...TEXT,
    choices: FAMILIES,
    describe: "the construction; the first three are the paper's, and the hall is small for any formula",
  },
  distance: { ...TEXT, describe: `a whole number: ${DISTANCES.join(', ')}; the default is the least` },
  epsilon: { ...TEXT, describe: 'the rational family has distance 2 + this, such as 1/97 or 0.93 (default 1/2)' },
} as const satisfies Record<string, Options>;

export const GADGET_OPTIONS = {
  ...FAMILY_OPTIONS,
  reduction: REDUCTION,
  gadgets: {
    ...TEXT,
    describe:
      'a file or folder of gadgets that replace the built-in ones of their kinds, or the set "paper" or "classic"',
  },
} as const satisfies Record<string, Options>;

export const COMPILE_OPTIONS = {
  ...GADGET_OPTIONS,
  strict: { type: 'boolean', describe: 'refuse a formula that is not P3SAT already' },
  'max-vertices': integerOption('max-vertices', `refuse a larger polygon (default ${DEFAULT_MAX_VERTICES})`, 1),
} as const satisfies Record<string, Options>;

export function folderOption(describe: string): typeof TEXT & { describe: string } {
  return { ...TEXT, describe };
}

interface GadgetFlags {
  readonly family?: Family;
  readonly epsilon?: string;
  readonly distance?: string;
  readonly gadgets?: string;
  readonly reduction?: string;
  readonly timeLimit?: number;
}

export async function gadgetOptionsFrom(flags: GadgetFlags): Promise<GadgetOptions & ReductionOptions> {
  const { family, epsilon, distance, gadgets } = flags;
  refuseGadgetsIn(family, gadgets);
  const own = await reductionFrom(flags);
  return { family, epsilon, distance, gadgets: gadgets === undefined ? undefined : await readGadgets(gadgets), ...own };
}

/** Says so before the path is read, since its content does not matter. */
export function refuseGadgetsIn(family: Family | undefined, path: string | undefined): void {
  if (family && !constructionOf(family).hasGadgets) refuseGadgetOptions(`the ${family}`, { gadgets: path });
}

/** Certifies the gadgets, so that a wrong one is refused with its picture and before the formula is read. */
export async function compileOptionsFrom(
  flags: GadgetFlags & Pick<CompileOptions, 'strict' | 'maxVertices'> & { readonly out?: string },
): Promise<CompileOptions> {
  const options = { ...(await gadgetOptionsFrom(flags)), strict: flags.strict, maxVertices: flags.maxVertices };
  const library = usesGadgets(options) ? await libraryOf(options) : undefined;
  const wrong = library && firstWrong(library);
  if (!wrong) return options;
  const picture = await (await import('./gallery.js')).drawFault(flags.out ?? DEFAULT_FOLDER, wrong.gadget, 0, library);
  throw new CheckError(`${wrong.message}; see ${picture}`);
}

/** For the commands that go through all families unless told otherwise: the options for each one. */
export function eachFamily(options: GadgetOptions & ReductionOptions): (typeof options)[] {
  if (options.reduction !== undefined) return [options];
  return familiesFor(options).map((family) => ({ ...options, family }));
}
