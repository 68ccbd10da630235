// PNG comes from resvg, an optional native package, so this file is for Node only.
import { InputError, LimitError } from '../../support/errors.js';
import type { Instance } from '../../reduction/instance.js';
import { figureScene, type FigureOptions } from '../scene/figure.js';
import { writeSvg } from './svg-writer.js';

/** resvg holds four bytes for each, twice over. */
const MAX_PIXELS = 100_000_000;
const MAX_SIDE = 32_767;
/** Without a width, a picture has twice its natural size, or else this many pixels along its longer side. */
const USUAL_SIDE = 4096;

/** A picture as the bytes of a PNG file. */
export async function renderPng(instance: Instance, options: FigureOptions = {}): Promise<Uint8Array> {
  const scene = figureScene(instance, options);
  const usualZoom = Math.min(2, USUAL_SIDE / Math.max(scene.width, scene.height));
  const width = Math.ceil(options.width ?? usualZoom * scene.width);
  const height = Math.ceil((width * scene.height) / scene.width);
  if (width * height > MAX_PIXELS || Math.max(width, height) > MAX_SIDE) {
    throw new LimitError(
      `a PNG of ${width} × ${height} pixels exceeds the limit of ${MAX_PIXELS / 1e6} million pixels and ` +
        `${MAX_SIDE} a side; choose a smaller --width, a --crop, or SVG`,
    );
  }
  const { Resvg } = await import('@resvg/resvg-js').catch(() => {
    throw new InputError(
      'PNG needs the optional package @resvg/resvg-js, which is missing or does not load here; ' +
        'run "npm install @resvg/resvg-js", or choose SVG',
    );
  });
  // The scene's height is stretched by less than a pixel, so that resvg does not round it to nothing.
  const svg = writeSvg({ ...scene, height: (height * scene.width) / width }, width);
  return new Resvg(svg, { logLevel: 'off' }).render().asPng();
}
