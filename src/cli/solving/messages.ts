import type { PolygonOptions } from '../../formats/polygon/options.js';
import type { Polygon } from '../../geometry/polygon.js';
import type { CompiledInstance } from '../../reduction/instance.js';
import type { Progress } from '../../solver/engine.js';
import type { Question } from '../../solver/question.js';
import type { DescribedFailure } from '../../threads/failure.js';

/** Reads a polygon's file and answers a question about it. The result is an `Answer`. */
export interface SolveJob {
  readonly path: string;
  readonly reading: PolygonOptions;
  readonly question: Question;
}

/** The result is a `CheckResult` without its instance. */
export interface CheckJob {
  readonly instance: CompiledInstance;
  readonly proof: boolean;
}

/** `solver` is the shell command of an external SAT solver. */
export type Job = (SolveJob | CheckJob) & { readonly solver?: string };

/** What the solving thread is given. `stop` is in shared memory, and is set to 1 to stop the work. */
export type Order = Job & { readonly stop: Int32Array };

/** What it sends back. */
export type Report<Result> =
  | { warning: string }
  | { polygon: Polygon }
  | { progress: Progress }
  | { result: Result }
  | { failure: DescribedFailure };
