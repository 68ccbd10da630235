import { pointOf, type Guard } from '../../geometry/guards.js';
import type { Point, Polygon } from '../../geometry/polygon.js';
import { conditionsAsPoints } from '../../solver/conditions.js';
import type { Question } from '../../solver/question.js';
import type { Answer } from '../../solver/solve.js';
import { jsonBlocks, jsonFile, jsonList } from './writer.js';

export const SOLUTION_VERSION = 2;

/** What a solution file records. */
export interface Outcome {
  /** It is missing only if the run ended while it was read, and then there are no guards. */
  readonly polygon?: Polygon;
  readonly question?: Question;
  /** Guards that no solver found have no status. */
  readonly answer: Partial<Answer<Guard>>;
  /** Where the answer's proof has been saved. Without it, the file names no proof. */
  readonly proofFile?: string;
}

/**
 * The text of a solution file, in pieces. `question` is the options that `solve` was given.
 *
 * @example
 * ```js
 * import { parseSolution, randomOffice, solve, writeSolution } from 'dispersive-agp';
 *
 * const { polygon } = randomOffice({ vertices: 40, holes: true, seed: 3 });
 * const question = { distance: 4 };
 * const text = [...writeSolution({ polygon, question, answer: await solve(polygon, question) })].join('');
 * console.log((await parseSolution(text, polygon)).status); // sat
 * ```
 */
export function writeSolution({ polygon, question = {}, answer, proofFile }: Outcome): Iterable<string> {
  const { guards = [], phases, proof, conditions, guardSets, pointGuards } = answer;
  const points = (some: readonly Guard[]): Point[] => some.map((guard) => pointOf(polygon!, guard));
  const brief = {
    // An older release would take an answer under conditions, or about point guards, for a plain one.
    version: conditions || pointGuards ? 2 : 1,
    status: answer.status,
    pointGuards: pointGuards || undefined,
    conditions: conditions && conditionsAsPoints(polygon!, conditions),
    method: question.method,
    objective: question.objective,
    roundedTo: polygon?.roundedTo,
    distance: question.distance,
    dispersion: answer.dispersion,
    lowerBound: answer.lowerBound,
    upperBound: answer.upperBound,
    gap: answer.gap,
    reason: answer.reason,
    onWordOf: answer.onWordOf,
    proof:
      proof && proofFile
        ? { file: proofFile, distance: proof.distance, strict: proof.strict, checked: proof.checked }
        : undefined,
    closestPair: answer.closestPair && points(answer.closestPair),
    complete: answer.complete,
  };
  return jsonFile({
    ...Object.fromEntries(Object.entries(brief).map(([name, value]) => [name, JSON.stringify(value)])),
    guards: jsonList(guards.length, (i) => JSON.stringify(pointOf(polygon!, guards[i])), 8, '  '),
    phases: phases && jsonList(phases.length, (i) => String(phases[i]), 40, '  '),
    guardSets: guardSets && jsonBlocks(guardSets.length, (i) => JSON.stringify(points(guardSets[i])), '  '),
  });
}
