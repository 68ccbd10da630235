// Reading and solving go on without a pause, so they have a thread of their own. This one stays free to hear Ctrl-C, to
// watch the clock and the memory, and to show progress. It also keeps the best guards so far, in case that thread dies.
import { totalmem } from 'node:os';
import type { Worker } from 'node:worker_threads';
import type { Polygon } from '../../geometry/polygon.js';
import type { Progress } from '../../solver/engine.js';
import { isOutOfMemory, OUT_OF_MEMORY } from '../../solver/limits.js';
import type { Answer } from '../../solver/solve.js';
import { errorNamed } from '../failure.js';
import { warn } from '../output.js';
import { SIGNALS } from '../output.js';
import type { Job, Report } from './messages.js';
import { StatusLine } from './status-line.js';
import { solvingThread } from './thread.js';

const POLL_MS = 50;
/** A thread that has not heard the order to stop by then is ended. HiGHS can be deaf for minutes. */
const GRACE_MS = 1500;
/** A launcher such as npx passes on the signal that the terminal has already sent. */
const ECHO_MS = 1000;
const MEMORY_SHARE = 0.85;

export class Supervisor {
  /** Undefined until it has been read. */
  polygon?: Polygon;
  private readonly stop = new Int32Array(new SharedArrayBuffer(4));
  private readonly line: StatusLine;
  private stopped?: { at: number; reason: string };
  private progress: Progress = {};

  /** `timeLimit` counts from the start of the process. */
  constructor(
    private readonly job: Omit<Job, 'stop'>,
    private readonly timeLimit = Infinity,
  ) {
    this.line = new StatusLine(job.question.objective ?? 'dispersion');
  }

  /** An answer that was cut short comes with the reason. */
  async run(): Promise<Answer> {
    const worker = solvingThread();
    const readsInput = this.job.path === '-';
    if (readsInput) process.stdin.pipe(worker.stdin!);
    const memory = MEMORY_SHARE * Math.min(totalmem(), process.constrainedMemory() || Infinity);
    const watch = (): void => {
      if (performance.now() >= 1000 * this.timeLimit) this.halt(`the time limit of ${this.timeLimit} s was reached`);
      if (process.memoryUsage.rss() > memory) this.halt(OUT_OF_MEMORY);
      if (this.overdue(GRACE_MS) && this.progress.phase !== 'verify') void worker.terminate();
      if (this.polygon) this.line.show(this.progress, this.stopped !== undefined);
    };
    const onSignal = (signal: NodeJS.Signals): void => {
      if (!this.overdue(ECHO_MS)) return this.halt('the run was interrupted');
      process.off(signal, onSignal).kill(process.pid, signal);
    };
    const timer = setInterval(watch, POLL_MS);
    for (const signal of SIGNALS) process.on(signal, onSignal);
    try {
      watch();
      const answer = (await this.answerOf(worker)) ?? (await this.salvage());
      return answer.cutShort ? { ...answer, reason: answer.reason ?? this.stopped?.reason } : answer;
    } finally {
      clearInterval(timer);
      for (const signal of SIGNALS) process.off(signal, onSignal);
      if (readsInput) process.stdin.destroy();
      this.line.clear();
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
  private answerOf(worker: Worker): Promise<Answer | undefined> {
    return new Promise((resolve, reject) => {
      const fail = ({ name, message, code }: NodeJS.ErrnoException): void => {
        if (code === 'ERR_WORKER_OUT_OF_MEMORY' || isOutOfMemory({ name, message })) this.halt(OUT_OF_MEMORY);
        else reject(errorNamed(name, message));
      };
      worker.on('message', (report: Report) => {
        if ('progress' in report) this.progress = { ...this.progress, ...report.progress };
        else if ('warning' in report) warn(report.warning);
        else if ('polygon' in report) this.polygon = report.polygon;
        else if ('answer' in report) resolve(report.answer);
        else fail(report.failure);
      });
      worker.on('error', fail).on('exit', () => resolve(undefined));
      // oxlint-disable-next-line unicorn/require-post-message-target-origin -- that is for windows
      worker.postMessage({ ...this.job, stop: this.stop } satisfies Job);
    });
  }

  private async salvage(): Promise<Answer> {
    const { distance, objective, proof } = this.job.question;
    const { guards, lowerBound, upperBound = 'infinity' } = this.progress;
    if (!guards) return { status: 'unknown', cutShort: true };
    const found = (await import('../../solver/verify.js')).confirm(this.polygon!, [...guards], distance);
    const bounds = { lowerBound: objective === 'guards' ? lowerBound : found.dispersion, upperBound };
    const status = bounds.lowerBound === upperBound ? 'optimal' : 'feasible';
    return { status, ...found, ...bounds, cutShort: status === 'feasible' || proof };
  }
}
