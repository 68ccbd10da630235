import type { Cnf } from '../formula/cnf.js';
import { createSatSolver } from '../solver/sat.js';
import { Renumbering } from '../solver/simplify/renumbering.js';
import { invariant } from '../support/invariant.js';
import { Stopped, type Stoppable } from '../support/stop.js';
import { decideFormula } from './decide-formula.js';

/**
 * Some of these clauses, numbered from 1, that are unsatisfiable together, and of which none can be left out. There are
 * none if all of them can hold.
 */
export async function unsatisfiableAmong(
  formula: Cnf,
  numbers: readonly number[],
  { shouldStop }: Stoppable,
): Promise<number[] | undefined> {
  const numbering = new Renumbering(formula.variables);
  const clauses = numbers.map((number) => formula.clauses[number - 1].map(numbering.inward));
  const firstSwitch = numbering.variables.length + 1;
  const solver = await createSatSolver();
  const canHold = (assumptions: number[]): boolean => {
    const status = solver.solve({ assumptions, shouldStop });
    if (status === 'unknown') throw new Stopped();
    return status === 'sat';
  };
  const kept: number[] = [];
  try {
    clauses.forEach((clause, index) => solver.addClause([-(firstSwitch + index), ...clause]));
    if (canHold(clauses.map((_, index) => firstSwitch + index))) return undefined;
    for (let open = solver.core(); open.length > 0;) {
      const last = open.pop()!;
      if (canHold(open)) {
        solver.addClause([last]);
        kept.push(numbers[last - firstSwitch]);
      } else open = solver.core();
    }
  } finally {
    solver.dispose();
  }
  const { status } = await decideFormula(
    { ...formula, clauses: kept.map((number) => formula.clauses[number - 1]) },
    { shouldStop },
  );
  if (status === 'unknown') throw new Stopped();
  invariant(status === 'unsat', 'the clauses are unsatisfiable by themselves');
  return kept.sort((a, b) => a - b);
}
