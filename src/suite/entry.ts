// Builds one instance of a suite. This runs in a worker thread.
import { join } from 'node:path';
import { readFormula } from '../files/read.js';
import { writeFile, type Content } from '../files/write.js';
import { writeDimacs } from '../formats/dimacs/dimacs.js';
import { writeInstance } from '../formats/json/instance-writer.js';
import { writeSolution } from '../formats/json/solution-writer.js';
import type { Assignment } from '../formula/cnf.js';
import { carryForward } from '../formula/formula-map.js';
import { generateFormula } from '../formula/generate.js';
import { compile, type Compilation, type CompileOptions } from '../pipeline/compile.js';
import { decideFormula } from '../pipeline/decide-formula.js';
import { guardsForAssignment } from '../reduction/solution-maps.js';
import { verify } from '../solver/verify.js';
import { CheckError } from '../support/errors.js';
import { describeFailure, type DescribedFailure } from '../threads/failure.js';
import { writeGenerated, type Recipe } from './formula-file.js';
import { digestOf, type Entry } from './manifest.js';
import { ENDINGS, type Source, type Task } from './plan.js';

export interface Job {
  readonly task: Task;
  readonly folder: string;
  readonly options: CompileOptions;
  readonly compress: boolean;
}

/** A failure here concerns only this formula. One that concerns the run, such as a full disk, is thrown. */
export type Outcome = { entry: Entry; warnings: string[] } | { failure: DescribedFailure };

/** All that is known of a formula before anything is written. */
interface Prepared {
  readonly facts: Pick<Entry, 'kind' | 'seed' | 'source' | 'status' | 'timeLimit'>;
  readonly text: Content;
  readonly compiled: Compilation;
  readonly solution?: Content;
}

/** Writes one formula, its instance and, if it has one, its solution. */
export async function buildEntry(job: Job): Promise<Outcome> {
  const { task, options } = job;
  const warnings: string[] = [];
  let prepared: Prepared;
  try {
    prepared = await ('recipe' in task ? fromRecipe(task.recipe, options) : fromSource(task.source, options, warnings));
  } catch (error) {
    return { failure: describeFailure(error) };
  }
  return { entry: await save(job, prepared), warnings };
}

async function fromRecipe(recipe: Recipe, options: CompileOptions): Promise<Prepared> {
  const { variables, clauses, assignment } = generateFormula(recipe);
  const compiled = await compile({ variables, clauses }, options);
  const { kind, seed, status } = recipe;
  return {
    facts: { kind, seed, status },
    text: writeGenerated({ variables, clauses }, recipe),
    compiled,
    solution: assignment && verifiedSolution(compiled, assignment),
  };
}

async function fromSource(source: Source, options: CompileOptions, warnings: string[]): Promise<Prepared> {
  const { path, folder, file, timeLimit } = source;
  // Taken first, so that a file which changes meanwhile is built again by the next run.
  const sha256 = (await digestOf(path)) ?? '';
  const formula = await readFormula(path, { warn: (warning) => warnings.push(warning) });
  const compiled = await compile(formula, options);

  const end = performance.now() + 1000 * timeLimit;
  const { status, model, reason } = await decideFormula(formula, { shouldStop: () => performance.now() > end });
  if (reason) warnings.push(`${path}: its status is unknown, as ${reason}`);
  return {
    facts: { source: { folder, file, sha256 }, status, timeLimit: status === 'unknown' ? timeLimit : undefined },
    text: writeDimacs(formula),
    compiled,
    solution: model && verifiedSolution(compiled, carryForward(compiled.provenance.map, model)),
  };
}

function verifiedSolution(instance: Compilation, assignment: Assignment): Content {
  const { polygon, distance } = instance;
  const guards = guardsForAssignment(instance, assignment);
  const { problem } = verify(polygon, guards, distance);
  if (problem) throw new CheckError(`the guards for the known assignment do not solve the instance: ${problem}`);
  return writeSolution({ polygon, question: { distance }, answer: { status: 'sat', guards } });
}

async function save({ task, folder, compress }: Job, prepared: Prepared): Promise<Entry> {
  const { name } = task;
  const sha256: Record<string, string> = {};
  const write = async (ending: string, content: Content): Promise<string> => {
    const file = name + ending;
    await writeFile(join(folder, file), content);
    sha256[file] = (await digestOf(join(folder, file)))!;
    return file;
  };
  const formula = await write(ENDINGS.formula, prepared.text);
  const instance = await write(compress ? ENDINGS.packed : ENDINGS.instance, writeInstance(prepared.compiled));
  const solution = prepared.solution ? await write(ENDINGS.solution, prepared.solution) : null;
  const { sourceVariables: variables, sourceClauses: clauses, vertices, holes } = prepared.compiled.size;
  const size = { variables, clauses, vertices, holes };
  return { name, ...prepared.facts, size, formula, instance, solution, sha256 };
}
