import { pointAt, type Polygon } from '../../geometry/polygon.js';
import type { Question } from '../../solver/question.js';
import type { Answer } from '../../solver/solve.js';
import { jsonFile, jsonList } from './writer.js';

export const SOLUTION_VERSION = 1;

/** What a solution file records. */
export interface Outcome {
  /** It is missing only if the run ended while it was read, and then there are no guards. */
  readonly polygon?: Polygon;
  readonly question?: Question;
  /** Guards that no solver found have no status. */
  readonly answer: Partial<Answer>;
  readonly proofFile?: string;
}

/** The text of a solution file, in pieces. */
export function writeSolution({ polygon, question = {}, answer, proofFile }: Outcome): Iterable<string> {
  const { guards = [], phases, proof } = answer;
  const brief = {
    version: SOLUTION_VERSION,
    status: answer.status,
    method: question.method,
    objective: question.objective,
    roundedTo: polygon?.roundedTo,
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
