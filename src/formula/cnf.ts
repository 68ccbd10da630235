/** A formula in conjunctive normal form. Variables count from 1, and `-v` is the negation of `v`, as in DIMACS. */
export interface Cnf {
  readonly variables: number;
  readonly clauses: readonly (readonly number[])[];
}

/** The value of variable `v` is at index `v - 1`. */
export type Assignment = readonly boolean[];

export function isTrue(literal: number, assignment: Assignment): boolean {
  return assignment[Math.abs(literal) - 1] === literal > 0;
}

export function satisfies(formula: Cnf, assignment: Assignment): boolean {
  return formula.clauses.every((clause) => clause.some((literal) => isTrue(literal, assignment)));
}
