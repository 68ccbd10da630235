import type { Exact } from '../../geometry/exact.js';
import { pointAt, type Polygon } from '../../geometry/polygon.js';
import { InputError } from '../../support/errors.js';
import { eachList, listCount, type Lists } from '../../support/lists.js';
import { ticker } from '../../support/stop.js';
import { gridDistance } from '../distance.js';
import { withHints } from '../proofs/adopt.js';
import { largestSize } from '../proofs/clause-table.js';
import { legendLines, zeroEnded } from '../proofs/drat.js';
import { listsItsPremises, premisesOf } from '../proofs/premises.js';
import type { Proof } from '../proofs/proof.js';
import { decisionTitle } from './problem.js';
import { satModelOf } from './sat-model.js';

/** Up to this size the clauses are few as they are, and then any proof from `solve` fits the file. */
const FEW_VERTICES = 1000;

/** The SAT model of the decision at `distance`; or, given a proof, the clauses that it is to be checked against. */
export function* writeDimacsModel(polygon: Polygon, distance: Exact, proof?: Proof): Generator<string> {
  const tick = ticker();
  const isPlain = polygon.xs.length <= FEW_VERTICES || (proof && listsItsPremises(proof));
  const pruned = isPlain ? undefined : satModelOf(polygon, gridDistance(polygon, distance), tick).clauses;
  const fits = pruned && !(proof && 'problem' in withHints(pruned, proof, tick));
  const formula = fits ? pruned : premisesOf(polygon, distance, tick, proof);
  if ('problem' in formula) {
    const at = distance === 'infinity' ? '' : ` at the distance ${distance}`;
    throw new InputError(`the proof is not about this polygon${at}: ${formula.problem}`);
  }
  if (proof?.legend) {
    yield* legendLines(proof);
    return yield* writeClauses(largestSize(formula.items), formula);
  }
  yield `c ${decisionTitle(distance)}\n`;
  yield 'c A variable is true if a guard stands at its vertex.\n';
  for (const vertex of polygon.xs.keys()) yield `c vertex ${vertex + 1} ${pointAt(polygon, vertex).join(' ')}\n`;
  yield* writeClauses(polygon.xs.length, formula);
}

export function* writeClauses(variables: number, formula: Lists): Generator<string> {
  yield `p cnf ${variables} ${listCount(formula)}\n`;
  for (const clause of eachList(formula)) yield `${zeroEnded(clause)}\n`;
}
