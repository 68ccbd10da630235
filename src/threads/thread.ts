// The one protocol for worker threads. A thread does one job at a time, with the function that its file in `src/workers`
// hands to `serve`.
//
//     Thread ── a job, or null to end ──────────> serve
//            ── stop, in shared memory ─────────>          heard without a pause in the work
//            <─ notes, then a result or a failure
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { option } from '../support/errors.js';
import { Stopped, type Stoppable } from '../support/stop.js';
import { describeFailure, errorOf, type DescribedFailure } from './failure.js';

const POLL_MS = 50;

export interface Setup {
  /** Holds 1 while the job should end with what it has. */
  readonly stop: Int32Array;
  /** Whether messages name flags instead of options. */
  readonly namesFlags: boolean;
}

export type Report<Result, Note> = { note: Note } | { result: Result } | { failure: DescribedFailure };

export interface Watch<Note> extends Stoppable {
  /** Polled too. It ends the thread without asking, for work that is deaf to `shouldStop`. */
  readonly shouldKill?: () => boolean;
  readonly onNote?: (note: Note) => void;
}

/** It starts when it is first needed, and again after it has died. While idle, it keeps no process alive. */
export class Thread<Job, Result, Note = never> {
  private worker?: Worker;
  private onEnd?: (cause: Error) => void;
  private readonly stop = new Int32Array(new SharedArrayBuffer(4));

  constructor(private readonly name: string) {}

  start(): Worker {
    if (this.worker) return this.worker;
    const worker = new Worker(createRequire(import.meta.url).resolve(`#workers/${this.name}`), {
      workerData: { stop: this.stop, namesFlags: option('') === '--' } satisfies Setup,
      stdin: true,
      // Node passes its flags on, and then refuses this one for a file.
      execArgv: process.execArgv.some((flag) => flag.startsWith('--input-type')) ? [] : undefined,
    });
    let cause: Error = new Stopped();
    worker.on('error', (error) => (cause = errorOf(describeFailure(error))));
    worker.on('exit', () => {
      this.worker = undefined;
      this.onEnd?.(cause);
    });
    worker.unref();
    this.worker = worker;
    return worker;
  }

  /** Throws what the job throws, a `LimitError` if the thread runs out of memory, and `Stopped` if it is killed. */
  async run(job: Job, { shouldStop, shouldKill, onNote }: Watch<Note> = {}): Promise<Result> {
    const worker = this.start();
    let killing: Promise<unknown> | undefined;
    const poll = (): void => {
      Atomics.store(this.stop, 0, shouldStop?.() ? 1 : 0);
      if (shouldKill?.()) killing ??= worker.terminate();
    };
    const timer = setInterval(poll, POLL_MS);
    try {
      poll();
      return await new Promise((resolve, reject) => {
        worker.on('message', (report: Report<Result, Note>) => {
          if ('note' in report) onNote?.(report.note);
          else if ('result' in report) resolve(report.result);
          else reject(errorOf(report.failure));
        });
        this.onEnd = reject;
        worker.postMessage(job, []);
      });
    } finally {
      clearInterval(timer);
      worker.removeAllListeners('message');
      await killing;
    }
  }

  async end(): Promise<void> {
    if (!this.worker) return;
    this.worker.ref();
    this.worker.postMessage(null, []);
    await new Promise((resolve) => (this.onEnd = resolve));
  }
}
