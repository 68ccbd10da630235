// The file formats of a figure, and the flags that all commands which draw have in common.
import type { Options } from 'yargs';
import { parseExact } from '../geometry/exact.js';
import type { Figure } from '../render/scene/scene.js';
import type { Size } from '../render/writers/size.js';
import { InputError } from '../support/errors.js';
import { integerOption, TEXT } from './command.js';
import { formatOf } from './files/endings.js';
import { warn, writeOutput } from './output.js';

export const FIGURE_FORMATS = ['svg', 'png', 'tikz', 'ipe'] as const;
export type FigureFormat = (typeof FIGURE_FORMATS)[number];

export const LOOK_OPTIONS = {
  labels: { type: 'boolean', describe: 'print names in the picture (--no-labels omits them)' },
  legend: { type: 'boolean', describe: 'add a legend (--no-legend omits it)' },
  width: integerOption('width', 'in pixels for SVG and PNG, in points for TikZ and Ipe', 1),
  scale: {
    ...TEXT,
    describe: 'the pixels or points in a unit of length, so that figures can share a scale',
    coerce: (text: string) => parseExact(text, '--scale').valueOf(),
  },
} as const satisfies Record<string, Options>;

export const SYMBOLIC = {
  type: 'boolean',
  describe: "write the rational family's lengths with τ and ε, such as 2 + τ",
} as const;

/** The value of `--format`, which may also be an ending such as `tex`. */
export function formatNamed<Format extends string>(flag: string, known: readonly Format[]): Format {
  const format = known.find((name) => name === formatOf(`.${flag}`));
  if (format) return format;
  throw new InputError(`--format: expected one of ${known.join(', ')}, but found "${flag}"`);
}

export async function writeFigure(
  path: string | undefined,
  figure: Figure,
  format: FigureFormat,
  size?: Size,
): Promise<void> {
  await writeOutput(path, await spell(figure, format, size));
}

async function spell(figure: Figure, format: FigureFormat, size?: Size): Promise<string | Uint8Array> {
  if (format === 'svg') return (await import('../render/writers/svg.js')).writeSvg(figure, size);
  if (format === 'png') return (await import('../render/writers/png.js')).writePng(figure, size);
  if (format === 'ipe') return (await import('../render/writers/ipe.js')).writeIpe(figure, size);
  const { strainsTex, writeTikz } = await import('../render/writers/tikz.js');
  const tikz = writeTikz(figure, size);
  if (strainsTex(tikz)) {
    warn("this figure may not fit into pdflatex's memory; a --crop is smaller, and Ipe and SVG have no such limit");
  }
  return tikz;
}
