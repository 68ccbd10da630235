import type { Assignment } from '../../formula/cnf.js';

const LITERALS_PER_LINE = 16;

/** The true literals, in DIMACS. */
export function literalsOf(assignment: Assignment): number[] {
  return assignment.map((value, index) => (value ? index + 1 : -index - 1));
}

/** `v` lines as SAT solvers print them; the last one ends in 0. */
export function* writeAssignment(assignment: Assignment): Generator<string> {
  const literals = literalsOf(assignment);
  for (let start = 0; start === 0 || start < literals.length; start += LITERALS_PER_LINE) {
    const end = start + LITERALS_PER_LINE;
    yield `${['v', ...literals.slice(start, end), ...(end >= literals.length ? [0] : [])].join(' ')}\n`;
  }
}
