import type { Fraction } from 'fraction.js';

/**
 * How far apart the guards must be: `steps` of the grid or, if `strict`, anything more than that. It may be any
 * fraction, but it is only ever compared with whole lengths, so nothing else has to be scaled.
 */
export class Demand {
  private readonly multiples = new Map<number, number>();

  constructor(
    readonly steps: Fraction,
    readonly strict = false,
  ) {}

  /** The least whole length that is enough for `count` times the demand. */
  times(count: number): number {
    let least = this.multiples.get(count);
    if (least === undefined) {
      const product = this.steps.mul(count);
      const whole = this.strict ? product.floor().add(1) : product.ceil();
      least = Number(whole.s * whole.n);
      this.multiples.set(count, least);
    }
    return least;
  }
}
