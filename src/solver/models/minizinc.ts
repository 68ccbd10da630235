import { fromGrid, type Exact } from '../../geometry/exact.js';
import { eachList } from '../../support/lists.js';
import { pointAt, type Polygon } from '../../geometry/polygon.js';
import { eachConflict } from '../encoding/clauses.js';
import { poseProblem } from './problem.js';

/**
 * The paper's constraint model in MiniZinc, or with a `distance` the decision. A solution prints as JSON that
 * `dagp verify` reads. The objective is the rank of the dispersion, since solvers' integers may be as short as 32 bits.
 */
export function* writeMiniZincModel(polygon: Polygon, distance?: Exact): Generator<string> {
  const problem = poseProblem(polygon, distance);
  yield `% ${problem.title}\nset of int: VERTEX = 1..${polygon.xs.length};\narray[VERTEX] of var bool: guard;\n`;
  yield 'array[VERTEX] of string: point = [\n';
  for (const vertex of polygon.xs.keys()) yield `  ${quotedJson(pointAt(polygon, vertex))},\n`;
  yield '];\n\n% Each witness is seen.\n';
  for (const viewers of eachList(problem.viewers)) {
    yield `constraint exists(v in [${Array.from(viewers, (vertex) => vertex + 1).join(', ')}])(guard[v]);\n`;
  }

  let claim = '';
  yield '\n% Guards keep their distance.\n';
  if (problem.goal === 'lone guard') yield 'constraint sum(guard) <= 1;\n';
  if (problem.goal === 'decide') {
    for (const [a, b] of eachConflict(problem.conflicts)) yield `constraint not (${both(a, b)});\n`;
  }
  if (problem.goal === 'maximize') {
    const { distances, top } = problem.ladder;
    const values = Array.from(distances, (steps) => quotedJson(fromGrid(steps, polygon.scale)));
    yield `array[1..${top + 1}] of string: distance = [${values.join(', ')}];\nvar 1..${top + 1}: rank;\n`;
    for (const [a, b, rung] of problem.ladder.eachPair()) yield `constraint ${both(a, b)} -> rank <= ${rung + 1};\n`;
    claim = String.raw`"\"dispersion\": ", distance[fix(rank)], ", ", `;
  }

  yield `\nsolve ${problem.goal === 'maximize' ? 'maximize rank' : 'satisfy'};\n`;
  const guards = 'join(", ", [point[v] | v in VERTEX where fix(guard[v])])';
  yield String.raw`output ["{", ${claim}"\"guards\": [", ${guards}, "]}\n"];` + '\n';
}

const both = (a: number, b: number): string => `guard[${a + 1}] /\\ guard[${b + 1}]`;

/** A MiniZinc string that holds the value as JSON. */
const quotedJson = (value: unknown): string => JSON.stringify(JSON.stringify(value));
