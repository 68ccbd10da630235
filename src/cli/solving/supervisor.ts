// The solvers compute without a pause, so they run in a thread of their own. This one stays free to hear Ctrl-C, to
// watch the clock and the memory, and to show progress. It also keeps the best guards so far, in case that thread dies.
import { totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import { CheckError, InputError } from '../../errors.js';
import type { Progress } from '../../solver/engine.js';
import { OUT_OF_MEMORY } from '../../solver/limits.js';
import type { Answer } from '../../solver/solve.js';
import type { Job, Report } from './messages.js';
import { StatusLine } from './status-line.js';

const POLL_MS = 50;
/** A solver that has not heard the order to stop by then is ended. HiGHS can be deaf for minutes. */
const GRACE_MS = 1500;
/** A launcher such as npx passes on the signal that the terminal has already sent. */
const ECHO_MS = 1000;
const MEMORY_SHARE = 0.85;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export class Supervisor {
  private readonly worker = new Worker(new URL('solve.worker.js', import.meta.url));
  private readonly stop = new Int32Array(new SharedArrayBuffer(4));
  private stopped?: { at: number; reason: string };
  private progress: Progress = {};

  /** The thread starts at once, to be ready by the time the polygon is read. `timeLimit` counts from the launch. */
  constructor(private readonly timeLimit = Infinity) {
    this.worker.unref();
  }

  /** An answer that was cut short always has a reason. */
  async run(job: Omit<Job, 'stop'>): Promise<Answer> {
    const line = new StatusLine(job.question.objective ?? 'dispersion');
    const memory = MEMORY_SHARE * Math.min(totalmem(), process.constrainedMemory() || Infinity);
    const watch = (): void => {
      if (performance.now() >= 1000 * this.timeLimit) this.halt(`the time limit of ${this.timeLimit} s was reached`);
      if (process.memoryUsage.rss() > memory) this.halt(OUT_OF_MEMORY);
      if (this.overdue(GRACE_MS) && this.progress.phase !== 'verify') void this.worker.terminate();
      line.show(this.progress, this.stopped !== undefined);
    };
    const onSignal = (signal: NodeJS.Signals): void => {
      if (!this.overdue(ECHO_MS)) return this.halt('the run was interrupted');
      process.off(signal, onSignal).kill(process.pid, signal);
    };
    const timer = setInterval(watch, POLL_MS);
    for (const signal of SIGNALS) process.on(signal, onSignal);
    try {
      watch();
      const answer = (await this.answerOfWorker(job)) ?? (await this.salvage(job));
      return answer.cutShort ? { ...answer, reason: answer.reason ?? this.stopped?.reason } : answer;
    } finally {
      clearInterval(timer);
      for (const signal of SIGNALS) process.off(signal, onSignal);
      line.clear();
    }
  }

  private halt(reason: string): void {
    this.stopped ??= { at: performance.now(), reason };
    Atomics.store(this.stop, 0, 1);
  }

  private overdue(milliseconds: number): boolean {
    return this.stopped !== undefined && performance.now() > this.stopped.at + milliseconds;
  }

  /** Undefined if the thread was ended or ran out of memory. */
  private answerOfWorker(job: Omit<Job, 'stop'>): Promise<Answer | undefined> {
    return new Promise((resolve, reject) => {
      this.worker.on('message', (report: Report) => {
        if ('progress' in report) this.progress = { ...this.progress, ...report.progress };
        else if ('answer' in report) resolve(report.answer);
        else reject('refusal' in report ? new InputError(report.refusal) : new CheckError(report.failedCheck));
      });
      this.worker.on('error', (error: NodeJS.ErrnoException) => {
        if (error.code === 'ERR_WORKER_OUT_OF_MEMORY') this.halt(OUT_OF_MEMORY);
        else reject(error);
      });
      this.worker.on('exit', () => resolve(undefined));
      // oxlint-disable-next-line unicorn/require-post-message-target-origin -- that is for windows
      this.worker.postMessage({ ...job, stop: this.stop } satisfies Job);
    });
  }

  private async salvage({ polygon, question }: Omit<Job, 'stop'>): Promise<Answer> {
    const { guards, lowerBound, upperBound = 'infinity' } = this.progress;
    if (!guards) return { status: 'unknown', cutShort: true };
    const found = (await import('../../solver/verify.js')).confirm(polygon, [...guards], question.distance);
    const bounds = { lowerBound: question.objective === 'guards' ? lowerBound : found.dispersion, upperBound };
    const status = bounds.lowerBound === upperBound ? 'optimal' : 'feasible';
    return { status, ...found, ...bounds, cutShort: status === 'feasible' || question.proof };
  }
}
