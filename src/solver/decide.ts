import type { Exact } from '../geometry/exact.js';
import type { Polygon } from '../geometry/polygon.js';
import { ticker } from '../support/stop.js';
import { bundledEngine } from './bundled-engine.js';
import { buildCovering, withoutRedundant, type GuardClauses } from './clauses.js';
import { findConflicts } from './conflicts.js';
import { gridDistance } from './distance.js';
import type { Decision, Engine, RunOptions } from './engine.js';
import { withinLimits } from './limits.js';
import type { ProofLog } from './proofs/proof.js';
import { dispersionBound, loneGuard } from './upper-bound.js';

export type { Decision };

export interface DecideOptions extends RunOptions {
  /** Receives a DRAT proof, which is complete if the answer is `'unsat'`. `checkProof` checks it. */
  readonly proof?: ProofLog;
  /** Replaces the bundled SAT solver. */
  readonly engine?: Engine;
}

/** Is there a guard set whose guards are all at least `distance` apart? If so, it comes with no guard to spare. */
export async function decide(polygon: Polygon, distance: Exact, options: DecideOptions = {}): Promise<Decision> {
  const { engine = bundledEngine } = options;
  const radius = gridDistance(polygon, distance);
  return withinLimits(async (): Promise<Decision> => {
    const clauses = clausesToDecide(polygon, radius, options);
    if (typeof clauses === 'number') return { status: 'sat', guards: [clauses] };
    const found = await engine(clauses, options);
    return found.status === 'sat' ? { status: 'sat', guards: withoutRedundant(clauses, found.guards) } : found;
  });
}

/** Clauses with the same solutions as those for `radius`; or else a vertex that sees everything, and so settles it. */
export function clausesToDecide(polygon: Polygon, radius: number, options: DecideOptions): GuardClauses | number {
  const tick = ticker(options.shouldStop);
  options.onProgress?.({ phase: 'witnesses' });
  const covering = buildCovering(polygon, tick);
  const lone = loneGuard(covering);
  if (lone !== undefined) return lone;
  options.onProgress?.({ phase: 'conflicts' });
  // A distance far above the optimum would put all pairs in conflict, but those within the bound already rule it out.
  // A proof, though, has to fit the clauses that its checker builds.
  const needed = options.proof ? radius : Math.min(radius, dispersionBound(polygon, covering, radius, tick) + 1);
  return { ...covering, conflicts: findConflicts(polygon, needed, tick) };
}
