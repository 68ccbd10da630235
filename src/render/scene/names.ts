// What pictures call things. The user's variables and clauses are x and C; those of the P3SAT form are y and D.
import type { GadgetKind } from '../../gadgets/gadget.js';
import type { PlacedGadget, Provenance } from '../../reduction/instance.js';
import { indexed } from './text.js';

export function signed(letter: string, literal: number): string {
  return (literal < 0 ? '¬' : '') + indexed(letter, Math.abs(literal));
}

/** The source literal whose value a P3SAT literal takes, or 0 if it is auxiliary. */
export function sourceLiteral({ source, map }: Provenance, literal: number): number {
  const signal = map.forward[Math.abs(literal) - 1];
  if (signal >> 1 > source.variables) return 0;
  return (signal >> 1) * Math.sign(literal) * (signal & 1 ? -1 : 1) + 0;
}

/** A P3SAT literal, in the user's terms where it has any. */
export function literalName(provenance: Provenance, literal: number): string {
  const original = sourceLiteral(provenance, literal);
  return original === 0 ? signed('y', literal) : signed('x', original);
}

/** The variable or clause that a gadget stands for, in the user's terms where it has any. A crossover has no name. */
export function gadgetName(provenance: Provenance, { shape, variable, clause }: PlacedGadget): string | undefined {
  if (provenance.shapes[shape].kind === 'crossover') return undefined;
  if (variable !== 0) return literalName(provenance, variable).replace('¬', '');
  return clause === 0 ? undefined : clauseName(provenance, clause);
}

/** A clause of `provenance.formula`, from 1, in the user's terms where it has any. */
export function clauseName({ map }: Provenance, clause: number): string {
  const origin = map.clauseOrigins[clause - 1];
  return origin === 0 ? indexed('D', clause) : indexed('C', origin);
}

/** A bend that stands for a clause counts as that clause. */
export function gadgetRole({ shapes, formula }: Provenance, gadget: PlacedGadget): GadgetKind {
  const { kind } = shapes[gadget.shape];
  if (gadget.clause === 0 || kind === 'crossover') return kind;
  return formula.clauses[gadget.clause - 1].length === 3 ? '3-clause' : '2-clause';
}
