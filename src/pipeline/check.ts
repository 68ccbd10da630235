// Decides a formula and its polygon separately, compares the answers, and carries a solution each way.
import { satisfies, type Assignment, type Cnf } from '../formula/cnf.js';
import { carryForward } from '../formula/formula-map.js';
import { unlessStopped, type Stoppable } from '../support/stop.js';
import type { CompiledInstance } from '../reduction/instance.js';
import { assignmentForGuards, guardsForAssignment } from '../reduction/solution-maps.js';
import { decide } from '../solver/decide.js';
import type { RunOptions } from '../solver/engine.js';
import { createSatSolver, type SatStatus } from '../solver/sat.js';
import { Renumbering } from '../solver/simplify/renumbering.js';
import { verify } from '../solver/verify.js';
import { compile, type CompileOptions } from './compile.js';

export interface CheckResult {
  readonly formula: SatStatus;
  readonly polygon: SatStatus;
  /** True if the answers agree and both solutions carried over; null if the check was stopped before it could tell. */
  readonly equivalent: boolean | null;
  /** What went wrong, if `equivalent` is false. */
  readonly problems: readonly string[];
  /** The limit of size or memory that left `equivalent` null, if it was not `shouldStop`. */
  readonly reason?: string;
  readonly instance: CompiledInstance;
  /** The solver's guards, as vertices, and the assignment that they stand for. */
  readonly guards?: readonly number[];
  readonly assignment?: Assignment;
}

/** Compiles a formula and checks that the polygon can be guarded exactly if the formula is satisfiable. */
export async function check(formula: Cnf, options: CompileOptions & Stoppable = {}): Promise<CheckResult> {
  return checkInstance(await compile(formula, options), options);
}

export async function checkInstance(
  instance: CompiledInstance,
  { shouldStop, onProgress }: RunOptions = {},
): Promise<CheckResult> {
  const { polygon, distance, provenance } = instance;
  const { status: formula, model } = await decideFormula(provenance.source, { shouldStop });
  const decision = await decide(polygon, distance, { shouldStop, onProgress });
  const problems: string[] = [];
  const decided = formula !== 'unknown' && decision.status !== 'unknown';
  if (decided && formula !== decision.status)
    problems.push(`the formula is ${formula}, but the polygon is ${decision.status}`);

  onProgress?.({ phase: 'verify' });
  const guards = decision.status === 'sat' ? decision.guards : undefined;
  const assignment = guards && assignmentForGuards(instance, guards);
  if (assignment && !satisfies(provenance.source, assignment)) {
    problems.push("the solver's guards stand for an assignment that does not satisfy the formula");
  }
  const guardSets = {
    "the solver's guards": guards,
    'the guards for a satisfying assignment':
      model && guardsForAssignment(instance, carryForward(provenance.map, model)),
  };
  const verified = await unlessStopped(() => {
    for (const [name, set] of Object.entries(guardSets)) {
      const problem = set && verify(polygon, set, distance, { shouldStop }).problem;
      if (problem) problems.push(`${name} fail: ${problem}`);
    }
    return true;
  });

  const equivalent = problems.length > 0 ? false : decided && verified ? true : null;
  const reason = decision.status === 'unknown' ? decision.reason : undefined;
  const details = { ...(reason && { reason }), ...(guards && { guards, assignment }) };
  return { formula, polygon: decision.status, equivalent, problems, instance, ...details };
}

async function decideFormula(
  formula: Cnf,
  { shouldStop }: Stoppable,
): Promise<{ status: SatStatus; model?: Assignment }> {
  const solver = await createSatSolver();
  try {
    // Numbering the variables as they come keeps the solver small when a few of them have huge names.
    const numbering = new Renumbering(formula.variables);
    for (const clause of formula.clauses) solver.addClause(clause.map(numbering.inward));
    const status = solver.solve({ shouldStop });
    if (status !== 'sat') return { status };
    const model = Array.from({ length: formula.variables }, () => false);
    numbering.variables.forEach((variable, index) => (model[variable - 1] = solver.value(index + 1)));
    return { status, model };
  } finally {
    solver.dispose();
  }
}
