import type { Polygon } from '../../geometry/polygon.js';
import type { EarlierStep } from './drawing.js';
import { framed, type Frame } from './frame.js';
import type { Labels, Mark } from './scene.js';

/** An earlier step that is drawn in the polygon's own coordinates. */
export function stepInPlace(
  polygon: Polygon,
  name: string,
  caption: string,
  marks: (frame: Frame) => Mark[],
  labels: (frame: Frame) => Labels[],
): EarlierStep {
  return {
    name,
    caption,
    inPlace: true,
    panel: (view, frame) => framed(frame, polygon, [...marks(frame), ...(view.labels === false ? [] : labels(frame))]),
  };
}
