import type { Instance } from '../../reduction/instance.js';
import { instanceFigure, type FigureOptions } from '../scene/figure.js';
import { SCREEN, type Figure } from '../scene/scene.js';
import { sceneAsSvg } from './svg-writer.js';

/**
 * A picture of a polygon or a compiled instance, as the text of an SVG file. `options` add `guards` or those of an
 * `assignment`, a `title` and the `formula`, and choose a `stage`, a `crop` and the `width` in pixels.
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
export function renderSvg(instance: Instance, options: FigureOptions = {}): string {
  return writeSvg(instanceFigure(instance, options), options.width);
}

export function writeSvg(figure: Figure, width?: number): string {
  return sceneAsSvg(figure(SCREEN), width);
}
