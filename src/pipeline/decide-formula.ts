// Decides a formula as it stands, with no polygon.
import { checkFormula, satisfies, type Assignment, type Cnf } from '../formula/cnf.js';
import { withinLimits, type Unknown } from '../solver/limits.js';
import type { OtherSolver, Reply } from '../solver/other-solver.js';
import { createSatSolver, type SatStatus } from '../solver/sat.js';
import { Renumbering } from '../solver/simplify/renumbering.js';
import type { Warned } from '../support/errors.js';
import { invariant } from '../support/invariant.js';
import { eachList, ListsBuilder, type Lists } from '../support/lists.js';
import type { Stoppable } from '../support/stop.js';

export interface FormulaOptions extends Stoppable, Warned {
  readonly maxConflicts?: number;
  readonly solver?: OtherSolver;
}

export type FormulaAnswer =
  | { readonly status: 'sat'; readonly assignment: Assignment }
  | { readonly status: 'unsat' | 'unknown'; readonly assignment?: undefined };

/**
 * Decides a formula as it stands, with the bundled SAT solver. An assignment is checked before it is given. `shouldStop`
 * ends the search with `'unknown'`.
 *
 * @example
 * ```js
 * import { solveFormula } from 'dispersive-agp';
 *
 * const { status, assignment } = await solveFormula({ variables: 2, clauses: [[1, 2], [-1]] });
 * console.log(status, assignment); // sat [ false, true ]
 * ```
 */
export async function solveFormula(formula: Cnf, { shouldStop }: Stoppable = {}): Promise<FormulaAnswer> {
  checkFormula(formula);
  const { status, model } = await decideFormula(formula, { shouldStop });
  if (status !== 'sat') return { status };
  invariant(satisfies(formula, model!), "the solver's model satisfies the formula");
  return { status, assignment: model! };
}

export async function decideFormula(
  formula: Cnf,
  { shouldStop, maxConflicts, solver }: FormulaOptions = {},
): Promise<{ status: SatStatus; model?: Assignment; reason?: string }> {
  // Numbering the variables as they come keeps the solver small when a few of them have huge names.
  const numbering = new Renumbering(formula.variables);
  const clauses = new ListsBuilder();
  for (const clause of formula.clauses) {
    for (const literal of clause) clauses.push(numbering.inward(literal));
    clauses.close();
  }
  const { variables } = numbering;
  const reply = await withinLimits<Reply | Unknown>(() =>
    (solver ?? solveOnce)(variables.length, clauses.build(), { shouldStop, maxConflicts }),
  );
  if (reply.status !== 'sat') return reply;
  const model = Array.from({ length: formula.variables }, () => false);
  variables.forEach((variable, index) => {
    model[variable - 1] = reply.model[index + 1] === 1;
  });
  return { status: 'sat', model };
}

async function solveOnce(variables: number, clauses: Lists, options: FormulaOptions): Promise<Reply | Unknown> {
  const solver = await createSatSolver();
  try {
    for (const clause of eachList(clauses)) solver.addClause(clause);
    const status = solver.solve(options);
    if (status !== 'sat') return { status };
    return { status, model: Uint8Array.from({ length: variables + 1 }, (_, v) => Number(v > 0 && solver.value(v))) };
  } finally {
    solver.dispose();
  }
}
