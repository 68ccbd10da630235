import type { Instance } from '../../reduction/instance.js';
import { figureOf, type Picture } from '../picture.js';
import type { FigureOptions } from '../scene/figure.js';
import type { Figure } from '../scene/scene.js';
import { PIXELS, sized, type Size } from './size.js';
import { sceneAsSvg } from './svg-writer.js';

/**
 * A polygon, a compiled instance or a picture from `drawGadgets`, as the text of an SVG file. `options` add `guards` or
 * those of an `assignment`, a `title` and the `formula`, and choose a `stage`, a `crop` and the `width` in pixels.
 *
 * @example
 * ```js
 * import { compile, renderSvg } from 'dispersive-agp';
 *
 * const instance = await compile({ variables: 2, clauses: [[1, 2], [-1, -2]] });
 * const svg = renderSvg(instance, { assignment: [true, true], formula: true });
 * console.log(svg.includes('class="unseen"')); // true
 * ```
 */
export function renderSvg(subject: Instance | Picture, options: FigureOptions = {}): string {
  return writeSvg(figureOf(subject, options), options);
}

export function writeSvg(figure: Figure, size: Size = {}): string {
  const { scene, zoom } = sized(figure, size, PIXELS);
  return sceneAsSvg(scene, zoom);
}
