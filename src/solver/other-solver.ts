// What the toolkit asks of a SAT solver other than the bundled one.
import { CheckError, option } from '../support/errors.js';
import { eachList, indices, listCount, type Lists } from '../support/lists.js';
import { ticker, unlessStopped, type Stoppable, type Tick } from '../support/stop.js';
import type { GuardClauses } from './encoding/clauses.js';
import type { Engine } from './engine.js';
import { formulaOf } from './proofs/formula.js';
import { LemmaList } from './proofs/lemmas.js';
import type { Proof } from './proofs/proof.js';
import { Simplified } from './simplify/simplified.js';

/** A model has a 1 at the index of each true variable. `onWordOf` names the solver. */
export type Reply = { status: 'sat'; model: Uint8Array } | { status: 'unsat'; proof?: Proof; onWordOf?: string };

/** Decides clauses of DIMACS literals. It throws `Stopped` if it is stopped, and a `LimitError` if it gives up. */
export type OtherSolver = (
  variables: number,
  clauses: Lists,
  options: Stoppable & { readonly wantsProof?: boolean },
) => Promise<Reply>;

/** Up to this size, a solver is quick even on clauses that are not simplified. */
const FEW_VERTICES = 1000;

type Task = Pick<Simplified, 'variables' | 'clauses' | 'lemmas' | 'guardsFor' | 'refutation'>;

export function engineOver(solver: OtherSolver): Engine {
  return async (original, { shouldStop, onProgress, proof, glance }) => {
    // There is no common way to ask a solver for a short try.
    if (glance) return { status: 'unknown' };
    onProgress?.({ phase: 'simplify' });
    const task = taskFor(original, ticker(shouldStop), proof !== undefined);
    const { variables, clauses, lemmas } = task;
    onProgress?.({ phase: 'search' });
    const reply = await solver(variables, clauses, { shouldStop, wantsProof: proof !== undefined });
    if (reply.status === 'sat') return { status: 'sat', guards: task.guardsFor((v) => reply.model[v] === 1) };
    if (variables === 0) throw wrongNo('there are no clauses to satisfy');
    if (proof) {
      onProgress?.({ phase: 'proof check' });
      const { adoptProof, withHints } = await import('./proofs/adopt.js');
      // After a stop, the proof is still worth saving unchecked.
      const steps = (await unlessStopped(() => withHints(clauses, reply.proof!, ticker(shouldStop)))) ?? reply.proof!;
      if ('problem' in steps) throw new CheckError(`the SAT solver's proof fails the check: ${steps.problem}`);
      if (lemmas) adoptProof(clauses, steps, lemmas);
      proof.refuted = task.refutation();
    }
    return { status: 'unsat' };
  };
}

/**
 * Where simplifying alone settles the matter, the solver is still asked, so that a wrong command never goes unnoticed.
 * For a small polygon it then gets the clauses as they are, and gives a second opinion.
 */
function taskFor(original: GuardClauses, tick: Tick, wantsProof: boolean): Task {
  const simplified = new Simplified(original, tick, { wantsProof });
  const vertices = listCount(original.seenBy);
  const isSettled = simplified.contradictory || simplified.variables === 0;
  if (!isSettled || vertices > FEW_VERTICES) return simplified;
  const lemmas = new LemmaList();
  return {
    variables: vertices,
    clauses: formulaOf(original),
    lemmas,
    guardsFor: (isTrue) => [...indices(vertices)].filter((vertex) => isTrue(vertex + 1)),
    refutation: () => ({ clauses: original, draft: lemmas.build() }),
  };
}

/** The same solver, which also tells `onNo` its name whenever it answers "unsat". */
export function overheard(solver: OtherSolver, onNo: (onWordOf: string) => void): OtherSolver {
  return async (...question) => {
    const reply = await solver(...question);
    if (reply.status === 'unsat') onNo(reply.onWordOf ?? 'another solver');
    return reply;
  };
}

export function wrongNo(evidence: string): CheckError {
  return new CheckError(`${option('solver')}: the command answered "unsat", which is wrong: ${evidence}`);
}

export function brokenClause(clauses: Lists, isTrue: (variable: number) => boolean): Int32Array | undefined {
  for (const clause of eachList(clauses)) {
    if (!clause.some((literal) => isTrue(Math.abs(literal)) === literal > 0)) return clause;
  }
  return undefined;
}
