// Builds one instance of a suite. This runs in a worker thread, if it can.
import { join } from 'node:path';
import { readFormula } from '../files/read.js';
import { readReduction } from '../files/reduction.js';
import { writeFile, type Content } from '../files/write.js';
import { writeDimacs } from '../formats/dimacs/dimacs.js';
import { writeInstance } from '../formats/json/instance-writer.js';
import { writeSolution } from '../formats/json/solution-writer.js';
import type { Assignment } from '../formula/cnf.js';
import { carryForward } from '../formula/formula-map.js';
import { generateFormula } from '../formula/generate.js';
import { compile, type Compilation, type CompileOptions } from '../pipeline/compile.js';
import { decideFormula } from '../pipeline/decide-formula.js';
import { claimsAbout, locateGuards } from '../reduction/solution-maps.js';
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
  /** The module of the user's reduction, if that is not among the options. */
  readonly reductionFile?: string;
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
  const { task, reductionFile } = job;
  const warnings: string[] = [];
  const reduction = reductionFile === undefined ? job.options.reduction : await readReduction(reductionFile);
  const options = { ...job.options, reduction, warn: (warning: string) => void warnings.push(warning) };
  let prepared: Prepared;
  try {
    prepared = await ('recipe' in task ? fromRecipe(task.recipe, options) : fromSource(task.source, options));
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

async function fromSource(source: Source, options: CompileOptions): Promise<Prepared> {
  const { path, folder, file, timeLimit } = source;
  // Taken first, so that a file which changes meanwhile is built again by the next run.
  const sha256 = (await digestOf(path)) ?? '';
  const formula = await readFormula(path, options);
  const compiled = await compile(formula, options);

  const end = performance.now() + 1000 * timeLimit;
  const { status, model, reason } = await decideFormula(formula, { shouldStop: () => performance.now() > end });
  if (reason) options.warn?.(`${path}: its status is unknown, as ${reason}`);
  return {
    facts: { source: { folder, file, sha256 }, status, timeLimit: status === 'unknown' ? timeLimit : undefined },
    text: writeDimacs(formula),
    compiled,
    solution: model && verifiedSolution(compiled, model),
  };
}

/** Undefined if the reduction has no way forward. */
function verifiedSolution(instance: Compilation, assignment: Assignment): Content | undefined {
  if (!claimsAbout(instance).guards) return undefined;
  const { polygon, distance } = instance;
  const { guards, strays } = locateGuards(instance, carryForward(instance.provenance.map, assignment));
  const problem =
    strays.length > 0 ? `(${strays[0].point.join(', ')}) is no vertex` : verify(polygon, guards, distance).problem;
  if (problem) throw new CheckError(`the guards for the known assignment do not solve the instance: ${problem}`);
  return writeSolution({
    polygon,
    question: { distance },
    answer: { status: 'sat', guards, pointGuards: instance.pointGuards },
  });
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
