// `--time-limit` counts from the start of the process.
import { inTime } from '../support/in-time.js';

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** Becomes true once the limit has passed. */
export function deadline(seconds: number | undefined): (() => boolean) | undefined {
  return seconds === undefined ? undefined : () => performance.now() > 1000 * seconds;
}

/** For work that never asks whether to stop and leaves nothing behind: its result, or undefined at the limit. */
export function beforeDeadline<T>(seconds: number | undefined, work: () => T): T | undefined {
  return seconds === undefined ? work() : inTime(millisecondsLeft(seconds), work)?.result;
}

/** The seconds that a user's code may take. They end just before the limit, so that the message can name that code. */
export function patienceWithin(seconds: number | undefined): number | undefined {
  return seconds === undefined ? undefined : Math.max(millisecondsLeft(seconds) / 1000 - 0.1, 0.1);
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
