// Watches the attempts from the main thread, and makes a row of whatever happens to one.
import { setTimeout as pause } from 'node:timers/promises';
import { OUT_OF_MEMORY } from '../../solver/limits.js';
import { InputError, LimitError } from '../../support/errors.js';
import { Stopped, type ShouldStop } from '../../support/stop.js';
import { isMemoryShort } from '../../threads/memory.js';
import type { Thread } from '../../threads/thread.js';
import type { Job } from './attempt.js';
import { secondsSince, type Attempt } from './results.js';

/** A thread that has not heard the order to stop by then is killed. It needs some time to end an outside solver. */
const GRACE_MS = 2500;
/** A scheduler signals every process of a job, and may reach the outside solver first. */
const SIGNAL_LAG_MS = 100;
/** How a shell says that it has no such program, or may not start it. */
const NOT_STARTED = /exited with code 12[67]\b/;

export class Timekeeper {
  /** Oldest first. */
  private readonly running = new Set<Job>();

  constructor(private readonly shouldStop: ShouldStop = () => false) {}

  /** Undefined if the whole run was stopped, which says nothing of this instance. */
  async attempt(job: Job, thread: Thread<Job, Attempt, boolean>): Promise<Attempt | undefined> {
    const { timeLimit = Infinity } = job;
    const timeOut = `the time limit of ${timeLimit} s was reached`;
    let start: number | undefined;
    let isVerifying = false;
    let halted: { at: number; reason?: string } | undefined;
    const shouldStop = (): boolean => {
      const at = performance.now();
      if (this.shouldStop()) halted ??= { at };
      if (start !== undefined && at > start + 1000 * timeLimit) halted ??= { at, reason: timeOut };
      // Threads share their memory, so the one that has worked longest gives way.
      if (this.running.values().next().value === job && isMemoryShort()) halted ??= { at, reason: OUT_OF_MEMORY };
      return halted !== undefined;
    };
    const shouldKill = (): boolean => !!halted && !isVerifying && performance.now() > halted.at + GRACE_MS;
    const onNote = (searching: boolean): void => {
      start ??= performance.now();
      isVerifying = !searching;
    };

    this.running.add(job);
    const attempt = await thread.run(job, { shouldStop, shouldKill, onNote }).catch((error: Error): Attempt => {
      const status = error instanceof Stopped || error instanceof LimitError ? 'unknown' : 'error';
      const reason = error instanceof Stopped ? undefined : error.message;
      return { status, seconds: start === undefined ? 0 : secondsSince(start), reason };
    });
    // Only a thread's end gives its memory back.
    if (halted?.reason === OUT_OF_MEMORY) await thread.end();
    this.running.delete(job);

    if (attempt.status === 'sat' || attempt.status === 'unsat') return attempt;
    if (attempt.reason && NOT_STARTED.test(attempt.reason)) throw new InputError(attempt.reason);
    if (attempt.reason) await pause(SIGNAL_LAG_MS);
    return this.shouldStop() ? undefined : { ...attempt, reason: attempt.reason ?? halted?.reason ?? timeOut };
  }
}
