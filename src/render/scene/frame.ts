// How large a polygon is drawn.
import { grown } from '../../geometry/box.js';
import type { Box, Polygon } from '../../geometry/polygon.js';
import { COMFORTABLE, MARGIN, type Panel } from './layout.js';
import { clamp, type Gauge, type Mark, type Sheet } from './scene.js';
import { schematicWarp, TO_SCALE, warped, type Warp } from './warp.js';

/** In pixels. A picture fits its sheet, unless its corridors would then be thinner or fatter than this. */
export const THINNEST = 4.5;
const FATTEST = 30;
/** In pixels. A schematic view shortens long stretches until its corridors are this wide. */
const READABLE = 7;
/** Viewers compute in single precision, which keeps a tenth of a pixel up to here. */
const LONGEST_SIDE = 2 ** 19;

/** A sheet for a polygon. If it has a scale, `pixel` is the grid steps in a pixel. */
export type Room = Sheet & { readonly pixel?: number };

export interface Frame {
  readonly window: Box;
  /** For the picture at its natural size. */
  readonly gauge: Gauge;
  /** For the picture when all of it is in view. It is `gauge` unless the picture has outgrown its sheet. */
  readonly glance: Gauge;
  /** In a schematic view: from the polygon's grid to that of `window`. */
  readonly warp?: Warp;
}

/** In pixels: the width and height that are left within a `rim`. */
function roomOn({ width, height }: Sheet, rim: number): number[] {
  return [width - 2 * MARGIN, height].map((length) => Math.max(length - 2 * rim, length / 4));
}

/** The grid steps in a pixel at which `subject`, with `rim` pixels all round, just fits. */
export function fittingPixel([x0, y0, x1, y1]: Box, rim: number, sheet: Sheet): number {
  const [width, height] = roomOn(sheet, rim);
  return Math.max((x1 - x0) / width, (y1 - y0) / height);
}

export function frameOf(subject: Box, unit: number, rim: number, sheet: Room): Frame {
  const side = Math.max(subject[2] - subject[0], subject[3] - subject[1]);
  const [least, most] = [sheet.filled ? 0 : unit / FATTEST, sheet.fixed ? Infinity : unit / THINNEST];
  const pixel = sheet.pixel ?? Math.max(clamp(fittingPixel(subject, rim, sheet), least, most), side / LONGEST_SIDE);
  const far = sheet.fixed ? pixel : Math.max(pixel, side / COMFORTABLE);
  return { window: grown(subject, rim * far), gauge: { unit, pixel }, glance: { unit, pixel: far } };
}

/** It is to scale if that can be read. */
export function schematicFrame(polygon: Polygon, subject: Box, unit: number, rim: number, sheet: Room): Frame {
  const warp = schematicWarp(polygon, subject, unit, roomOn(sheet, rim), sheet.pixel ?? unit / READABLE);
  return warp === TO_SCALE ? frameOf(subject, unit, rim, sheet) : { ...frameOf(warp(subject), unit, rim, sheet), warp };
}

export function framed({ window, gauge: { pixel }, warp }: Frame, { scale }: Polygon, marks: readonly Mark[]): Panel {
  return warp
    ? { window, pixel, warped: true, marks: marks.map((mark) => warped(mark, warp)) }
    : { window, pixel, scale, marks };
}
