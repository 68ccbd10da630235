import type { Exact } from '../../geometry/exact.js';
import { eachList, listCount } from '../../support/lists.js';
import type { Polygon } from '../../geometry/polygon.js';
import { ticker, type Stoppable, type Tick } from '../../support/stop.js';
import { buildClauses, clauseCount, eachClause } from '../clauses.js';
import { gridDistance } from '../distance.js';
import { DratChecker } from './checker.js';
import { DELETE, type Proof } from './proof.js';

export type ProofVerdict = { readonly valid: true } | { readonly valid: false; readonly problem: string };

/** Does the proof show that no guard set reaches `distance`? The clauses are rebuilt from the polygon. */
export function checkProof(polygon: Polygon, distance: Exact, proof: Proof, options: Stoppable = {}): ProofVerdict {
  const tick = ticker(options.shouldStop);
  const clauses = buildClauses(polygon, gridDistance(polygon, distance), tick);
  const formula = { variables: polygon.xs.length, size: clauseCount(clauses), clauses: eachClause(clauses) };
  return checkRefutation(formula, proof, tick);
}

export function checkRefutation(
  formula: { variables: number; size: number; clauses: Iterable<readonly number[]> },
  proof: Proof,
  tick: Tick,
): ProofVerdict {
  // A proof may bring in variables of its own.
  const variables = proof.items.reduce((most, literal) => Math.max(most, Math.abs(literal)), formula.variables);
  const checker = new DratChecker(variables, formula.size + listCount(proof), tick);
  for (const clause of formula.clauses) if (!checker.refuted) checker.add(clause);

  let position = 0;
  for (const step of eachList(proof)) {
    if (checker.refuted) break;
    position++;
    const clause = step.subarray(1);
    if (step[0] === DELETE) checker.delete(clause);
    else if (checker.follows(clause)) checker.add(clause);
    else return { valid: false, problem: `step ${position} of the proof does not follow from the clauses before it` };
  }
  return checker.refuted ? { valid: true } : { valid: false, problem: 'the proof ends without a contradiction' };
}
