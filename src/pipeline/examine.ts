// The long half of a check. It decides the formula and the polygon separately, and takes and gives only plain data, so
// that it can run in a thread. It knows nothing of the reduction.
import type { Assignment, Cnf } from '../formula/cnf.js';
import { classFault, type PolygonClass } from '../geometry/classes/promised.js';
import { parseExact, type Exact } from '../geometry/exact.js';
import type { Guard } from '../geometry/guards.js';
import type { Polygon } from '../geometry/polygon.js';
import { decide } from '../solver/decide.js';
import type { RunOptions } from '../solver/engine.js';
import { engineOver, overheard, type OtherSolver } from '../solver/other-solver.js';
import type { Certificate, ProofLog } from '../solver/proofs/proof.js';
import type { SatStatus } from '../solver/sat.js';
import { prove, solve, type Answer } from '../solver/solve.js';
import { decideFormula } from './decide-formula.js';

export interface CheckOptions extends RunOptions {
  /** Asks for a checked proof if the polygon has no guard set. */
  readonly proof?: boolean;
  /** Replaces the bundled SAT solver, for the formula and for the polygon. */
  readonly solver?: OtherSolver;
}

export interface Case {
  readonly source: Cnf;
  readonly polygon: Polygon;
  readonly distance: Exact;
  readonly pointGuards?: boolean;
  readonly gap?: Exact;
  readonly promises: readonly PolygonClass[];
}

export interface Findings {
  readonly formula: SatStatus;
  readonly model?: Assignment;
  readonly polygon: SatStatus;
  /** Not verified yet. */
  readonly guards?: readonly Guard[];
  /** Guards that reach the gap, although none reach the distance. */
  readonly inGap?: readonly Guard[];
  readonly classFault?: string;
  readonly proof?: Certificate;
  readonly onWordOf?: string;
  /** Whether all that was asked for was done, and if not, the limit of size or memory that was met. */
  readonly isComplete: boolean;
  readonly reason?: string;
}

export async function examine(task: Case, options: CheckOptions): Promise<Findings> {
  const { source, polygon, distance, gap = distance, promises } = task;
  const { shouldStop, onProgress } = options;
  let onWordOf: string | undefined;
  const solver = options.solver && overheard(options.solver, (command) => (onWordOf = command));
  onProgress?.({ phase: 'search' });
  const { status: formula, model, ...formulaLimit } = await decideFormula(source, { shouldStop, solver });
  const run = { shouldStop, onProgress, solver };
  const ask = task.pointGuards ? askPoints : askVertices;
  const decision = await ask(polygon, distance, { ...run, proof: options.proof });
  const hasGap = decision.status === 'unsat' && formula === 'unsat' && parseExact(gap).lt(parseExact(distance));
  const closer = hasGap ? await ask(polygon, gap, run) : undefined;

  const unknown = [decision, closer].find((each) => each?.status === 'unknown');
  const isComplete = formula !== 'unknown' && !unknown && !decision.cutShort;
  return {
    formula,
    model,
    polygon: decision.status,
    guards: decision.guards,
    inGap: closer?.guards,
    classFault: isComplete ? classFault(polygon, promises) : undefined,
    proof: decision.proof,
    onWordOf: decision.proof?.checked ? undefined : onWordOf,
    isComplete,
    reason: unknown?.reason ?? decision.reason ?? formulaLimit.reason,
  };
}

type Reply = Pick<Answer<Guard>, 'guards' | 'proof' | 'cutShort' | 'reason'> & { readonly status: SatStatus };

/** The guards are left for the judge to verify. */
async function askVertices(
  polygon: Polygon,
  distance: Exact,
  { solver, proof, ...rest }: CheckOptions,
): Promise<Reply> {
  const run = { ...rest, engine: solver && engineOver(solver) };
  const log: ProofLog | undefined = proof ? {} : undefined;
  const decision = await decide(polygon, distance, { ...run, proof: log });
  return log && decision.status === 'unsat' ? { ...decision, ...(await prove(polygon, distance, log, run)) } : decision;
}

function askPoints(polygon: Polygon, distance: Exact, options: CheckOptions): Promise<Reply> {
  return solve(polygon, { ...options, distance, pointGuards: true }) as Promise<Reply>;
}
