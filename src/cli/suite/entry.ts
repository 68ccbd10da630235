import { join } from 'node:path';
import { compile, type Compilation, type CompileOptions } from '../../pipeline/compile.js';
import { CheckError } from '../../support/errors.js';
import { writeInstance } from '../../formats/json/instance-writer.js';
import { SOLUTION_VERSION } from '../../formats/json/solution.js';
import type { Assignment } from '../../formula/cnf.js';
import { generateFormula } from '../../formula/generate.js';
import { pointAt } from '../../geometry/polygon.js';
import { guardsForAssignment } from '../../reduction/solution-maps.js';
import { verify } from '../../solver/verify.js';
import { writeOutput, type Content } from '../output.js';
import { writeGenerated, type Recipe } from './formula-file.js';
import { digestOf, nameOf, type Entry } from './manifest.js';

export interface Job {
  readonly folder: string;
  readonly recipe: Recipe;
  readonly options: CompileOptions;
}

/** Writes one formula, its instance and, if it has one, its solution. */
export async function buildEntry({ folder, recipe, options }: Job): Promise<Entry> {
  const { variables, clauses, assignment } = generateFormula(recipe);
  const compiled = await compile({ variables, clauses }, options);
  const name = nameOf(recipe);
  const sha256: Record<string, string> = {};
  const save = async (ending: string, content: Content): Promise<string> => {
    const file = name + ending;
    await writeOutput(join(folder, file), content);
    sha256[file] = await digestOf(join(folder, file));
    return file;
  };

  const formula = await save('.cnf', writeGenerated({ variables, clauses }, recipe));
  const instance = await save('.json', writeInstance(compiled));
  const solution = assignment ? await save('.solution.json', verifiedSolution(compiled, assignment)) : null;
  const { kind, seed, status } = recipe;
  const size = { variables, clauses: clauses.length, vertices: compiled.size.vertices, holes: compiled.size.holes };
  return { name, kind, seed, status, size, formula, instance, solution, sha256 };
}

function verifiedSolution(instance: Compilation, assignment: Assignment): string {
  const { polygon, distance } = instance;
  const vertices = guardsForAssignment(instance, assignment);
  const { problem } = verify(polygon, vertices, distance);
  if (problem) throw new CheckError(`the guards for the known assignment do not solve the instance: ${problem}`);
  const guards = vertices.map((vertex) => pointAt(polygon, vertex));
  return `${JSON.stringify({ version: SOLUTION_VERSION, status: 'sat', distance, guards })}\n`;
}
