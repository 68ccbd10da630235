import { jsonFile, jsonList } from '../../formats/json/writer.js';
import { describeVertex, pointAt, type Polygon } from '../../geometry/polygon.js';
import type { Question } from '../../solver/question.js';
import type { Answer } from '../../solver/solve.js';

export interface Outcome {
  /** It is missing only if the run ended while it was read, and then there are no guards. */
  readonly polygon?: Polygon;
  readonly question: Question;
  readonly answer: Answer;
  readonly proofFile?: string;
}

/** A solution file. */
export function answerAsJson({ polygon, question, answer, proofFile }: Outcome): Iterable<string> {
  const { guards = [], phases, proof } = answer;
  const brief = {
    version: 1,
    status: answer.status,
    method: question.method,
    objective: question.objective,
    distance: question.distance,
    dispersion: answer.dispersion,
    lowerBound: answer.lowerBound,
    upperBound: answer.upperBound,
    reason: answer.reason,
    proof: proof && { file: proofFile, distance: proof.distance, checked: proof.checked },
    closestPair: answer.closestPair?.map((guard) => pointAt(polygon!, guard)),
  };
  return jsonFile({
    ...Object.fromEntries(Object.entries(brief).map(([name, value]) => [name, JSON.stringify(value)])),
    guards: jsonList(guards.length, (i) => JSON.stringify(pointAt(polygon!, guards[i])), 8, '  '),
    phases: phases && jsonList(phases.length, (i) => String(phases[i]), 40, '  '),
  });
}

export function* answerAsText({ polygon, question, answer, proofFile }: Outcome): Generator<string> {
  const { status, guards = [], dispersion, closestPair, lowerBound, upperBound, proof } = answer;
  yield row('status', status === 'unsat' ? `unsat: no guard set has dispersion ${question.distance} or more` : status);
  if (dispersion !== undefined) yield row('dispersion', describeDispersion(polygon!, dispersion, closestPair));
  if (status === 'feasible' && upperBound !== undefined) {
    const best = question.objective === 'guards' ? 'the fewest guards number' : 'the largest dispersion is';
    yield row('bounds', `${best} from ${lowerBound} to ${upperBound}`);
  }
  if (proof) {
    yield row('proof', `${proofFile} rules out ${proof.distance}; ${proof.checked ? 'checked' : 'NOT checked'}`);
  }
  if (guards.length > 0) yield row('guards', `${guards.length}, verified`);
  for (const guard of guards) yield `  ${describeVertex(polygon!, guard)}\n`;
}

export const row = (label: string, text: string): string => `${label.padEnd(12)}${text}\n`;

export function describeDispersion(polygon: Polygon, dispersion: number | string, pair?: [number, number]): string {
  return pair ? `${dispersion}, between ${pair.map((v) => describeVertex(polygon, v)).join(' and ')}` : `${dispersion}`;
}
