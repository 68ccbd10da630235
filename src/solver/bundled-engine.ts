// Simplifies the clauses, and decides what is left with the bundled SAT solver.
import { eachList } from '../support/lists.js';
import { ticker } from '../support/stop.js';
import type { Decision, Engine, EngineOptions } from './engine.js';
import { createSatSolver } from './sat.js';
import { Simplified } from './simplify/simplified.js';

const CONFLICTS_AT_A_GLANCE = 2000;

export const bundledEngine: Engine = async (clauses, options) => {
  const { proof, shouldStop, onProgress } = options;
  onProgress?.({ phase: 'simplify' });
  const simplified = new Simplified(clauses, ticker(shouldStop), { wantsProof: proof !== undefined });
  const decision = await search(simplified, options);
  if (proof && decision.status === 'unsat') proof.refuted = simplified.refutation();
  return decision;
};

async function search(simplified: Simplified, { shouldStop, onProgress, glance }: EngineOptions): Promise<Decision> {
  if (simplified.contradictory) return { status: 'unsat' };
  if (simplified.variables === 0) return { status: 'sat', guards: simplified.guardsFor(() => false) };
  onProgress?.({ phase: 'search' });
  const tick = ticker(shouldStop);
  const solver = await createSatSolver({ lemmas: simplified.lemmas });
  try {
    for (const clause of eachList(simplified.clauses)) {
      tick();
      solver.addClause(clause);
    }
    const status = solver.solve({ shouldStop, maxConflicts: glance ? CONFLICTS_AT_A_GLANCE : undefined });
    return status === 'sat' ? { status, guards: simplified.guardsFor((v) => solver.value(v)) } : { status };
  } finally {
    solver.dispose();
  }
}
