import { InputError, LimitError } from '../support/errors.js';
import { quote } from '../support/quote.js';

/** A formula in conjunctive normal form. Variables count from 1, and `-v` is the negation of `v`, as in DIMACS. */
export interface Cnf {
  readonly variables: number;
  readonly clauses: readonly (readonly number[])[];
  /** What texts and pictures call some of the variables, by their numbers. */
  readonly names?: Readonly<Record<number, string>>;
}

/** The value of variable `v` is at index `v - 1`. */
export type Assignment = readonly boolean[];

export function isTrue(literal: number, assignment: Assignment): boolean {
  return assignment[Math.abs(literal) - 1] === literal > 0;
}

export function satisfies(formula: Cnf, assignment: Assignment): boolean {
  return formula.clauses.every((clause) => clause.some((literal) => isTrue(literal, assignment)));
}

/** An unused variable costs no vertex, but it has a place in every assignment. */
const MAX_DECLARED_VARIABLES = 2_000_000;

/** Refuses what is no formula, or declares more variables than both `allowed` and the usual limit. */
export function checkFormula(formula: Cnf, allowed = 0): void {
  checkLiterals(formula);
  checkNames(formula);
  checkDeclared(formula.variables, Math.max(Math.floor(allowed), MAX_DECLARED_VARIABLES));
}

function checkNames({ variables, names = {} }: Cnf): void {
  for (const [key, name] of Object.entries(names ?? {})) {
    if (/^[1-9]\d*$/.test(key) && Number(key) <= variables && typeof name === 'string') continue;
    throw new InputError(
      `names: expected texts for variables from 1 to ${variables}, but found ${JSON.stringify(name)} for ${quote(key)}`,
    );
  }
}

function checkDeclared(variables: number, limit: number): void {
  if (variables <= limit) return;
  const [declared, allowed] = [variables, limit].map((count) => count.toLocaleString('en-US'));
  throw new LimitError(
    `the formula's variables go up to ${declared}, but the limit is ${allowed}; renumber them if many are unused`,
  );
}

function checkLiterals({ variables, clauses }: Cnf): void {
  if (!Number.isInteger(variables) || variables < 0) {
    throw new InputError(`expected a whole number of variables, but found ${variables}`);
  }
  clauses.forEach((clause, index) => {
    for (const literal of clause) {
      if (Number.isInteger(literal) && literal !== 0 && Math.abs(literal) <= variables) continue;
      throw new InputError(`clause ${index + 1}: ${literal} is not a literal of the ${variables} variables`);
    }
  });
}
