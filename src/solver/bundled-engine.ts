// Decides the clauses in three steps, each on what the one before has left: pruning, elimination, and the SAT solver.
import { listCount } from '../support/lists.js';
import { ticker } from '../support/stop.js';
import type { GuardClauses } from './encoding/clauses.js';
import type { Decision, Engine, EngineOptions } from './engine.js';
import { LemmaList, type Lemmas } from './proofs/lemmas.js';
import { createSatSolver, type SatStatus } from './sat.js';
import { Eliminator } from './simplify/eliminate.js';
import { Pruner } from './simplify/prune.js';
import { Renumbering } from './simplify/renumbering.js';
import { StandIns } from './simplify/stand-ins.js';

const CONFLICTS_AT_A_GLANCE = 2000;

export const bundledEngine: Engine = async (clauses, options) => {
  const { proof } = options;
  if (!proof) return decideClauses(clauses, options);
  const lemmas = new LemmaList();
  const decision = await decideClauses(clauses, options, lemmas);
  if (decision.status === 'unsat') {
    lemmas.add([]);
    proof.refuted = { clauses, draft: lemmas.build() };
  }
  return decision;
};

async function decideClauses(clauses: GuardClauses, options: EngineOptions, lemmas?: Lemmas): Promise<Decision> {
  options.onProgress?.({ phase: 'simplify' });
  const tick = ticker(options.shouldStop);
  const vertices = listCount(clauses.seenBy);
  const standIns = lemmas && new StandIns(vertices, lemmas);
  const pruner = new Pruner(clauses, tick, { proof: standIns });
  if (pruner.contradictory) return { status: 'unsat' };

  const numbering = new Renumbering(vertices);
  const innerProof = lemmas && translated(lemmas, (literal) => standIns!.standIn(numbering.outward(literal)));
  const eliminator = new Eliminator(pruner.open.length, tick, innerProof);
  pruner.eachClause((clause) => {
    standIns?.derive(clause);
    eliminator.addClause(clause.map(numbering.inward));
  });
  eliminator.run();
  if (eliminator.contradictory) return { status: 'unsat' };

  const model = new Uint8Array(pruner.open.length + 1);
  const status = eliminator.isSolved() ? 'sat' : await search(eliminator, model, innerProof, options);
  if (status !== 'sat') return { status };
  eliminator.extend(model);
  const chosen = Array.from(numbering.variables, (variable) => variable - 1).filter((_, i) => model[i + 1]);
  return { status, guards: pruner.guards.concat(chosen).toSorted((a, b) => a - b) };
}

/** Runs the SAT solver on the clauses that are left, and marks the true variables in `model`. */
async function search(
  eliminator: Eliminator,
  model: Uint8Array,
  proof: Lemmas | undefined,
  { shouldStop, onProgress, glance }: EngineOptions,
): Promise<SatStatus> {
  onProgress?.({ phase: 'search' });
  const numbering = new Renumbering(model.length);
  const solver = await createSatSolver({ lemmas: proof && translated(proof, numbering.outward) });
  try {
    eliminator.eachClause((clause) => solver.addClause(clause.map(numbering.inward)));
    const status = solver.solve({ shouldStop, maxConflicts: glance ? CONFLICTS_AT_A_GLANCE : undefined });
    if (status === 'sat') numbering.variables.forEach((variable, i) => (model[variable] = Number(solver.value(i + 1))));
    return status;
  } finally {
    solver.dispose();
  }
}

function translated(lemmas: Lemmas, translate: (literal: number) => number): Lemmas {
  return {
    add: (literals, reasons) => lemmas.add(literals.map(translate), reasons),
    forget: (step) => lemmas.forget(step),
  };
}
