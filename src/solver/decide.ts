import type { Exact } from '../geometry/exact.js';
import type { Polygon } from '../geometry/polygon.js';
import { ticker, unlessStopped, type Stoppable } from '../geometry/stop.js';
import { buildClauses, eachClause, withoutRedundant } from './clauses.js';
import { gridDistance } from './distance.js';
import { createSatSolver } from './sat.js';

export type Decision = { status: 'sat'; guards: number[] } | { status: 'unsat' } | { status: 'unknown' };

/** Is there a guard set whose guards are all at least `distance` apart? If so, it comes with no guard to spare. */
export async function decide(polygon: Polygon, distance: Exact, { shouldStop }: Stoppable = {}): Promise<Decision> {
  const clauses = await unlessStopped(() => buildClauses(polygon, gridDistance(polygon, distance), ticker(shouldStop)));
  if (!clauses) return { status: 'unknown' };
  const solver = await createSatSolver();
  try {
    for (const clause of eachClause(clauses)) solver.addClause(clause);
    const status = solver.solve({ shouldStop });
    if (status !== 'sat') return { status };
    const guards = Array.from(polygon.xs.keys()).filter((vertex) => solver.value(vertex + 1));
    return { status, guards: withoutRedundant(clauses, guards) };
  } finally {
    solver.dispose();
  }
}
