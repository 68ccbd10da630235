// The table of built-in constructions.
import type { Cnf } from '../formula/cnf.js';
import { identityMap } from '../formula/formula-map.js';
import { FAMILIES, type Family } from '../gadgets/gadget.js';
import { InputError, option } from '../support/errors.js';
import * as book from './book/facts.js';
import { BOOK } from './book/reduction.js';
import type { Construction } from './construction.js';
import * as hall from './hall/facts.js';
import { HALL } from './hall/reduction.js';
import type { NormalForm, Provenance } from './instance.js';
import { gadgetFamily } from './offices/family.js';
import * as tower from './tower/facts.js';
import { TOWER } from './tower/reduction.js';

export const CONSTRUCTIONS: Record<(typeof FAMILIES)[number], Construction> = {
  integer: gadgetFamily('integer', 'integer office'),
  rational: gadgetFamily('rational', 'rational office'),
  polyomino: gadgetFamily('polyomino', 'polyomino'),
  hall: { ...HALL, facts: (distance) => hall.factsOf(hall.sampleHall(distance!)) },
  book: { ...BOOK, facts: (distance) => book.factsOf(book.sampleBook(distance!)) },
  tower: { ...TOWER, facts: () => tower.factsOf(tower.sampleTower()) },
};

export function constructionOf(family: Family): Construction {
  const known = FAMILIES.find((name) => name === family);
  if (known) return CONSTRUCTIONS[known];
  throw new InputError(`${option('family')}: expected one of ${FAMILIES.join(', ')}, but found "${family}"`);
}

/** A user's reduction leaves only its parts behind. */
const CUSTOM = {
  family: 'custom',
  title: 'a reduction of your own',
  version: 4,
  promises: [],
  restore: ({ parts = [] }: Provenance) => ({ parts: () => parts }),
} as const;

export function constructionBehind({ family, input = 'cnf' }: Pick<Provenance, 'family' | 'input'>): Construction {
  if (family !== 'custom') return CONSTRUCTIONS[family];
  const formOf = (source: Cnf): NormalForm => ({ source, formula: source, map: identityMap(source) });
  return { ...CUSTOM, input, ...(input === 'cnf' && { formOf }) };
}
