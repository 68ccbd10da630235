import { InputError, option } from '../../support/errors.js';
import { describeExact, fromGrid, gcd } from '../../geometry/exact.js';
import type { Polygon } from '../../geometry/polygon.js';
import { commonDenominator } from '../../geometry/rescale.js';

/** Spells a grid length in some format. */
export type Spell = (steps: number) => string;

/** Spells coordinates for a format that has only integers. Throws at once if one is not. */
export function spellAsIntegers(polygon: Polygon, format: string): Spell {
  const denominator = commonDenominator(polygon);
  if (denominator > 1) throw cannotHold(polygon, format, 'integers', 1);
  return (steps) => `${steps / polygon.scale}`;
}

/** Spells coordinates for a format that has only decimals. Throws at once if one has no finite decimal form. */
export function spellAsDecimals(polygon: Polygon, format: string): Spell {
  const denominator = commonDenominator(polygon);
  if (denominator === 1) return spellAsIntegers(polygon, format);
  const finite = gcd(denominator, 2 ** 50) * gcd(denominator, 5 ** 22);
  if (finite !== denominator) throw cannotHold(polygon, format, 'decimals', finite);

  let places = 1;
  while (10n ** BigInt(places) % BigInt(denominator) !== 0n) places++;
  const factor = 10n ** BigInt(places) / BigInt(denominator);
  const step = polygon.scale / denominator;
  return (steps) => {
    const digits = `${BigInt(Math.abs(steps) / step) * factor}`.padStart(places + 1, '0');
    const fraction = digits.slice(-places).replace(/0+$/, '');
    return `${steps < 0 ? '-' : ''}${digits.slice(0, -places)}${fraction && '.'}${fraction}`;
  };
}

/** The format holds the numbers whose denominators divide `allowed`. */
function cannotHold(polygon: Polygon, format: string, numbers: string, allowed: number): InputError {
  const { xs, ys, scale } = polygon;
  const misfit = (steps: number): boolean => allowed % (scale / gcd(Math.abs(steps), scale)) !== 0;
  const example = fromGrid(xs.find(misfit) ?? ys.find(misfit)!, scale);
  return new InputError(
    `${format} has only ${numbers}, so it cannot hold the coordinate ${describeExact(example, polygon)} exactly; ` +
      `${option('scale', commonDenominator(polygon))} makes every coordinate an integer`,
  );
}
