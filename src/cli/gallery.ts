// Writes pictures of gadgets into a folder.
import { join } from 'node:path';
import type { Options } from 'yargs';
import type { CertifiedGadget } from '../certify/certify.js';
import type { Family } from '../gadgets/gadget.js';
import type { Measures } from '../gadgets/library.js';
import type { Look } from '../render/gadget/arrangement.js';
import type { Figure } from '../render/scene/scene.js';
import { InputError } from '../support/errors.js';
import { TEXT } from './command.js';
import { FIGURE_FORMATS, formatNamed, LOOK_OPTIONS, writeFigure, type FigureFormat } from './gallery-formats.js';

export const GALLERY_OPTIONS = {
  format: { ...TEXT, describe: `of the pictures: ${FIGURE_FORMATS.join(', ')} (default svg)` },
  ...LOOK_OPTIONS,
} as const satisfies Record<string, Options>;

export interface GalleryOptions extends Look {
  readonly format?: FigureFormat;
  readonly width?: number;
}

export function galleryOptionsFrom(
  flags: Omit<GalleryOptions, 'format'> & { format?: string; out?: string },
): GalleryOptions {
  const { out, format, labels, legend, width } = flags;
  const [flag, value] = Object.entries({ format, labels, legend, width }).find(([, each]) => each !== undefined) ?? [];
  if (flag && out === undefined) {
    throw new InputError(`--${value === false ? 'no-' : ''}${flag} is for pictures; give --out FOLDER to draw them`);
  }
  return { format: format === undefined ? undefined : formatNamed(format, FIGURE_FORMATS), labels, legend, width };
}

/** `NAME.svg` for the gadget with its whole table, and `NAME.state-K.svg` for each of its states. */
export async function drawGadget(
  folder: string,
  { shape }: CertifiedGadget,
  measures: Measures,
  options: GalleryOptions = {},
): Promise<void> {
  const { gadgetFigures } = await import('../render/gadget/figure.js');
  const { whole, states } = await gadgetFigures(shape, measures, options);
  const stem = join(folder, measures.family, shape.name);
  await save(stem, whole, options);
  for (const [index, state] of states.entries()) await save(`${stem}.state-${index + 1}`, state, options);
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
  return save(stem, faultFigure(shape, faults[index], measures, options), options);
}

/** `FAMILY/PART.svg` for each fact that a construction's proof rests on. */
export async function drawFacts(folder: string, family: Family, options: GalleryOptions = {}): Promise<void> {
  const { FACT_FIGURES } = await import('../render/fact-figures.js');
  const figures = FACT_FIGURES[family]?.(options) ?? {};
  for (const [part, figure] of Object.entries(figures)) await save(join(folder, family, part), figure, options);
}

async function save(stem: string, figure: Figure, { format = 'svg', width }: GalleryOptions): Promise<string> {
  const path = `${stem}.${format === 'tikz' ? 'tex' : format}`;
  await writeFigure(path, figure, format, { width });
  return path;
}
