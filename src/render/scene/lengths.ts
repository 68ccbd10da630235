// How a picture writes lengths.
import { tauAt } from '../../gadgets/family.js';
import type { Family } from '../../gadgets/gadget.js';
import { parseExact, type Exact } from '../../geometry/exact.js';
import type { Look } from './scene.js';

export type LengthWriter = (length: Exact) => string;

/** The most τ in one length. The built-in gadgets' coordinates have no more. */
const MOST_TAUS = 12;

/** With `symbolic`, a family that has τ gets 2 + ε for its distance, and a whole number and the fewest τ for others. */
export function lengthWriter(
  { family, distance }: { family?: Family; distance?: Exact },
  { symbolic }: Look,
): LengthWriter {
  const tau = symbolic && family && distance !== undefined ? tauAt(family, distance) : undefined;
  if (!tau) return String;
  return (length) => {
    const value = parseExact(length);
    if (value.equals(parseExact(distance!))) return '2\u00a0+\u00a0ε';
    const counts = Array.from({ length: 2 * MOST_TAUS + 1 }, (_, i) => (i % 2 === 0 ? -i / 2 : (i + 1) / 2));
    const count = counts.find((each) => value.sub(tau.mul(each)).d === 1n);
    if (!count) return String(length);
    const whole = value.sub(tau.mul(count)).toFraction();
    const taus = `${Math.abs(count) === 1 ? '' : Math.abs(count)}τ`;
    return whole === '0' ? taus : `${whole}\u00a0${count > 0 ? '+' : '−'}\u00a0${taus}`;
  };
}
