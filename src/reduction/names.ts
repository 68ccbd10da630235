// What pictures and messages call things. The user's variables and clauses are x and C; those of a P3SAT form are y and D.
import { visible } from '../support/quote.js';
import type { Provenance } from './instance.js';
import type { Part } from './parts.js';

/** Joins a letter and its index: plainly for a message, and with a subscript for a picture. */
export type Spelling = (letter: string, index: number) => string;

const plainly: Spelling = (letter, index) => `${letter}${index}`;

/** The source literal whose value a literal of `provenance.formula` takes, or 0 if it is auxiliary. */
export function sourceLiteral({ source, map }: Provenance, literal: number): number {
  const signal = map.forward[Math.abs(literal) - 1];
  if (signal >> 1 > source.variables) return 0;
  return (signal >> 1) * Math.sign(literal) * (signal & 1 ? -1 : 1) + 0;
}

/** A literal of `provenance.formula`, in the user's terms where it has any. */
export function literalName(provenance: Provenance, literal: number, spell = plainly): string {
  const original = sourceLiteral(provenance, literal);
  return ((original || literal) < 0 ? '¬' : '') + spell(original === 0 ? 'y' : 'x', Math.abs(original || literal));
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
  const literal = literalName(provenance, negated ? -variable : variable, spell);
  const name = negated === undefined ? literal.replace('¬', '') : literal;
  return clause ? `${name} in ${clauseName(provenance, clause, spell)}` : name;
}

/** For a message: such as `the hook of ¬x3 in C2`. */
export function describePart(provenance: Provenance, part: Part): string {
  const name = partName(provenance, part);
  return `the ${visible(part.kind)}${name ? ` of ${name}` : ''}`;
}
