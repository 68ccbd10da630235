import { describeExact, fromGrid, type Exact } from '../../geometry/exact.js';
import type { Warn } from '../../support/errors.js';
import { eachList } from '../../support/lists.js';
import { pointAt, type Polygon } from '../../geometry/polygon.js';
import { eachConflict } from '../encoding/clauses.js';
import { poseProblem } from './problem.js';

/** Readers of the format limit the length of a line. */
const TERMS_PER_LINE = 12;
/** The usual solvers stop at these gaps by default. */
const RELATIVE_TOLERANCE = 1e-4;
const ABSOLUTE_TOLERANCE = 1e-6;
const LARGE_COEFFICIENT = 1e9;

/** The paper's big-M model in CPLEX LP format, or with a `distance` the decision as a 0-1 program. */
export function* writeLpModel(polygon: Polygon, distance?: Exact, warn?: Warn): Generator<string> {
  const problem = poseProblem(polygon, distance);
  const caveat = problem.goal === 'maximize' ? caveatOn(problem.ladder.distances, polygon) : [];
  if (caveat.length > 0) warn?.(caveat.join(' '));
  for (const [i, line] of caveat.entries()) yield `\\ ${i === 0 ? 'WARNING: ' : ''}${line}\n`;
  yield `\\ ${problem.title}\n\\ A variable is 1 if a guard stands at its vertex.\n`;
  for (const vertex of polygon.xs.keys()) yield `\\ ${name(vertex)} ${pointAt(polygon, vertex).join(' ')}\n`;

  yield problem.goal === 'maximize' ? 'Maximize\n objective: dispersion\n' : 'Minimize\n objective: 0 x1\n';
  yield 'Subject To\n';
  let rows = 0;
  for (const viewers of eachList(problem.viewers)) yield ` cover${++rows}: ${terms(viewers, ' + ')} >= 1\n`;
  rows = 0;
  if (problem.goal === 'lone guard') yield ` alone: ${terms(polygon.xs.keys(), ' + ')} <= 1\n`;
  if (problem.goal === 'decide') {
    for (const pair of eachConflict(problem.conflicts)) yield ` apart${++rows}: ${terms(pair, ' + ')} <= 1\n`;
  }
  if (problem.goal === 'maximize') {
    // Rows are in grid steps, which makes every coefficient an integer. Each pair has the least M that frees it.
    const { distances, top } = problem.ladder;
    const dispersion = polygon.scale === 1 ? 'dispersion' : `${polygon.scale} dispersion`;
    yield ` ceiling: ${dispersion} <= ${distances[top]}\n`;
    for (const [a, b, rung] of problem.ladder.eachPair()) {
      const m = BigInt(distances[top] - distances[rung]);
      yield ` apart${++rows}: ${dispersion} + ${m} ${name(a)} + ${m} ${name(b)} <= ${BigInt(distances[top]) + m}\n`;
    }
  }
  yield `Binary\n ${terms(polygon.xs.keys(), ' ')}\nEnd\n`;
}

/** The lines of a warning, if a solver that computes in floating point may take one distance for another. */
function caveatOn(distances: Float64Array, polygon: Polygon): string[] {
  const largest = distances.at(-1)!;
  const tolerance = Math.max(RELATIVE_TOLERANCE * largest, ABSOLUTE_TOLERANCE * polygon.scale);
  const rung = distances.findLastIndex((steps, i) => steps - distances[i - 1] <= tolerance);
  if (rung < 0 && Math.max(largest, polygon.scale) < LARGE_COEFFICIENT) return [];
  const shown = (steps: number): string => describeExact(fromGrid(steps, polygon.scale), polygon);
  return [
    rung < 0
      ? `with coefficients of ${Math.max(largest, polygon.scale)}, a floating-point solver's tolerance may blur the distances,`
      : `a floating-point solver's tolerance cannot tell the distances ${shown(distances[rung - 1])} and ${shown(distances[rung])} apart,`,
    'so its optimum may be wrong. The model of the decision at one distance is exact.',
  ];
}

const name = (vertex: number): string => `x${vertex + 1}`;

function terms(vertices: Iterable<number>, separator: string): string {
  const wrapped = (vertex: number, i: number): string =>
    `${i === 0 ? '' : i % TERMS_PER_LINE === 0 ? `\n${separator}` : separator}${name(vertex)}`;
  return Array.from(vertices, wrapped).join('');
}
