import type { Cnf } from '../../src/formula/cnf.js';

/** Plain backtracking, so that the expected answer does not come from the solver under test. */
export function isSatisfiable(clauses: Cnf['clauses']): boolean {
  if (clauses.length === 0) return true;
  const shortest = clauses.reduce((best, clause) => (clause.length < best.length ? clause : best));
  return shortest.some((literal) =>
    isSatisfiable(
      clauses
        .filter((clause) => !clause.includes(literal))
        .map((clause) => clause.filter((other) => other !== -literal)),
    ),
  );
}
