import type { Instance } from '../../reduction/instance.js';
import { figureScene, type FigureOptions } from '../scene/figure.js';
import { writeSvg } from './svg-writer.js';

/** A picture of a polygon or a compiled instance, as the text of an SVG file. */
export function renderSvg(instance: Instance, options: FigureOptions = {}): string {
  return writeSvg(figureScene(instance, options), options.width);
}
