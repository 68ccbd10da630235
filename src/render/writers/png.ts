// PNG comes from resvg, an optional native package, so this file is for Node only.
import { InputError, LimitError, option } from '../../support/errors.js';
import type { Instance } from '../../reduction/instance.js';
import { figureOf, type Picture } from '../picture.js';
import type { FigureOptions } from '../scene/figure.js';
import type { Figure } from '../scene/scene.js';
import { PIXELS, sized, type Size } from './size.js';
import { sceneAsSvg } from './svg-writer.js';

/** resvg holds four bytes for each, twice over. */
const MAX_PIXELS = 100_000_000;
const MAX_SIDE = 32_767;
/** Without a width, a picture has twice its natural size, or else this many pixels along its longer side. */
const USUAL_SIDE = 4096;

/**
 * A picture as the bytes of a PNG file. It takes the options of `renderSvg`, and needs the optional package
 * `@resvg/resvg-js`.
 *
 * @example
 * ```js
 * import { compile } from 'dispersive-agp';
 * import { renderPng } from 'dispersive-agp/node';
 *
 * const instance = await compile({ variables: 2, clauses: [[1, 2], [-1, -2]] });
 * const png = await renderPng(instance, { width: 300 });
 * console.log(String.fromCharCode(...png.subarray(1, 4))); // PNG
 * ```
 */
export async function renderPng(subject: Instance | Picture, options: FigureOptions = {}): Promise<Uint8Array> {
  return writePng(figureOf(subject, options), options);
}

export async function writePng(figure: Figure, size: Size = {}): Promise<Uint8Array> {
  const { scene, zoom } = sized(figure, size, PIXELS);
  const usualZoom = Math.min(2, USUAL_SIDE / Math.max(scene.width, scene.height));
  const width = Math.ceil(size.width ?? (zoom ?? usualZoom) * scene.width);
  const height = Math.ceil((width * scene.height) / scene.width);
  if (width * height > MAX_PIXELS || Math.max(width, height) > MAX_SIDE) {
    throw new LimitError(
      `a PNG of ${width} × ${height} pixels exceeds the limit of ${MAX_PIXELS / 1e6} million pixels and ` +
        `${MAX_SIDE} a side; choose a smaller ${option('width')}, a ${option('crop')}, or SVG`,
    );
  }
  const { Resvg } = await import('@resvg/resvg-js').catch(() => {
    throw new InputError(
      'PNG needs the optional package @resvg/resvg-js, which is missing or does not load here; ' +
        'run "npm install @resvg/resvg-js", or choose SVG',
    );
  });
  // The scene's height is stretched by less than a pixel, so that resvg does not round it to nothing.
  const svg = sceneAsSvg({ ...scene, height: (height * scene.width) / width }, width / scene.width);
  return new Resvg(svg, { logLevel: 'off' }).render().asPng();
}
