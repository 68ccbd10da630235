import type { GadgetCertificate } from '../../certify/certificates.js';
import { familyOf, type GadgetOptions } from '../../certify/certified-library.js';
import { reviewGadgets, type Reviewed } from '../../certify/review.js';
import { FACT_FIGURES } from '../fact-figures.js';
import type { Picture } from '../picture.js';
import { faultFigure, gadgetFigures } from './figure.js';

/** A gadget's certificate with its pictures. A construction's fact has only `picture`, if it can be drawn. */
export interface DrawnGadget extends GadgetCertificate {
  /** All its states, and the proofs that it has no others. */
  readonly picture?: Picture;
  /** One for each of `states`. */
  readonly statePictures: readonly Picture[];
  /** One for each smallest set of ports that it cannot cover. */
  readonly proofPictures: readonly Picture[];
  /** One for each of `faults`. */
  readonly faultPictures: readonly Picture[];
}

/**
 * Certifies what `certifyGadgets` does, and adds the pictures. `renderSvg`, `renderTikz`, `renderIpe` and `renderPng`
 * take them, with the options `title`, `labels`, `legend`, `symbolic`, `width` and `scale`.
 *
 * @example
 * ```js
 * import { drawGadgets, renderSvg, renderTikz } from 'dispersive-agp';
 *
 * const gadgets = await drawGadgets({ family: 'polyomino' });
 * const { picture, statePictures } = gadgets.find(({ name }) => name === 'variable');
 * console.log(renderSvg(picture, { title: 'A variable' }).includes('cannot cover')); // true
 * console.log(statePictures.map((state) => renderTikz(state, { scale: 10, legend: false })).length); // 2
 * ```
 */
export async function drawGadgets(options: GadgetOptions = {}): Promise<DrawnGadget[]> {
  const [{ reviewed }] = await reviewGadgets({ ...options, family: familyOf(options) });
  const drawn: DrawnGadget[] = [];
  for (const each of reviewed) drawn.push(await withPictures(each));
  return drawn;
}

export async function withPictures({ certificate, gadget }: Reviewed): Promise<DrawnGadget> {
  const { whole, states, proofs } = gadget
    ? await gadgetFigures(gadget.shape, gadget.measures)
    : { whole: FACT_FIGURES[certificate.family]?.()[certificate.name], states: [], proofs: [] };
  return {
    ...certificate,
    picture: whole && { figure: whole },
    statePictures: states.map((figure) => ({ figure })),
    proofPictures: proofs.map((figure) => ({ figure })),
    faultPictures: gadget?.faults.map((fault) => ({ figure: faultFigure(gadget.shape, fault, gadget.measures) })) ?? [],
  };
}
