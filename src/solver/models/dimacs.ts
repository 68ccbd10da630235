import type { Exact } from '../../geometry/exact.js';
import { listCount } from '../../support/lists.js';
import { pointAt, type Polygon } from '../../geometry/polygon.js';
import { ticker } from '../../support/stop.js';
import { buildClauses, clauseCount, eachClause, type GuardClauses } from '../clauses.js';
import { gridDistance } from '../distance.js';
import { decisionTitle } from './problem.js';

/** The SAT model of the decision at `distance`. These are the clauses that a proof is checked against. */
export function* writeDimacsModel(polygon: Polygon, distance: Exact): Generator<string> {
  const clauses = buildClauses(polygon, gridDistance(polygon, distance), ticker());
  yield `c ${decisionTitle(distance)}\nc A variable is true if a guard stands at its vertex.\n`;
  for (const vertex of polygon.xs.keys()) yield `c vertex ${vertex + 1} ${pointAt(polygon, vertex).join(' ')}\n`;
  yield* writeClauses(clauses);
}

export function* writeClauses(clauses: GuardClauses): Generator<string> {
  yield `p cnf ${listCount(clauses.conflicts)} ${clauseCount(clauses)}\n`;
  for (const clause of eachClause(clauses)) yield `${clause.join(' ')} 0\n`;
}
