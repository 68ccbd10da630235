// SVG's `transform` attribute as an exact matrix. Only a turn that is no right angle needs floats.
import type { Fraction } from 'fraction.js';
import { InputError } from '../../../support/errors.js';
import { quote } from '../../../support/quote.js';
import { compose, exactly, IDENTITY, type Matrix } from './pen.js';

const [ZERO, ONE] = exactly(0, 1);

/** The matrices of each function, outermost first, by its name and its number of arguments. */
const FUNCTIONS: Record<string, ((values: Fraction[]) => Matrix[]) | undefined> = {
  matrix6: (values) => [values],
  translate1: ([x]) => [shift(x, ZERO)],
  translate2: ([x, y]) => [shift(x, y)],
  scale1: ([factor]) => [[factor, ZERO, ZERO, factor, ZERO, ZERO]],
  scale2: ([x, y]) => [[x, ZERO, ZERO, y, ZERO, ZERO]],
  rotate1: ([angle]) => [turn(angle)],
  rotate3: ([angle, x, y]) => [shift(x, y), turn(angle), shift(x.neg(), y.neg())],
  skewX1: ([angle]) => [[ONE, ZERO, trigonometric(Math.tan, angle), ONE, ZERO, ZERO]],
  skewY1: ([angle]) => [[ONE, trigonometric(Math.tan, angle), ZERO, ONE, ZERO, ZERO]],
};

export function parseTransform(text: string): Matrix {
  let matrix = IDENTITY;
  for (const call of text.split(/(?<=\))/)) {
    if (/^([\s,]*|none)$/.test(call)) continue;
    const [, name, list = ''] = /^[\s,]*(\w+)\s*\(([-+.\deE\s,]*)\)$/.exec(call) ?? [];
    const values = list.match(/[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/gi) ?? [];
    const matrices = FUNCTIONS[`${name}${values.length}`]?.(exactly(...values));
    if (!matrices) throw new InputError(`${quote(call.trim())} is no transform`);
    matrix = matrices.reduce((product, next) => compose(product, next), matrix);
  }
  return matrix;
}

export function shift(x: Fraction, y: Fraction): Matrix {
  return [ONE, ZERO, ZERO, ONE, x, y];
}

function turn(degrees: Fraction): Matrix {
  const [cos, sin] = [trigonometric(Math.cos, degrees), trigonometric(Math.sin, degrees)];
  return [cos, sin, sin.neg(), cos, ZERO, ZERO];
}

/** Fifteen decimals drop the error in the last digit, which makes 0, 1/2 and 1 exact. */
function trigonometric(ofRadians: (angle: number) => number, degrees: Fraction): Fraction {
  return exactly(ofRadians((degrees.mod(360).valueOf() * Math.PI) / 180).toFixed(15))[0];
}
