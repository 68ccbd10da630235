// All that can be said of some gadgets, family by family: whether they are right, and what an open shape is good for.
import { isDeclared, type GadgetFile, type UndeclaredGadget } from '../gadgets/file.js';
import type { Family } from '../gadgets/gadget.js';
import type { Measures } from '../gadgets/library.js';
import type { Exact } from '../geometry/exact.js';
import { constructionOf } from '../reduction/constructions.js';
import { describeGap } from '../reduction/offices/placement/tile-set.js';
import { askedAbout, certificateOf, certifyGadgets, type GadgetCertificate } from './certificates.js';
import { certifyLibrary, type GadgetOptions } from './certified-library.js';
import type { CertifiedGadget } from './certify.js';
import { distanceFor } from './construction-options.js';
import { familiesFor } from './families.js';
import { declare, inspectGadget } from './inspect.js';

export interface Reviewed {
  readonly certificate: GadgetCertificate;
  /** A construction's facts have none. */
  readonly gadget?: CertifiedGadget & { readonly measures: Measures };
  /** If it declares no kind or table: a certified file for each kind that it could serve as. */
  readonly servesAs?: readonly GadgetFile[];
}

export interface FamilyReview {
  readonly family: Family;
  readonly distance?: Exact;
  readonly reviewed: readonly Reviewed[];
  /** What keeps these gadgets from making every formula. */
  readonly lack?: string;
}

export type ReviewOptions = Omit<GadgetOptions, 'gadgets'> & { readonly gadgets?: readonly UndeclaredGadget[] };

/** Of every family that the options leave open. */
export async function reviewGadgets({ gadgets: drafts, ...options }: ReviewOptions): Promise<FamilyReview[]> {
  const gadgets = drafts && (await Promise.all(drafts.map((draft) => declare(draft, options))));
  const open = gadgets?.filter(({ kind }, index) => kind === 'custom' || !isDeclared(drafts![index])) ?? [];
  const reviews: FamilyReview[] = [];
  for (const family of familiesFor({ ...options, gadgets })) {
    const own = { ...options, gadgets, family };
    reviews.push(await (constructionOf(family).facts ? reviewFacts(own) : reviewLibrary(own, open)));
  }
  return reviews;
}

async function reviewFacts(options: GadgetOptions & { family: Family }): Promise<FamilyReview> {
  const { family } = options;
  const reviewed = (await certifyGadgets(options)).map((certificate) => ({ certificate }));
  return { family, distance: distanceFor(constructionOf(family), options), reviewed };
}

async function reviewLibrary(options: GadgetOptions, open: readonly GadgetFile[]): Promise<FamilyReview> {
  const library = await certifyLibrary(options);
  const { family, distance, scale } = library;
  const reviewed: Reviewed[] = [];
  for (const gadget of askedAbout(library, options)) {
    const isOpen = open.some((file) => file.name === gadget.file.name && file.family === family);
    reviewed.push({
      certificate: certificateOf(gadget, scale),
      gadget: { ...gadget, measures: library },
      servesAs: isOpen ? (await inspectGadget(gadget.file, options)).servesAs : undefined,
    });
  }
  return { family, distance, reviewed, lack: reviewed.length > 1 ? describeGap(library) : undefined };
}
