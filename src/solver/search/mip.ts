// The paper's mixed-integer models. Variable `v` says that vertex `v` is a guard.
import { CheckError, option } from '../../support/errors.js';
import { eachList, listCount } from '../../support/lists.js';
import { bundledEngine } from '../bundled-engine.js';
import { eachConflict, type Covering, type GuardClauses } from '../encoding/clauses.js';
import type { Decision, Engine, Narrow, RunOptions } from '../engine.js';
import { IntegerProgram, minimize } from './highs.js';
import type { Ladder } from '../encoding/ladder.js';

/**
 * The big-M model. Its objective is the rung and not the distance, so the coefficients are small integers whatever
 * the polygon's scale, and neighbouring values differ by far more than the solver's tolerance.
 */
export async function maximizeRung(covering: Covering, ladder: Ladder, narrow: Narrow, run: RunOptions): Promise<void> {
  const { top } = ladder;
  const program = coverProgram(covering, 0);
  const objective = program.costs.length;
  program.addVariable(top, -1);
  for (const [a, b, rung] of ladder.eachPair()) {
    const m = top - rung;
    program.addRow(-Infinity, [objective, a, b], top + m, [1, m, m]);
  }
  run.onProgress?.({ phase: 'search' });
  let best = 0;
  const onSolution = (values: Float64Array): void => {
    const guards = guardsIn(values.subarray(0, objective));
    best = Math.max(best, ladder.rungOf(guards));
    narrow(guards, top);
  };
  const outcome = await minimize(program, { shouldStop: run.shouldStop, onSolution });
  if (outcome === 'stopped' || best === top) return;
  const better = await confirmNone({ ...covering, conflicts: ladder.conflictsBelow(best + 1) }, run);
  if (better.status === 'unsat') narrow(undefined, best);
}

/** HiGHS computes in floating point, so its "no" counts only once the exact solver agrees. */
async function confirmNone(clauses: GuardClauses, { shouldStop, onProgress }: RunOptions): Promise<Decision> {
  const decision = await bundledEngine(clauses, { shouldStop, onProgress });
  if (decision.status !== 'sat') return decision;
  throw new CheckError(`HiGHS ruled out a dispersion that guards can reach; use ${option('method', 'sat')}`);
}

export async function minimizeGuards(clauses: GuardClauses, narrow: Narrow, run: RunOptions): Promise<void> {
  run.onProgress?.({ phase: 'search' });
  await minimize(decisionProgram(clauses, 1), {
    shouldStop: run.shouldStop,
    onSolution: (values) => narrow(guardsIn(values), 0),
    onBound: (cost) => narrow(undefined, cost),
  });
}

export const mipEngine: Engine = async (clauses, { shouldStop, onProgress }) => {
  onProgress?.({ phase: 'search' });
  let guards: number[] | undefined;
  const onSolution = (values: Float64Array): void => void (guards = guardsIn(values));
  const outcome = await minimize(decisionProgram(clauses, 0), { shouldStop, onSolution });
  if (guards) return { status: 'sat', guards };
  return outcome === 'infeasible' ? confirmNone(clauses, { shouldStop, onProgress }) : { status: 'unknown' };
};

function coverProgram({ viewers, seenBy }: Covering, costOfGuard: number): IntegerProgram {
  const program = new IntegerProgram();
  for (let vertex = 0; vertex < listCount(seenBy); vertex++) program.addVariable(1, costOfGuard);
  for (const list of eachList(viewers)) program.addRow(1, list, Infinity);
  return program;
}

function decisionProgram(clauses: GuardClauses, costOfGuard: number): IntegerProgram {
  const program = coverProgram(clauses, costOfGuard);
  for (const pair of eachConflict(clauses.conflicts)) program.addRow(-Infinity, pair, 1);
  return program;
}

const guardsIn = (values: Float64Array): number[] => Array.from(values.keys()).filter((vertex) => values[vertex] === 1);
