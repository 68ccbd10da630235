import { LimitError } from '../support/errors.js';
import { gcd, MAX_COORDINATE } from './exact.js';
import type { Polygon } from './polygon.js';

/** The least factor that makes every coordinate an integer. It divides the scale. */
export function commonDenominator({ xs, ys, scale }: Polygon): number {
  let common = scale;
  for (let v = 0; v < xs.length && common > 1; v++) common = gcd(Math.abs(ys[v]), gcd(Math.abs(xs[v]), common));
  return scale / common;
}

/** The polygon enlarged by `factor`, on the coarsest grid that holds it. */
export function scaled(polygon: Polygon, factor = 1): Polygon {
  const denominator = commonDenominator(polygon);
  const cancelled = gcd(factor, denominator);
  const [divisor, multiplier] = [polygon.scale / denominator, factor / cancelled];
  const convert = (steps: number): number => {
    const result = (steps / divisor) * multiplier;
    if (Math.abs(result) <= MAX_COORDINATE) return result;
    throw new LimitError(`scaled by ${factor}, a coordinate has a numerator above the limit of 2^50`);
  };
  return { ...polygon, xs: polygon.xs.map(convert), ys: polygon.ys.map(convert), scale: denominator / cancelled };
}

/** The same polygon on a finer grid, whose scale is a multiple of its own. */
export function refined(polygon: Polygon, scale: number): Polygon {
  if (scale === polygon.scale) return polygon;
  const refine = (steps: number): number => {
    const finer = steps * (scale / polygon.scale);
    if (Math.abs(finer) <= MAX_COORDINATE) return finer;
    throw new LimitError(`over the common denominator ${scale}, a vertex has a numerator above the limit of 2^50`);
  };
  return { ...polygon, xs: polygon.xs.map(refine), ys: polygon.ys.map(refine), scale };
}
