// Pictures that are not to scale. Each axis is cut at some levels, and the stretches between them are shortened.
// That keeps the order of all coordinates, so it changes nothing of who sees what.
//
//     +-+                       +-+          +-+    +-+
//     | +-----------------------+ |    →     | +----+ |
//     +---------------------------+          +--------+
import type { Box, Polygon } from '../../geometry/polygon.js';
import { countUpTo } from '../../solver/sight/axis.js';
import { ringsOf } from './outlines.js';
import { cropLine } from './projection.js';
import type { Flat, Mark } from './scene.js';

/** Moves a list of coordinates, which are x and y in turn. */
export type Warp = <T extends readonly number[]>(coordinates: T) => T;

export const TO_SCALE: Warp = (coordinates) => coordinates;
export const NOT_TO_SCALE = 'Not to scale: long stretches are shortened.';

/** In units. No stretch is made shorter, so that what is apart stays apart. */
const SHORTEST = 2;

/** The distinct values of each axis, ascending. */
export function levelsOf(coordinates: readonly number[]): Float64Array[] {
  return [0, 1].map((axis) => Float64Array.from(new Set(coordinates.filter((_, i) => i % 2 === axis))).sort());
}

export function gapsOf(levels: Float64Array): Float64Array {
  return levels.subarray(1).map((level, i) => level - levels[i]);
}

/** Beyond the first and last level, lengths are kept. */
export function warpOf(levels: readonly Float64Array[], shortened: (gap: number, axis: number) => number): Warp {
  const along = levels.map((own, axis) => {
    const images = [own[0]];
    for (const gap of gapsOf(own)) images.push(images.at(-1)! + shortened(gap, axis));
    return (value: number): number => {
      const below = Math.max(countUpTo(own, 0, own.length, value) - 1, 0);
      const isBetween = value > own[0] && below + 1 < own.length;
      const slope = isBetween ? (images[below + 1] - images[below]) / (own[below + 1] - own[below]) : 1;
      return images[below] + slope * (value - own[below]);
    };
  });
  return (coordinates) => coordinates.map((value, i) => along[i % 2](value)) as unknown as typeof coordinates;
}

/**
 * The mildest warp under which `subject` fits into `room`, which is in pixels, with `pixel` grid steps in each.
 * It cuts the longest stretches between the walls' levels to one length for each axis, and keeps all others.
 * If the walls are too many for that size, it is the mildest for the size at which they do fit.
 */
export function schematicWarp(
  polygon: Polygon,
  subject: Box,
  unit: number,
  room: readonly number[],
  pixel: number,
): Warp {
  const walls = ringsOf(polygon).flatMap((ring) => cropLine(ring, subject));
  const levels = levelsOf([...subject, ...walls.flat()]);
  const gaps = levels.map((own) => gapsOf(own).sort());
  const shortest = SHORTEST * unit;
  const tightest = gaps.map((own) => own.reduce((sum, gap) => sum + Math.min(gap, shortest), 0));
  const fitting = Math.max(pixel, tightest[0] / room[0], tightest[1] / room[1]);
  const longest = gaps.map((own, axis) => longestToFit(own, fitting * room[axis]));
  if (longest.every((length) => length === Infinity)) return TO_SCALE;
  return warpOf(levels, (gap, axis) => Math.min(gap, longest[axis]));
}

/** The length to which the ascending `gaps` must be cut, so that they add up to `total`. */
function longestToFit(gaps: Float64Array, total: number): number {
  let left = total;
  for (const [index, gap] of gaps.entries()) {
    const share = left / (gaps.length - index);
    if (share < gap * (1 - 1e-9)) return share;
    left -= gap;
  }
  return Infinity;
}

/** Labels stay: they need room, so whoever places them does so in the warped picture. */
export function warped(mark: Mark, warp: Warp): Mark {
  const moved = (flat: Flat): number[] => warp(Array.from(flat));
  if (mark.kind === 'boxes') return { ...mark, boxes: moved(mark.boxes) };
  if (mark.kind === 'area') return { ...mark, rings: mark.rings.map(moved) };
  if (mark.kind === 'lines') return { ...mark, lines: mark.lines.map(moved) };
  return mark.kind === 'symbols' ? { ...mark, points: moved(mark.points) } : mark;
}
