// The walls of polygons, as lines.
import { ringsOf } from '../../geometry/outline.js';
import type { Box } from '../../geometry/polygon.js';
import { unionOfBoxes } from '../../geometry/union.js';
import { InputError } from '../../support/errors.js';
import { stroked } from './marks.js';
import { COLOURS } from './palette.js';
import { clamp, type Gauge, type Lines } from './scene.js';

export { ringsOf };

/** The rings around some boxes. Those that form no polygon, as in a faulty gadget, each get their own. */
export function outlineOf(boxes: readonly Box[]): number[][] {
  try {
    return ringsOf(unionOfBoxes(boxes.flat()));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return boxes.map(([x0, y0, x1, y1]) => [x0, y0, x1, y0, x1, y1, x0, y1, x0, y0]);
  }
}

/** Walls that are seen from afar, at the gauge `glance`, are heavier, but never fill a corridor. */
export function wallMark(lines: readonly number[][], { unit, pixel }: Gauge, glance?: Gauge): Lines {
  const near = clamp(0.11 * unit, Math.min(0.45 * pixel, unit / 2), 1.3 * pixel);
  const far = glance ? Math.min(0.5 * glance.pixel, 0.4 * unit) : 0;
  return stroked('walls', 'wall', lines, COLOURS.ink, Math.max(near, far));
}
