import type { Polygon } from '../../geometry/polygon.js';
import type { Progress } from '../../solver/engine.js';
import type { Question } from '../../solver/question.js';
import type { Answer } from '../../solver/solve.js';

/** What the solving thread is given. */
export interface Job {
  readonly polygon: Polygon;
  readonly question: Question;
  /** The shell command of an external SAT solver. */
  readonly solver?: string;
  /** In shared memory. It is set to 1 to stop the solver. */
  readonly stop: Int32Array;
}

/** What it sends back. An error loses its class on the way, so the expected ones are reports. */
export type Report = { progress: Progress } | { answer: Answer } | { refusal: string } | { failedCheck: string };
