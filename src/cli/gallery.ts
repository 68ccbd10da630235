// Writes pictures of gadgets into a folder.
import { join } from 'node:path';
import type { Options } from 'yargs';
import type { CertifiedGadget } from '../certify/certify.js';
import type { Reviewed } from '../certify/review.js';
import type { Measures } from '../gadgets/library.js';
import type { Picture } from '../render/picture.js';
import type { Look } from '../render/scene/scene.js';
import type { Size } from '../render/writers/size.js';
import { InputError } from '../support/errors.js';
import { TEXT } from './command.js';
import {
  FIGURE_FORMATS,
  formatNamed,
  LOOK_OPTIONS,
  SYMBOLIC,
  writeFigure,
  type FigureFormat,
} from './gallery-formats.js';

export const GALLERY_OPTIONS = {
  format: { ...TEXT, describe: `of the pictures: ${FIGURE_FORMATS.join(', ')} (default svg)` },
  title: { ...TEXT, describe: "print this above each picture in place of its own title; '' prints none" },
  ...LOOK_OPTIONS,
  symbolic: SYMBOLIC,
} as const satisfies Record<string, Options>;

export interface GalleryOptions extends Look, Size {
  readonly format?: FigureFormat;
}

export function galleryOptionsFrom(flags: Look & Size & { format?: string; out?: string }): GalleryOptions {
  const { out, format, title, labels, legend, symbolic, width, scale } = flags;
  const options = { title, labels, legend, symbolic, width, scale };
  const [flag, value] = Object.entries({ format, ...options }).find(([, each]) => each !== undefined) ?? [];
  if (flag && out === undefined) {
    throw new InputError(`--${value === false ? 'no-' : ''}${flag} is for pictures; give --out FOLDER to draw them`);
  }
  return { ...options, format: format === undefined ? undefined : formatNamed(format, FIGURE_FORMATS) };
}

/** `NAME.svg` for the whole, and `NAME.state-K.svg` and `NAME.proof-K.svg` for each of its panels. */
export async function drawGadget(folder: string, reviewed: Reviewed, options: GalleryOptions = {}): Promise<void> {
  const { withPictures } = await import('../render/gadget/gallery.js');
  const { family, name, picture, statePictures, proofPictures } = await withPictures(reviewed);
  const stem = join(folder, family, name);
  if (picture) await save(stem, picture, options);
  for (const [panel, pictures] of Object.entries({ state: statePictures, proof: proofPictures })) {
    for (const [index, each] of pictures.entries()) await save(`${stem}.${panel}-${index + 1}`, each, options);
  }
}

/** `NAME.fault-K.svg`, with the offending guards or places if there are any. Returns its path. */
export async function drawFault(
  folder: string,
  { shape, faults }: CertifiedGadget,
  index: number,
  measures: Measures,
  options: GalleryOptions = {},
): Promise<string> {
  const { faultFigure } = await import('../render/gadget/figure.js');
  const stem = join(folder, measures.family, `${shape.name}.fault-${index + 1}`);
  return save(stem, { figure: faultFigure(shape, faults[index], measures) }, options);
}

async function save(stem: string, { figure }: Picture, options: GalleryOptions): Promise<string> {
  const { format = 'svg' } = options;
  const path = `${stem}.${format === 'tikz' ? 'tex' : format}`;
  await writeFigure(path, (sheet) => figure(sheet, options), format, options);
  return path;
}
