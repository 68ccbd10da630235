// Writes pictures of gadgets into a folder.
import { join } from 'node:path';
import type { CertifiedLibrary } from '../certify/certified-library.js';
import { describePorts, type CertifiedGadget } from '../certify/certify.js';
import { constraintsOf, unseenIn } from '../certify/analysis.js';
import { renderGadget, type GadgetPictureOptions } from '../render/gadget/drawing.js';
import { writeOutput } from './output.js';

/** `NAME.svg` for the gadget, and `NAME.state-K.svg` for each of its states. */
export async function drawGadget(folder: string, { shape }: CertifiedGadget, library: CertifiedLibrary): Promise<void> {
  const { scale, unit, family } = library;
  const draw = (suffix: string, options: GadgetPictureOptions): Promise<void> =>
    writeOutput(join(folder, family, `${shape.name}${suffix}.svg`), renderGadget(shape, scale, { unit, ...options }));
  const title = shape.states.length > 0 ? shape.name : `${shape.name}: no guard set`;
  await draw('', { title, ...(await constraintsOf(shape, [], library)) });
  for (const [index, state] of shape.states.entries()) {
    const what = shape.ports.length > 0 ? `covers ${describePorts(shape, state.covers)}` : `guard set ${index + 1}`;
    const constraints = await constraintsOf(shape, state.covers, library);
    await draw(`.state-${index + 1}`, { title: `${shape.name}: ${what}`, ...state, ...constraints });
  }
}

/** `NAME.fault-K.svg`, with the offending guards if there are any. Returns its path. */
export async function drawFault(
  folder: string,
  { shape, faults }: CertifiedGadget,
  index: number,
  library: CertifiedLibrary,
): Promise<string> {
  const { scale, unit, family } = library;
  const { evidence } = faults[index];
  const path = join(folder, family, `${shape.name}.fault-${index + 1}.svg`);
  const unseen = evidence && shape.ports.length > 0 ? unseenIn(shape, evidence, scale) : [];
  await writeOutput(
    path,
    renderGadget(shape, scale, { unit, title: `${shape.name}: not certified`, ...evidence, unseen }),
  );
  return path;
}
