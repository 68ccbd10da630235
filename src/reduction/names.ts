// What pictures and messages call things. The user's variables and clauses are x and C; those of a P3SAT form are y and D.
import type { Cnf } from '../formula/cnf.js';
import { visible } from '../support/quote.js';
import type { Provenance } from './instance.js';
import type { Part } from './parts.js';

/** Joins a letter and its index: plainly for a message, and with a subscript for a picture. */
export type Spelling = (letter: string, index: number) => string;

export const plainly: Spelling = (letter, index) => `${letter}${index}`;

/** A picture has room for so many characters of a user's name. */
const LONGEST_LABEL = 24;

export function shortened(name: string): string {
  const characters = Array.from(name);
  return characters.length > LONGEST_LABEL ? `${characters.slice(0, LONGEST_LABEL - 1).join('')}…` : name;
}

/** A literal of the user's formula, by the user's own name for it if there is one. */
export function sourceName({ names }: Pick<Cnf, 'names'>, literal: number, spell = plainly): string {
  const own = visible(names?.[Math.abs(literal)] ?? '');
  return (literal < 0 ? '¬' : '') + ((spell === plainly ? own : shortened(own)) || spell('x', Math.abs(literal)));
}

/** The source literal whose value a literal of `provenance.formula` takes, or 0 if it is auxiliary. */
export function sourceLiteral({ source, map }: Provenance, literal: number): number {
  const signal = map.forward[Math.abs(literal) - 1];
  if (signal >> 1 > source.variables) return 0;
  return (signal >> 1) * Math.sign(literal) * (signal & 1 ? -1 : 1) + 0;
}

/** A literal of `provenance.formula`, in the user's terms where it has any. */
export function literalName(provenance: Provenance, literal: number, spell = plainly): string {
  const original = sourceLiteral(provenance, literal);
  if (original !== 0) return sourceName(provenance.source, original, spell);
  return (literal < 0 ? '¬' : '') + spell('y', Math.abs(literal));
}

/** Likewise a clause, from 1. */
export function clauseName({ map }: Provenance, clause: number, spell = plainly): string {
  const origin = map.clauseOrigins[clause - 1];
  return origin === 0 ? spell('D', clause) : spell('C', origin);
}

/** Such as `x3`, `C2` or `¬x3 in C2`. A part that stands for nothing, or for many things, has no name. */
export function partName(
  provenance: Provenance,
  part: Omit<Part, 'kind' | 'box'>,
  spell = plainly,
): string | undefined {
  const { variable, clause, negated, span } = part;
  if (span) return undefined;
  if (!variable) return clause ? clauseName(provenance, clause, spell) : undefined;
  const isNegative = negated ?? sourceLiteral(provenance, variable) < 0;
  const name = literalName(provenance, isNegative ? -variable : variable, spell);
  return clause ? `${name} in ${clauseName(provenance, clause, spell)}` : name;
}

/** For a message: such as `the hook of ¬x3 in C2`. */
export function describePart(provenance: Provenance, part: Part): string {
  const name = partName(provenance, part);
  return `the ${visible(part.kind)}${name ? ` of ${name}` : ''}`;
}
