import type { Outcome } from '../../formats/json/solution-writer.js';
import { describeExact, type Exact } from '../../geometry/exact.js';
import { describeVertex, type Polygon } from '../../geometry/polygon.js';
import { conditionsAsPoints, type Conditions } from '../../solver/conditions.js';
import { describeConditions } from '../../solver/explain/report.js';
import type { Certificate } from '../../solver/proofs/proof.js';
import { row } from '../table.js';

export function* answerAsText({ polygon, question = {}, answer, proofFile }: Outcome): Generator<string> {
  const { status = 'unknown', guards = [], dispersion, closestPair, lowerBound, upperBound, proof } = answer;
  const { conditions, guardSets, complete } = answer;
  const shown = (value?: Exact): string => describeExact(value!, polygon);
  const no = question.distance === undefined ? 'sees everything' : `has dispersion ${shown(question.distance)} or more`;
  const under = conditions ? ' under these conditions' : '';
  if (conditions) yield conditionsRow(polygon!, conditions);
  yield row('status', (status === 'unsat' ? `unsat: no guard set ${no}` : status) + under);
  if (dispersion !== undefined) yield row('dispersion', describeDispersion(polygon!, dispersion, closestPair));
  if (status === 'feasible' && upperBound !== undefined) {
    const best = question.objective === 'guards' ? 'the fewest guards number' : 'the largest dispersion is';
    yield row('bounds', `${best} from ${shown(lowerBound)} to ${shown(upperBound)}`);
  }
  if (proof) yield row('proof', describeProof(polygon!, proof, proofFile!));
  if (guardSets?.length) {
    const extent = complete ? 'there are no others' : answer.cutShort ? 'there may be more' : 'there are more';
    yield row('guard sets', `${guardSets.length} with no guard to spare, verified; ${extent}`);
    for (const set of guardSets) yield `  ${set.map((guard) => describeVertex(polygon!, guard)).join(' ')}\n`;
    return;
  }
  if (guards.length > 0) yield row('guards', `${guards.length}, verified`);
  for (const guard of guards) yield `  ${describeVertex(polygon!, guard)}\n`;
}

export function conditionsRow(polygon: Polygon, conditions: Conditions): string {
  return row('conditions', describeConditions(conditionsAsPoints(polygon, conditions), polygon));
}

export function describeDispersion(polygon: Polygon, dispersion: Exact, pair?: [number, number]): string {
  const between = pair ? `, between ${pair.map((vertex) => describeVertex(polygon, vertex)).join(' and ')}` : '';
  return describeExact(dispersion, polygon) + between;
}

export function describeProof(polygon: Polygon, { distance, checked }: Certificate, file: string): string {
  return `${file} rules out ${describeExact(distance, polygon)}; ${checked ? 'checked' : 'NOT checked'}`;
}
