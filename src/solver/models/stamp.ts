// A model is only a list of literals. So that it can come back without any further word, an exported CNF ends in unit
// clauses which spell out the question. From the last variable backwards, each number with its lowest bit first:
//
//   1    a checksum of the polygon and the radius    the number of the radius's bits    the radius, in grid steps
import type { Polygon } from '../../geometry/polygon.js';

const CHECKSUM_BITS = 24;
const LENGTH_BITS = 6;
/** No path is this long. */
export const MAX_RADIUS = 2 ** 53;

/** The values of the last variables, in their order. */
export function stampOf(polygon: Polygon, radius: number): boolean[] {
  const { length } = radius.toString(2);
  const fields = [
    [1, 1],
    [checksum(polygon, radius), CHECKSUM_BITS],
    [length, LENGTH_BITS],
    [radius, length],
  ];
  const bitsOf = ([value, bits]: number[]): boolean[] =>
    Array.from({ length: bits }, (_, bit) => Math.floor(value / 2 ** bit) % 2 === 1);
  return fields.flatMap(bitsOf).toReversed();
}

/** The radius that a model names, if it bears this polygon's stamp. */
export function stampedRadius(
  polygon: Polygon,
  variables: number,
  isTrue: (variable: number) => boolean,
): number | undefined {
  const field = (start: number, bits: number): number => {
    let value = 0;
    for (let bit = 0; bit < bits; bit++) if (isTrue(variables - start - bit)) value += 2 ** bit;
    return value;
  };
  const radius = field(1 + CHECKSUM_BITS + LENGTH_BITS, field(1 + CHECKSUM_BITS, LENGTH_BITS));
  const stamp = stampOf(polygon, radius);
  const first = variables - stamp.length + 1;
  return first > 0 && stamp.every((value, i) => isTrue(first + i) === value) ? radius : undefined;
}

function checksum({ xs, ys, scale }: Polygon, radius: number): number {
  let hash = 1;
  for (const values of [[radius, scale], xs, ys]) {
    for (const value of values) {
      hash = Math.imul(hash ^ value, 0x9e3779b1) + Math.floor(value / 2 ** 32);
      hash ^= hash >>> 15;
    }
  }
  return hash >>> (32 - CHECKSUM_BITS);
}
