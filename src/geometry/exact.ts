// Geometry computes on a grid: a length is a safe integer that counts steps of 1/scale.
// This file converts between the grid and the exact numbers that users read and write.
import { Fraction } from 'fraction.js';
import { InputError, LimitError } from '../support/errors.js';
import { quote } from '../support/quote.js';

/** An exact number as files hold it: an integer, or a string `"p/q"`. Input may also be a decimal string. */
export type Exact = number | string;

/** The largest magnitude of a grid coordinate. It leaves room to add a few of them exactly. */
export const MAX_COORDINATE = 2 ** 50;

/** The grid on which some lengths lie, and how their owner spells them. */
export interface Grid {
  /** The common denominator of the coordinates. */
  readonly scale: number;
  /** Set if the file wrote decimals, so that messages and reports do too. */
  readonly decimal?: true;
}

const MAX_DIGITS = 400;
const RATIO = /^([+-]?\d+)\s*\/\s*(\d+)$/;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** Reads `7`, `-3/4`, `0.93` or `1e-6` exactly; a JavaScript number stands for the decimal that it prints as. */
export function parseExact(value: Exact, what = 'number'): Fraction {
  const text = String(value).trim();
  const ratio = RATIO.exec(text);
  const decimal = DECIMAL.exec(text);
  if (!ratio && !decimal)
    throw new InputError(`${what}: expected a number such as 4, 0.25 or 1/4, but found ${quote(text)}`);
  if (text.length > MAX_DIGITS || Math.abs(Number(decimal?.[4] ?? 0)) > MAX_DIGITS) {
    throw new LimitError(`${what}: ${quote(text)} has more than the limit of ${MAX_DIGITS} digits`);
  }
  if (ratio) {
    if (BigInt(ratio[2]) === 0n) throw new InputError(`${what}: ${quote(text)} divides by zero`);
    return new Fraction(BigInt(ratio[1]), BigInt(ratio[2]));
  }
  const [, sign, whole, places = '', exponent = '0'] = decimal!;
  const digits = BigInt(`${sign}${whole}${places}`);
  const shift = Number(exponent) - places.length;
  return shift < 0 ? new Fraction(digits, 10n ** BigInt(-shift)) : new Fraction(digits * 10n ** BigInt(shift));
}

export function formatExact(value: Fraction): Exact {
  const numerator = value.s * value.n;
  if (value.d !== 1n) return `${numerator}/${value.d}`;
  return Number.isSafeInteger(Number(numerator)) ? Number(numerator) : `${numerator}/1`;
}

/** The value as a decimal such as `-0.125`, or undefined if it has no finite one. */
export function asDecimal(value: Fraction): string | undefined {
  // A denominator that divides a power of ten divides the one with as many zeros as it has bits.
  const places = value.d.toString(2).length;
  const shifted = value.n * 10n ** BigInt(places);
  if (shifted % value.d !== 0n) return undefined;
  const digits = `${shifted / value.d}`.padStart(places + 1, '0');
  const fraction = digits.slice(-places).replace(/0+$/, '');
  return `${value.s < 0n ? '-' : ''}${digits.slice(0, -places)}${fraction && '.'}${fraction}`;
}

/** A number as messages and reports show it: `"4/5"` is 0.8 to someone who wrote decimals. `"infinity"` stays. */
export function describeExact(value: Exact, { decimal }: Partial<Grid> = {}): string {
  const text = String(value);
  const ratio = decimal && RATIO.exec(text);
  return (ratio && asDecimal(new Fraction(BigInt(ratio[1]), BigInt(ratio[2])))) ?? text;
}

/** The exact value of a grid length. */
export function fromGrid(steps: number, scale: number): Exact {
  if (steps % scale === 0) return steps / scale + 0; // + 0 turns -0 into 0
  const divisor = gcd(Math.abs(steps), scale);
  return `${steps / divisor}/${scale / divisor}`;
}

/**
 * The fewest grid steps that reach `value`. Distances between vertices are whole steps, so one is at least `value`
 * exactly when it is at least this. Beyond the safe integers the result is only known to exceed them all.
 */
export function ceilToGrid(value: Fraction, scale: number): number {
  const steps = value.mul(BigInt(scale)).ceil();
  return Number(steps.s * steps.n);
}

/** `value` in grid steps, or undefined if it lies off the grid. */
export function toGrid(value: Fraction, scale: number): number | undefined {
  const scaled = value.mul(BigInt(scale));
  return scaled.d === 1n && scaled.n <= MAX_COORDINATE ? Number(scaled.s * scaled.n) : undefined;
}

export function gcd(a: number, b: number): number {
  while (b !== 0) [a, b] = [b, a % b];
  return a;
}
