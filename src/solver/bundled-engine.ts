// Decides the clauses in three steps, each on what the one before has left: pruning, elimination, and the SAT solver.
import { listCount } from '../support/lists.js';
import { ticker } from '../support/stop.js';
import type { Engine, EngineOptions } from './engine.js';
import { ADD, type ProofLog } from './proofs/proof.js';
import { createSatSolver, type SatStatus } from './sat.js';
import { Eliminator } from './simplify/eliminate.js';
import { Pruner } from './simplify/prune.js';
import { Renumbering } from './simplify/renumbering.js';

const CONFLICTS_AT_A_GLANCE = 2000;

export const bundledEngine: Engine = async (clauses, options) => {
  const { shouldStop, onProgress, proof } = options;
  onProgress?.({ phase: 'simplify' });
  const tick = ticker(shouldStop);
  const pruner = new Pruner(clauses, tick, { proof });
  if (pruner.contradictory) {
    proof?.record(ADD, []);
    return { status: 'unsat' };
  }

  const numbering = new Renumbering(listCount(clauses.seenBy));
  const innerProof = proof && translated(proof, numbering);
  const eliminator = new Eliminator(pruner.open.length, tick, innerProof);
  pruner.eachClause((clause) => eliminator.addClause(clause.map(numbering.inward)));
  eliminator.run();
  if (eliminator.contradictory) return { status: 'unsat' };

  const model = new Uint8Array(pruner.open.length + 1);
  const status = eliminator.isSolved() ? 'sat' : await search(eliminator, model, innerProof, options);
  if (status !== 'sat') return { status };
  eliminator.extend(model);
  const chosen = Array.from(numbering.variables, (variable) => variable - 1).filter((_, i) => model[i + 1]);
  return { status, guards: pruner.guards.concat(chosen).toSorted((a, b) => a - b) };
};

/** Runs the SAT solver on the clauses that are left, and marks the true variables in `model`. */
async function search(
  eliminator: Eliminator,
  model: Uint8Array,
  proof: ProofLog | undefined,
  { shouldStop, onProgress, glance }: EngineOptions,
): Promise<SatStatus> {
  onProgress?.({ phase: 'search' });
  const numbering = new Renumbering(model.length);
  const lemmas = proof && translated(proof, numbering);
  const solver = await createSatSolver({ onLemma: lemmas && ((lemma) => lemmas.record(ADD, lemma)) });
  try {
    eliminator.eachClause((clause) => solver.addClause(clause.map(numbering.inward)));
    const status = solver.solve({ shouldStop, maxConflicts: glance ? CONFLICTS_AT_A_GLANCE : undefined });
    if (status === 'unsat') proof?.record(ADD, []);
    if (status === 'sat') numbering.variables.forEach((variable, i) => (model[variable] = Number(solver.value(i + 1))));
    return status;
  } finally {
    solver.dispose();
  }
}

function translated(proof: ProofLog, numbering: Renumbering): ProofLog {
  return { record: (action, literals) => proof.record(action, literals.map(numbering.outward)) };
}
