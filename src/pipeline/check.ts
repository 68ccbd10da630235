// Decides a formula and its polygon separately, compares the answers, and carries a solution each way.
import { satisfies, type Assignment, type Cnf } from '../formula/cnf.js';
import { carryForward } from '../formula/formula-map.js';
import { unlessStopped } from '../support/stop.js';
import type { CompiledInstance } from '../reduction/instance.js';
import { assignmentForGuards, guardsForAssignment } from '../reduction/solution-maps.js';
import { decide } from '../solver/decide.js';
import type { RunOptions } from '../solver/engine.js';
import { engineOver, type OtherSolver } from '../solver/other-solver.js';
import type { Certificate, ProofLog } from '../solver/proofs/proof.js';
import type { SatStatus } from '../solver/sat.js';
import { prove } from '../solver/solve.js';
import { verify } from '../solver/verify.js';
import { compile, type CompileOptions } from './compile.js';
import { decideFormula } from './decide-formula.js';

export interface CheckOptions extends RunOptions {
  /** Asks for a checked proof if the polygon has no guard set. */
  readonly proof?: boolean;
  /** @internal Replaces the bundled SAT solver, for the formula and for the polygon. */
  readonly solver?: OtherSolver;
}

export interface Comparison {
  readonly formula: SatStatus;
  readonly polygon: SatStatus;
  /** True if the answers agree and both solutions carried over; null if the check was stopped before it could tell. */
  readonly equivalent: boolean | null;
  /** What went wrong, if `equivalent` is false. */
  readonly problems: readonly string[];
  /** The limit of size or memory that left `equivalent` null, if it was not `shouldStop`. */
  readonly reason?: string;
  /** The solver's guards, as vertices, and the assignment that they stand for. */
  readonly guards?: readonly number[];
  readonly assignment?: Assignment;
  /** For `writeDrat` and `writeLrat`, if it was asked for and the polygon is `'unsat'`. */
  readonly proof?: Certificate;
}

export interface CheckResult extends Comparison {
  readonly instance: CompiledInstance;
}

/**
 * Compiles a formula and checks that the polygon can be guarded exactly if the formula is satisfiable. It takes the
 * options of `compile`. With `proof`, a "no" comes with a checked proof; `shouldStop` ends the check early.
 *
 * @example
 * ```js
 * import { check } from 'dispersive-agp';
 *
 * const formula = { variables: 1, clauses: [[1], [-1]] };
 * const { polygon, equivalent, proof } = await check(formula, { family: 'hall', proof: true });
 * console.log(polygon, equivalent, proof.checked); // unsat true true
 * ```
 */
export async function check(formula: Cnf, options: CompileOptions & CheckOptions = {}): Promise<CheckResult> {
  return checkInstance(await compile(formula, options), options);
}

export async function checkInstance(instance: CompiledInstance, options: CheckOptions = {}): Promise<CheckResult> {
  return { ...(await compare(instance, options)), instance };
}

export async function compare(instance: CompiledInstance, options: CheckOptions): Promise<Comparison> {
  const { polygon, distance, provenance } = instance;
  const { shouldStop, onProgress, solver } = options;
  onProgress?.({ phase: 'search' });
  const { status: formula, model, ...formulaLimit } = await decideFormula(provenance.source, { shouldStop, solver });
  const run = { shouldStop, onProgress, engine: solver && engineOver(solver) };
  const log: ProofLog | undefined = options.proof ? {} : undefined;
  const decision = await decide(polygon, distance, { ...run, proof: log });
  const proving = log && decision.status === 'unsat' ? await prove(polygon, distance, log, run) : {};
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

  const equivalent = problems.length > 0 ? false : decided && verified && !proving.cutShort ? true : null;
  const reason = (decision.status === 'unknown' ? decision.reason : proving.reason) ?? formulaLimit.reason;
  const { proof } = proving;
  const details = { ...(reason && { reason }), ...(guards && { guards, assignment }), ...(proof && { proof }) };
  return { formula, polygon: decision.status, equivalent, problems, ...details };
}
