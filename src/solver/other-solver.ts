// What the toolkit asks of a SAT solver other than the bundled one.
import { listCount, type Lists } from '../support/lists.js';
import type { Stoppable } from '../support/stop.js';
import type { Engine } from './engine.js';
import { formulaOf } from './proofs/formula.js';

/** A model has a 1 at the index of each true variable. A proof is in DRAT. */
export type Reply = { status: 'sat'; model: Uint8Array } | { status: 'unsat'; proof?: Lists };

/** Decides clauses of DIMACS literals. It throws `Stopped` if it is stopped, and a `LimitError` if it gives up. */
export type OtherSolver = (
  variables: number,
  clauses: Lists,
  options: Stoppable & { readonly wantsProof?: boolean },
) => Promise<Reply>;

export function engineOver(solver: OtherSolver): Engine {
  return async (clauses, { shouldStop, onProgress, proof, glance }) => {
    // There is no common way to ask a solver for a short try.
    if (glance) return { status: 'unknown' };
    onProgress?.({ phase: 'search' });
    const vertices = listCount(clauses.conflicts);
    const reply = await solver(vertices, formulaOf(clauses), { shouldStop, wantsProof: proof !== undefined });
    if (reply.status === 'sat') {
      return { status: 'sat', guards: Array.from({ length: vertices }, (_, v) => v).filter((v) => reply.model[v + 1]) };
    }
    if (proof) proof.refuted = { clauses, draft: { steps: reply.proof! } };
    return { status: 'unsat' };
  };
}
