// What building, verifying and running a suite have in common.
import { InputError, option, type Warn } from '../support/errors.js';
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

/** The command's flags have been checked by now, but a program's options have not. */
export function checkNumbers({ jobs, count, timeLimit }: { jobs?: number; count?: number; timeLimit?: number }): void {
  for (const [name, value] of Object.entries({ jobs, count })) {
    if (value === undefined || (Number.isSafeInteger(value) && value >= 1)) continue;
    throw new InputError(`${option(name)}: expected a whole number from 1 up, but found ${JSON.stringify(value)}`);
  }
  if (timeLimit === undefined || (typeof timeLimit === 'number' && timeLimit > 0)) return;
  throw new InputError(
    `${option('timeLimit')}: expected a positive number of seconds, but found ${JSON.stringify(timeLimit)}`,
  );
}

export function checkOut(out: unknown): void {
  if (typeof out !== 'string') throw new InputError(`${option('out')}: expected the name of a folder`);
}
