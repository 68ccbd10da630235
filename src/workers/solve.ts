import { readInstance } from '../files/read.js';
import type { PolygonOptions } from '../formats/polygon/options.js';
import type { Guard } from '../geometry/guards.js';
import type { Polygon } from '../geometry/polygon.js';
import type { Case, Findings } from '../pipeline/examine.js';
import type { Progress, RunOptions } from '../solver/engine.js';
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

/** The result is `Findings`. */
interface CheckJob {
  readonly task: Case;
  readonly proof: boolean;
}

/** `solver` is the shell command of an external SAT solver. */
export type Job = (SolveJob | CheckJob) & { readonly solver?: string };

export type Note = { warning: string } | { polygon: Polygon } | { progress: Progress };

async function work(job: Job, shouldStop: ShouldStop, tell: (note: Note) => void): Promise<Answer<Guard> | Findings> {
  const run: RunOptions = { shouldStop, onProgress: (progress) => tell({ progress }) };
  const solver = job.solver ? (await import('../outside/external-solver.js')).externalSolver(job.solver) : undefined;
  if ('task' in job) {
    return (await import('../pipeline/examine.js')).examine(job.task, { ...run, solver, proof: job.proof });
  }
  const { polygon, pointGuards = false } = await readInstance(job.path, {
    ...job.reading,
    warn: (warning) => tell({ warning }),
  });
  tell({ polygon });
  return solve(polygon, { ...job.question, pointGuards: job.question.pointGuards ?? pointGuards, ...run, solver });
}

await serve(
  work,
  ({ proof }) => [proof?.steps, proof?.steps.hints].flatMap((lists) => lists?.items.buffer ?? []) as ArrayBuffer[],
);
