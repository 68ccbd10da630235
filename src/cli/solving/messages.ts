import type { Polygon } from '../../geometry/polygon.js';
import type { Progress } from '../../solver/engine.js';
import type { Question } from '../../solver/question.js';
import type { Answer } from '../../solver/solve.js';

/** What the solving thread is given. */
export interface Job {
  /** Of the polygon's file. */
  readonly path: string;
  readonly question: Question;
  /** The shell command of an external SAT solver. */
  readonly solver?: string;
  /** In shared memory. It is set to 1 to stop the solver. */
  readonly stop: Int32Array;
}

/** What it sends back. An error would lose its class on the way, so the expected ones go by name. */
export type Report =
  | { warning: string }
  | { polygon: Polygon }
  | { progress: Progress }
  | { answer: Answer }
  | { failure: { name: string; message: string } };
