import { readInstance } from '../files/read.js';
import type { PolygonOptions } from '../formats/polygon/options.js';
import type { Guard } from '../geometry/guards.js';
import type { Polygon } from '../geometry/polygon.js';
import type { Case, Findings } from '../pipeline/examine.js';
import type { Progress, RunOptions } from '../solver/engine.js';
import type { ExplainOptions } from '../solver/explain/explain.js';
import type { Explanation } from '../solver/explain/explanation.js';
import type { Question } from '../solver/question.js';
import { solve, type Answer } from '../solver/solve.js';
import type { ShouldStop } from '../support/stop.js';
import { serve } from '../threads/serve.js';

/** Reads a polygon's file and answers a question about it. The result is an `Answer`. */
interface SolveJob {
  readonly path: string;
  readonly reading: PolygonOptions;
  readonly question: Question;
}

/** The result is an `Explanation`. */
interface ExplainJob extends Omit<SolveJob, 'question'> {
  readonly why: ExplainOptions;
}

/** The result is `Findings`. */
interface CheckJob {
  readonly task: Case;
  readonly proof: boolean;
}

/** `solver` is the shell command of an external SAT solver. */
export type Job = (SolveJob | ExplainJob | CheckJob) & { readonly solver?: string };

export type Note = { warning: string } | { polygon: Polygon } | { progress: Progress };

async function work(
  job: Job,
  shouldStop: ShouldStop,
  tell: (note: Note) => void,
): Promise<Answer<Guard> | Explanation | Findings> {
  const run: RunOptions = { shouldStop, onProgress: (progress) => tell({ progress }) };
  const solver = job.solver ? (await import('../outside/external-solver.js')).externalSolver(job.solver) : undefined;
  if ('task' in job) {
    return (await import('../pipeline/examine.js')).examine(job.task, { ...run, solver, proof: job.proof });
  }
  const instance = await readInstance(job.path, { ...job.reading, warn: (warning) => tell({ warning }) });
  const { polygon, pointGuards = false } = instance;
  tell({ polygon });
  if ('why' in job) return (await import('../pipeline/explain.js')).explain(instance, { ...job.why, ...run });
  return solve(polygon, { ...job.question, pointGuards: job.question.pointGuards ?? pointGuards, ...run, solver });
}

await serve(work, (result) => {
  const { proof } = result as Answer;
  return [proof?.steps, proof?.steps.hints].flatMap((lists) => lists?.items.buffer ?? []) as ArrayBuffer[];
});
