import type { Outcome } from '../../formats/json/solution-writer.js';
import { describeExact, type Exact } from '../../geometry/exact.js';
import { describeVertex, type Polygon } from '../../geometry/polygon.js';
import type { Certificate } from '../../solver/proofs/proof.js';
import { row } from '../table.js';

export function* answerAsText({ polygon, question = {}, answer, proofFile }: Outcome): Generator<string> {
  const { status = 'unknown', guards = [], dispersion, closestPair, lowerBound, upperBound, proof } = answer;
  const shown = (value?: Exact): string => describeExact(value!, polygon);
  const no = `unsat: no guard set has dispersion ${shown(question.distance)} or more`;
  yield row('status', status === 'unsat' ? no : status);
  if (dispersion !== undefined) yield row('dispersion', describeDispersion(polygon!, dispersion, closestPair));
  if (status === 'feasible' && upperBound !== undefined) {
    const best = question.objective === 'guards' ? 'the fewest guards number' : 'the largest dispersion is';
    yield row('bounds', `${best} from ${shown(lowerBound)} to ${shown(upperBound)}`);
  }
  if (proof) yield row('proof', describeProof(polygon!, proof, proofFile!));
  if (guards.length > 0) yield row('guards', `${guards.length}, verified`);
  for (const guard of guards) yield `  ${describeVertex(polygon!, guard)}\n`;
}

export function describeDispersion(polygon: Polygon, dispersion: Exact, pair?: [number, number]): string {
  const between = pair ? `, between ${pair.map((vertex) => describeVertex(polygon, vertex)).join(' and ')}` : '';
  return describeExact(dispersion, polygon) + between;
}

export function describeProof(polygon: Polygon, { distance, checked }: Certificate, file: string): string {
  return `${file} rules out ${describeExact(distance, polygon)}; ${checked ? 'checked' : 'NOT checked'}`;
}
