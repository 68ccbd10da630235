// The table of built-in constructions.
import { FAMILIES, type Family } from '../gadgets/gadget.js';
import { InputError, option } from '../support/errors.js';
import type { Construction } from './construction.js';
import { factsOf, sampleHall } from './hall/facts.js';
import { HALL } from './hall/reduction.js';
import { gadgetFamily } from './offices/family.js';

export const CONSTRUCTIONS: Record<(typeof FAMILIES)[number], Construction> = {
  integer: gadgetFamily('integer', 'integer office'),
  rational: gadgetFamily('rational', 'rational office'),
  polyomino: gadgetFamily('polyomino', 'polyomino'),
  hall: { ...HALL, facts: (distance) => factsOf(sampleHall(distance!)) },
};

export function constructionOf(family: Family): Construction {
  const known = FAMILIES.find((name) => name === family);
  if (known) return CONSTRUCTIONS[known];
  throw new InputError(`${option('family')}: expected one of ${FAMILIES.join(', ')}, but found "${family}"`);
}
