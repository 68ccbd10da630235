// The gadgets that ship with the toolkit. What follows the kind in a name tells where the shape comes from.
import { toGadgetFile } from '../formats/json/gadget.js';
import type { GadgetFile } from '../gadgets/file.js';
import { BUILT_IN } from '../generated/gadgets.js';

/** Parts of the built-in gadgets that can be chosen by name, each with the names that it leaves out. */
export const GADGET_SETS = new Map([
  ['paper', /-(tee|fork|through|small)\b|^crossover/],
  ['classic', /-small\b|^crossover/],
]);

/** All of them, or those of one of the `GADGET_SETS`. */
export function builtInGadgets(set = ''): GadgetFile[] {
  return BUILT_IN.map(toGadgetFile).filter(({ name }) => !GADGET_SETS.get(set)?.test(name));
}
