import { LimitError } from '../support/errors.js';
import { gcd, MAX_COORDINATE, parseExact, type Exact } from './exact.js';

const [MINUS, POINT, SLASH, ZERO] = ['-', '.', '/', '0'].map((character) => character.charCodeAt(0));
/** Fifteen decimal digits always make a safe integer. */
const SAFE_DIGITS = 15;
const SHORT_INTEGER = /^-?\d{1,15}(\.0*)?$/;
const decoder = new TextDecoder();

/** A number is too large or too fine for the grid that the others share. */
export class PrecisionError extends LimitError {}

/**
 * A growing list of exact numbers, held in steps of their least common denominator. A new denominator refines the
 * grid and rescales the list. That at least doubles the scale, so it happens at most 50 times.
 */
export class GridNumbers {
  length = 0;
  /** Whether any number was written as `p/q`. */
  hasRatios = false;
  private steps = new Float64Array(64);
  private largest = 0;

  constructor(public scale = 1) {}

  /** The numbers so far. The view is stale after the next push. */
  view(): Float64Array {
    return this.steps.subarray(0, this.length);
  }

  /** A negative index counts from the end. */
  at(index: number): number {
    return this.steps[index < 0 ? this.length + index : index];
  }

  push(value: Exact): void {
    if (Number.isSafeInteger(value)) return this.pushRatio(Number(value), 1);
    if (typeof value === 'string' && SHORT_INTEGER.test(value)) return this.pushRatio(Number(value), 1);
    this.hasRatios ||= String(value).includes('/');
    const { s: sign, n: numerator, d: denominator } = parseExact(value, 'coordinate');
    if (numerator > MAX_COORDINATE || denominator > MAX_COORDINATE) throw tooPrecise(value);
    this.pushRatio(Number(sign * numerator), Number(denominator));
  }

  /** Pushes the number that some UTF-8 bytes spell. Short integers, decimals and ratios need no string or BigInt. */
  pushSpelled(bytes: Uint8Array, start: number, end: number): void {
    const first = bytes[start] === MINUS ? start + 1 : start;
    let at = first;
    let numerator = 0;
    let denominator = 1;
    for (; at < end && isDigit(bytes[at]); at++) numerator = 10 * numerator + (bytes[at] - ZERO);
    let short = at > first && at - first <= SAFE_DIGITS;
    if (at < end && bytes[at] === POINT) {
      for (at++; at < end && isDigit(bytes[at]); at++, denominator *= 10) {
        numerator = 10 * numerator + (bytes[at] - ZERO);
      }
      short &&= at - first - 1 <= SAFE_DIGITS;
    } else if (at < end && bytes[at] === SLASH) {
      this.hasRatios = true;
      const slash = at++;
      for (denominator = 0; at < end && isDigit(bytes[at]); at++) denominator = 10 * denominator + (bytes[at] - ZERO);
      short &&= denominator > 0 && at - slash - 1 <= SAFE_DIGITS;
    }
    if (short && at === end) this.pushRatio(first > start ? 0 - numerator : numerator, denominator);
    else this.push(spelled(bytes, start, end));
  }

  private pushRatio(numerator: number, denominator: number): void {
    if (denominator !== 1 && !Number.isInteger(this.scale / denominator)) {
      const common = gcd(Math.abs(numerator), denominator);
      numerator /= common;
      denominator /= common;
      this.refine(denominator / gcd(this.scale, denominator), numerator, denominator);
    }
    const steps = numerator * (this.scale / denominator) + 0; // + 0 turns -0 into 0
    if (Math.abs(steps) > MAX_COORDINATE) throw tooPrecise(spell(numerator, denominator));
    this.largest = Math.max(this.largest, Math.abs(steps));
    this.append(steps);
  }

  protected append(steps: number): void {
    if (this.length === this.steps.length) {
      const longer = new Float64Array(2 * this.length);
      longer.set(this.steps);
      this.steps = longer;
    }
    this.steps[this.length++] = steps;
  }

  private refine(factor: number, numerator: number, denominator: number): void {
    if (factor === 1) return;
    if (Math.max(this.scale, this.largest) * factor > MAX_COORDINATE) throw tooPrecise(spell(numerator, denominator));
    this.scale *= factor;
    this.largest *= factor;
    for (let i = 0; i < this.length; i++) this.steps[i] *= factor;
  }
}

/** The text of a number, cut off if it is absurdly long. */
export function spelled(bytes: Uint8Array, start: number, end: number): string {
  return decoder.decode(bytes.subarray(start, Math.min(end, start + 1000)));
}

export function isDigit(byte: number): boolean {
  return byte >= 48 && byte <= 57;
}

function spell(numerator: number, denominator: number): Exact {
  return denominator === 1 ? numerator : `${numerator}/${denominator}`;
}

function tooPrecise(value: Exact): PrecisionError {
  return new PrecisionError(
    `the coordinate ${value} is too large or too fine: the common denominator of all coordinates, and each ` +
      'numerator over it, must be at most 2^50 (about 15 digits); round or rescale them',
  );
}
