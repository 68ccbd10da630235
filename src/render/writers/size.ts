// How large a figure comes out. One that is given a size for print is laid out for it, so its lettering stays legible.
import { InputError, LimitError, option } from '../../support/errors.js';
import { SCREEN, type Figure, type Scene, type Sheet } from '../scene/scene.js';

/** In pixels for SVG and PNG, and in points for TikZ and Ipe. */
export interface Size {
  /** Of the whole picture: pixels in SVG and PNG, points in TikZ and Ipe. */
  readonly width?: number;
  /** The pixels or points in one unit of length. Figures with the same `scale` can stand side by side. */
  readonly scale?: number;
}

/** A format's units. */
export interface Medium {
  /** For a figure that is given no size. */
  readonly sheet: Sheet;
  /** The units in a pixel of a figure for print. */
  readonly zoom: number;
  /** The longest side that viewers open. */
  readonly longest: number;
}

/** The text block of LaTeX's article class, 345 points wide, less room for a caption. */
export const TEXT_BLOCK: Sheet = { width: 560, height: 740 };
/** Ordinary lettering is 8 points high, which is \footnotesize in most documents. TeX stops soon after PDF viewers. */
export const POINTS: Medium = { sheet: TEXT_BLOCK, zoom: 8 / 13, longest: 14_400 };
/** A pixel of CSS is 3/4 of a point. */
export const PIXELS: Medium = { sheet: SCREEN, zoom: POINTS.zoom / 0.75, longest: Infinity };
/** In pixels. A picture that is to be narrower is laid out at this width and then reduced. */
const NARROWEST = 180;

/** `zoom` is the units in a pixel of the scene. Without a size it is the writer's choice. */
export function sized(figure: Figure, { width, scale }: Size, medium: Medium): { scene: Scene; zoom?: number } {
  for (const [name, value] of Object.entries({ width, scale })) {
    if (value === undefined || (value > 0 && value < Infinity)) continue;
    throw new InputError(`${option(name)}: expected a positive number, but found ${value}`);
  }
  if (scale !== undefined) return atScale(figure, scale, width, medium);
  if (width === undefined) return { scene: figure(medium.sheet) };
  const pixels = Math.max(width / medium.zoom, NARROWEST);
  const scene = figure(pixels > SCREEN.width && !medium.sheet.fixed ? medium.sheet : column(pixels));
  return { scene, zoom: width / scene.width };
}

/** One that is wider than any page is a poster, and may be higher too. */
function column(width: number): Sheet {
  return { width, height: TEXT_BLOCK.height * Math.max(1, width / SCREEN.width), fixed: true, filled: true };
}

function atScale(figure: Figure, scale: number, width: number | undefined, { zoom, longest }: Medium) {
  const sheet = width === undefined ? { ...TEXT_BLOCK, fixed: true } : column(width / zoom);
  const scene = figure({ ...sheet, scale: scale / zoom });
  const [wide, high] = [scene.width, scene.height].map((pixels) => Math.ceil(pixels * zoom - 1e-6));
  const found = `at ${option('scale', String(scale))} the picture is ${wide} × ${high}`;
  if (width !== undefined && wide > Math.ceil(width)) {
    throw new InputError(`${found}, which does not fit ${option('width', String(width))}`);
  }
  if (Math.max(wide, high) > longest) throw new LimitError(`${found}, which exceeds the limit of ${longest} a side`);
  return { scene, zoom };
}
