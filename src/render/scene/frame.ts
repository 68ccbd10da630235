// How large a polygon is drawn.
import { grown } from '../../geometry/box.js';
import type { Box, Polygon } from '../../geometry/polygon.js';
import { COMFORTABLE, MARGIN, type Panel } from './layout.js';
import { clamp, type Gauge, type Mark, type Sheet } from './scene.js';

/** In pixels. A picture fits its sheet, unless its corridors would then be thinner or fatter than this. */
export const THINNEST = 4.5;
const FATTEST = 30;
/** Viewers compute in single precision, which keeps a tenth of a pixel up to here. */
const LONGEST_SIDE = 2 ** 19;

export interface Frame {
  readonly window: Box;
  /** For the picture at its natural size. */
  readonly gauge: Gauge;
  /** For the picture when all of it is in view. It is `gauge` unless the picture has outgrown its sheet. */
  readonly glance: Gauge;
}

/** The grid steps in a pixel at which `subject`, with `rim` pixels all round, just fits. */
export function fittingPixel([x0, y0, x1, y1]: Box, rim: number, { width, height }: Sheet): number {
  const room = (length: number): number => Math.max(length - 2 * rim, length / 4);
  return Math.max((x1 - x0) / room(width - 2 * MARGIN), (y1 - y0) / room(height));
}

export function frameOf(subject: Box, unit: number, rim: number, sheet: Sheet): Frame {
  const side = Math.max(subject[2] - subject[0], subject[3] - subject[1]);
  const [least, most] = [sheet.height < Infinity ? unit / FATTEST : 0, sheet.fixed ? Infinity : unit / THINNEST];
  const pixel = Math.max(clamp(fittingPixel(subject, rim, sheet), least, most), side / LONGEST_SIDE);
  const far = sheet.fixed ? pixel : Math.max(pixel, side / COMFORTABLE);
  return { window: grown(subject, rim * far), gauge: { unit, pixel }, glance: { unit, pixel: far } };
}

export function framed({ window, gauge }: Frame, { scale }: Polygon, marks: readonly Mark[]): Panel {
  return { window, pixel: gauge.pixel, scale, marks };
}
