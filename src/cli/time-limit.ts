// `--time-limit` counts from the start of the process.
import { runInNewContext } from 'node:vm';

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** Becomes true once the limit has passed. */
export function deadline(seconds: number | undefined): (() => boolean) | undefined {
  return seconds === undefined ? undefined : () => performance.now() > 1000 * seconds;
}

/** For work that never asks whether to stop and leaves nothing behind: its result, or undefined at the limit. */
export function beforeDeadline<T>(seconds: number | undefined, work: () => T): T | undefined {
  if (seconds === undefined) return work();
  const timeout = millisecondsLeft(seconds);
  try {
    return timeout > 0 ? (runInNewContext('work()', { work }, { timeout }) as T) : undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}

/** What was read, or undefined if standard input still keeps the command waiting at the limit. */
export function unlessInputIsLate<T>(seconds: number | undefined, reading: Promise<T>): Promise<T | undefined> {
  if (seconds === undefined) return reading;
  return new Promise((resolve, reject) => {
    const giveUp = (): void => {
      resolve(undefined);
      process.stdin.destroy();
    };
    const timer = setTimeout(giveUp, Math.max(millisecondsLeft(seconds), 0));
    reading.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}

function millisecondsLeft(seconds: number): number {
  return Math.min(Math.ceil(1000 * seconds - performance.now()), LONGEST_TIMEOUT_MS);
}
