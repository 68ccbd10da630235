// A reason often lies at both ends of long corridors, and drawn to scale its vertices would run together. So long
// stretches between marked vertices are shortened, on each axis by itself. That changes nothing of who sees what.
import type { GridPoint } from '../../geometry/polygon.js';
import { countUpTo } from '../../solver/sight/axis.js';

/** Moves a list of coordinates, which are x and y in turn. */
export type Warp = <T extends readonly number[]>(coordinates: T) => T;

export const TO_SCALE: Warp = (coordinates) => coordinates;

/** Each gap between the points' coordinates is raised to `power`, which is from 0 to 1. */
export function warpFor(points: readonly GridPoint[], power: number): Warp {
  const levels = [0, 1].map((axis) => Float64Array.from(new Set(points.map((point) => point[axis]))).sort());
  const gaps = levels.map((own) => own.subarray(1).map((level, i) => level - own[i]));
  const least = Math.min(...gaps[0], ...gaps[1]);
  const along = levels.map((own, axis) => {
    const images = [0];
    for (const gap of gaps[axis]) images.push(images.at(-1)! + least * (gap / least) ** power);
    return (value: number): number => {
      const below = Math.max(countUpTo(own, 0, own.length, value) - 1, 0);
      const slope = value > own[0] && below < gaps[axis].length ? (gaps[axis][below] / least) ** (power - 1) : 1;
      return images[below] + slope * (value - own[below]);
    };
  });
  return (coordinates) => coordinates.map((value, i) => along[i % 2](value)) as unknown as typeof coordinates;
}
