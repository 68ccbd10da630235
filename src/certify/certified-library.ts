import { CheckError, InputError, option, within, type Warned } from '../support/errors.js';
import { toGadgetFile } from '../formats/json/gadget.js';
import { formatExact, parseExact, type Exact } from '../geometry/exact.js';
import { describePoint } from '../geometry/polygon.js';
import { DEFAULT_DISTANCE, familyRules, type FamilyRules } from '../gadgets/family.js';
import type { GadgetFile } from '../gadgets/file.js';
import { putOnGrid } from '../gadgets/grid.js';
import { GADGET_FAMILIES, type Family } from '../gadgets/gadget.js';
import type { GadgetLibrary } from '../gadgets/library.js';
import { LIBRARIES } from '../generated/libraries.js';
import { builtInGadgets } from './built-in.js';
import { certify, type CertifiedGadget, type Fault } from './certify.js';

/** Which construction to use. */
export interface GadgetOptions extends Warned {
  /** By default the family of `gadgets`, or `rational` if there is an `epsilon`, or else `integer`. */
  readonly family?: Family;
  /** The rational family's distance is 2 + epsilon. The default is 1/2. */
  readonly epsilon?: Exact;
  /** The hall's distance: a whole number from 6 up, which is the default. In other families it must be the gadgets'. */
  readonly distance?: Exact;
  /**
   * Gadgets of your own. Each kind among them replaces all built-in gadgets of that kind, and the built-in
   * crossover is left out. If they state a distance other than 4, no built-in gadget is used.
   */
  readonly gadgets?: readonly GadgetFile[];
}

export interface CertifiedLibrary extends GadgetLibrary {
  /** In the order of `shapes`. */
  readonly gadgets: readonly CertifiedGadget[];
}

const CACHED_LIBRARIES = 8;
const cache = new Map<string, Promise<CertifiedLibrary>>();

/** The library with every gadget's certificate, faulty or not. The rational gadgets are certified for each epsilon. */
export async function certifyLibrary(options: GadgetOptions = {}): Promise<CertifiedLibrary> {
  const key = JSON.stringify([
    options.family,
    options.epsilon?.toString(),
    options.distance?.toString(),
    options.gadgets,
  ]);
  if (!cache.has(key)) {
    if (cache.size >= CACHED_LIBRARIES) cache.clear();
    cache.set(key, build(options));
  }
  return cache.get(key)!;
}

const prebuilt = new Map<Family, CertifiedLibrary>();

/** The same as `certifyLibrary`. But if the options choose no more than a family, the build has certified it already. */
export async function libraryOf(options: GadgetOptions): Promise<CertifiedLibrary> {
  const { gadgets = [], epsilon, distance } = options;
  const family = familyOf(options);
  const text = Object.hasOwn(LIBRARIES, family) ? LIBRARIES[family] : undefined;
  if (!text || gadgets.length > 0 || epsilon !== undefined || distance !== undefined) return certifyLibrary(options);
  if (!prebuilt.has(family)) prebuilt.set(family, JSON.parse(text) as CertifiedLibrary);
  return prebuilt.get(family)!;
}

/** The library, if all its gadgets are right. */
export async function trustedLibrary(options: GadgetOptions): Promise<CertifiedLibrary> {
  const library = await libraryOf(options);
  const wrong = firstWrong(library);
  if (wrong) throw new CheckError(wrong.message);
  return library;
}

export function firstWrong({
  gadgets,
  scale,
}: CertifiedLibrary): { gadget: CertifiedGadget; message: string } | undefined {
  const gadget = gadgets.find(({ faults }) => faults.length > 0);
  return gadget && { gadget, message: `gadget ${gadget.file.name}: ${describeFault(gadget.faults[0], scale)}` };
}

export function describeFault({ message, evidence }: Fault, scale: number): string {
  return evidence ? `${message}: ${evidence.guards.map(([x, y]) => describePoint(x, y, scale)).join(' ')}` : message;
}

/** Gadgets of every family leave the choice as open as no gadgets do. */
export function familyOf({ family, epsilon, gadgets = [] }: GadgetOptions): Family {
  const families = [...new Set(gadgets.map((file) => file.family))];
  const named = families.length === GADGET_FAMILIES.length ? [] : families;
  if (family === undefined && named.length > 1) {
    throw new InputError(`the gadgets are of the families ${named.join(' and ')}; choose one with ${option('family')}`);
  }
  return family ?? named[0] ?? (epsilon === undefined ? 'integer' : 'rational');
}

/** The family that the options choose, at the distance that their gadgets agree on. */
export function rulesOf(options: GadgetOptions): FamilyRules {
  const family = familyOf(options);
  const [first, ...others] = (options.gadgets ?? []).filter((file) => file.family === family);
  const distanceOf = (file?: GadgetFile): number => file?.distance ?? DEFAULT_DISTANCE;
  const odd = others.find((file) => distanceOf(file) !== distanceOf(first));
  if (odd) {
    const [one, other] = [first, odd].map((file) => `${file.name} has distance ${distanceOf(file)}`);
    throw new InputError(`the ${family} gadgets must all have one distance, but ${one} and ${other}`);
  }
  const rules = familyRules(family, options.epsilon, distanceOf(first));
  const { distance } = options;
  if (distance === undefined || parseExact(distance, option('distance')).equals(rules.distance)) return rules;
  const search = family === 'rational' ? '' : '`dagp search` finds gadgets for other distances, and ';
  throw new InputError(
    `${option('distance')}: the ${family} family's gadgets are for ${formatExact(rules.distance)}, not ${distance}; ${search}${option('family', 'hall')} takes any whole number from 6 up`,
  );
}

async function build(options: GadgetOptions): Promise<CertifiedLibrary> {
  const given = (options.gadgets ?? []).map((data, index) => within(`gadgets[${index}]`, () => toGadgetFile(data)));
  const rules = rulesOf({ ...options, gadgets: given });
  const ofFamily = (file: GadgetFile): boolean => file.family === rules.family;
  const own = given.filter(ofFamily);
  if (given.length > 0 && own.length === 0)
    throw new InputError(`none of the gadgets is of the ${rules.family} family`);

  const builtInsFit = rules.family === 'rational' || rules.distance.equals(DEFAULT_DISTANCE);
  // A built-in crossover would take the place of many of the user's variables and clauses.
  const isReplaced = (file: GadgetFile): boolean =>
    own.some(({ kind }) => kind === file.kind || file.kind === 'crossover');
  const kept = builtInGadgets().filter((file) => builtInsFit && ofFamily(file) && !isReplaced(file));
  const files = [...own, ...kept].sort((a, b) => (a.name < b.name ? -1 : 1));
  const repeated = own.find((file, index) => own.findIndex(({ name }) => name === file.name) < index);
  if (repeated) throw new InputError(`two gadgets of the ${rules.family} family are named ${repeated.name}`);

  const { measures, outlines } = putOnGrid(files, rules);
  const certified = await Promise.all(files.map((file, index) => certify(file, outlines[index], measures)));
  return { ...measures, shapes: certified.map(({ shape }) => shape), gadgets: certified };
}
