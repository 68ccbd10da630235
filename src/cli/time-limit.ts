// `--time-limit` counts from the start of the process.
import { runInNewContext } from 'node:vm';

const LONGEST_TIMEOUT_MS = 2 ** 32 - 1;

/** Becomes true once the limit has passed. */
export function deadline(seconds: number | undefined): (() => boolean) | undefined {
  return seconds === undefined ? undefined : () => performance.now() > 1000 * seconds;
}

/** For work that never asks whether to stop and leaves nothing behind: its result, or undefined at the limit. */
export function beforeDeadline<T>(seconds: number | undefined, work: () => T): T | undefined {
  if (seconds === undefined) return work();
  const timeout = Math.min(Math.ceil(1000 * seconds - performance.now()), LONGEST_TIMEOUT_MS);
  try {
    return timeout > 0 ? (runInNewContext('work()', { work }, { timeout }) as T) : undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}
