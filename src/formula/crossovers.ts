// Finds the crossovers of a P3SAT form again, so that one gadget can stand for each.
import type { Assignment, Cnf } from './cnf.js';
import { carryForward, signalOf, type FormulaMap } from './formula-map.js';
import { crossover } from './fragments.js';
import { P3satBuilder } from './p3sat-builder.js';

/** A crossover by itself. Its terminals are the first four variables, and its map starts from the first two. */
const LONE = loneCrossover();

export const CROSSOVER_VARIABLES = LONE.formula.variables;
export const CROSSOVER_CLAUSES = LONE.formula.clauses.length;

/** The first of a crossover's variables and of its clauses, from 1. The others follow without a gap. */
export interface Crossover {
  readonly variable: number;
  readonly clause: number;
}

/** Only those that normalising has added. A part of the user's own formula is never taken for one. */
export function crossoversIn({ clauses }: Cnf, { clauseOrigins }: FormulaMap): Crossover[] {
  const pattern = LONE.formula.clauses;
  const found: Crossover[] = [];
  clauses.forEach((opening, first) => {
    const shift = opening[0] - pattern[0][0];
    const isCopy = (original: readonly number[], index: number): boolean =>
      clauseOrigins[first + index] === 0 &&
      clauses[first + index].length === original.length &&
      original.every((literal, at) => clauses[first + index][at] === literal + Math.sign(literal) * shift);
    if (shift >= 0 && pattern.every(isCopy)) found.push({ variable: shift + 1, clause: first + 1 });
  });
  return found;
}

/** Values that satisfy a crossover's clauses. Each of the last two terminals is the negation of the one opposite. */
export function crossoverValues(first: boolean, second: boolean): Assignment {
  return carryForward(LONE.map, [first, second]);
}

function loneCrossover(): { formula: Cnf; map: FormulaMap } {
  const out = new P3satBuilder(2);
  crossover(out, signalOf(1), signalOf(2));
  return out.finish();
}
