import type { Exact } from '../../geometry/exact.js';
import { InputError } from '../../support/errors.js';
import { eachList, listCount, type Lists } from '../../support/lists.js';
import { pointAt, type Polygon } from '../../geometry/polygon.js';
import { ticker } from '../../support/stop.js';
import { zeroEnded } from '../proofs/drat.js';
import { premisesOf } from '../proofs/premises.js';
import type { Proof } from '../proofs/proof.js';
import { decisionTitle } from './problem.js';

/** The SAT model of the decision at `distance`; or, given a proof, the clauses that it is to be checked against. */
export function* writeDimacsModel(polygon: Polygon, distance: Exact, proof?: Proof): Generator<string> {
  const formula = premisesOf(polygon, distance, ticker(), proof);
  if ('problem' in formula) {
    throw new InputError(`the proof is not about this polygon at the distance ${distance}: ${formula.problem}`);
  }
  yield `c ${decisionTitle(distance)}\nc A variable is true if a guard stands at its vertex.\n`;
  for (const vertex of polygon.xs.keys()) yield `c vertex ${vertex + 1} ${pointAt(polygon, vertex).join(' ')}\n`;
  yield* writeClauses(polygon.xs.length, formula);
}

export function* writeClauses(variables: number, formula: Lists): Generator<string> {
  yield `p cnf ${variables} ${listCount(formula)}\n`;
  for (const clause of eachList(formula)) yield `${zeroEnded(clause)}\n`;
}
