// What sets the three families apart, besides their gadgets: the distance ℓ, and what 1 and τ mean in a gadget file.
import { Fraction } from 'fraction.js';
import type { PolygonClass } from '../geometry/classes/promised.js';
import { formatExact, parseExact, type Exact } from '../geometry/exact.js';
import { InputError, LimitError, option } from '../support/errors.js';
import { FAMILIES, type Family } from './gadget.js';

export interface FamilyRules {
  readonly family: Family;
  readonly distance: Fraction;
  /** The length that a gadget file calls 1. */
  readonly unit: Fraction;
  /** In units. Only the rational family has it. */
  readonly tau?: Fraction;
}

/** The classes that each family's polygons are in. */
export const CLASSES_OF: Partial<Record<Family, PolygonClass[]>> = {
  integer: ['integer', 'independent'],
  rational: ['unit-spaced', 'independent'],
  polyomino: ['integer', 'thin'],
};

/** The distance of the integer and polyomino families, unless their gadgets state another. */
export const DEFAULT_DISTANCE = 4;
const DEFAULT_EPSILON = new Fraction(1, 2);
/** Keeps the grid coarse enough for drawings that are thousands of units across. */
const MAX_EPSILON_TERM = 10n ** 9n;

/** `epsilon` sets the distance of the rational family, and `whole` that of the others. */
export function familyRules(family: Family, epsilon?: Exact, whole = DEFAULT_DISTANCE): FamilyRules {
  if (!FAMILIES.some((name) => name === family))
    throw new InputError(`${option('family')}: expected one of ${FAMILIES.join(', ')}, but found "${family}"`);
  if (family !== 'rational') {
    if (epsilon !== undefined)
      throw new InputError(`${option('epsilon')} is for the rational family, but the family is ${family}`);
    return { family, distance: new Fraction(whole), unit: new Fraction(1) };
  }

  const wanted = epsilon === undefined ? DEFAULT_EPSILON : parseExact(epsilon, option('epsilon'));
  if (wanted.lte(0)) throw new InputError(`${option('epsilon')}: expected a number above 0, but found ${epsilon}`);
  if (wanted.n > MAX_EPSILON_TERM || wanted.d > MAX_EPSILON_TERM) {
    throw new LimitError(
      `${option('epsilon')}: in lowest terms, ${epsilon} has a numerator or denominator above the limit of 10^9`,
    );
  }
  // The gadgets need ε < 1. Enlarging them reaches any greater distance, and only moves the vertices further apart.
  const drawn = wanted.lt(1) ? wanted : DEFAULT_EPSILON;
  const distance = wanted.add(2);
  return { family, distance, unit: distance.div(drawn.add(2)), tau: drawn.div(4) };
}

/** The τ of a family's gadgets at this distance, if it has one. */
export function tauAt(family: Family, distance: Exact): Fraction | undefined {
  if (family !== 'rational') return undefined;
  const epsilon = parseExact(distance).sub(2);
  if (epsilon.lt(1)) return familyRules(family, formatExact(epsilon)).tau;
  throw new InputError(`${option('symbolic')} needs an ε below 1; for a greater one the gadgets are enlarged`);
}
