import { FAMILIES, type Family } from '../gadgets/gadget.js';
import { parseExact } from '../geometry/exact.js';
import { constructionOf } from '../reduction/constructions.js';
import { option } from '../support/errors.js';
import type { GadgetOptions } from './certified-library.js';

/** For what goes through all families unless told otherwise: those that the options leave open. */
export function familiesFor({ family, epsilon, distance, gadgets }: GadgetOptions): readonly Family[] {
  if (family !== undefined) return [family];
  if (epsilon !== undefined) return ['rational'];
  if (gadgets) return FAMILIES.filter((each) => gadgets.some((gadget) => gadget.family === each));
  if (distance === undefined) return FAMILIES;
  const [first, ...others] = FAMILIES.filter((each) => constructionOf(each).distances);
  const value = parseExact(distance, option('distance'));
  return [first, ...others.filter((each) => value.gte(constructionOf(each).distances!.least))];
}
