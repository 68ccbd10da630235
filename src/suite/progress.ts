import type { Warn } from '../support/errors.js';
import type { Stoppable } from '../support/stop.js';

export interface SuiteProgress {
  readonly done: number;
  /** What was left to do when the work began. */
  readonly total: number;
  /** The instance that has just been done, if one has, and how that ended, in words. */
  readonly last?: { readonly name: string; readonly outcome: string };
}

/** How a program follows the work on a suite, and ends it early. */
export interface Watched extends Stoppable {
  readonly onProgress?: (progress: SuiteProgress) => void;
  readonly warn?: Warn;
}
