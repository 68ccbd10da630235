// Reading and solving go on without a pause, so they have a thread of their own. This one stays free to hear Ctrl-C, to
// watch the clock and the memory, and to show progress. It also keeps the best guards so far, in case that thread dies.
import { SIGNALS } from '../../files/write.js';
import type { Polygon } from '../../geometry/polygon.js';
import type { Progress } from '../../solver/engine.js';
import { OUT_OF_MEMORY } from '../../solver/limits.js';
import { Stopped } from '../../support/stop.js';
import { isLackOfMemory } from '../../threads/failure.js';
import { isMemoryShort } from '../../threads/memory.js';
import type { Job, Note } from '../../workers/solve.js';
import { warn } from '../output.js';
import { StatusLine } from './status-line.js';
import { solvingThread } from './thread.js';

/** A thread that has not heard the order to stop by then is ended. HiGHS can be deaf for minutes. */
const GRACE_MS = 1500;
/** A launcher such as npx passes on the signal that the terminal has already sent. */
const ECHO_MS = 1000;
const INTERRUPTED = 'the run was interrupted';

export class Supervisor<Result> {
  /** Undefined until it has been read. */
  polygon?: Polygon;
  progress: Progress = {};
  private readonly line: StatusLine;
  private stopped?: { at: number; reason: string };

  /** `timeLimit` counts from the start of the process. */
  constructor(
    private readonly job: Job,
    private readonly timeLimit = Infinity,
  ) {
    this.line = new StatusLine(('question' in job && job.question.objective) || 'dispersion');
    if ('task' in job) this.polygon = job.task.polygon;
  }

  /** Why the work was told to stop, if it was. */
  get reason(): string | undefined {
    return this.stopped?.reason;
  }

  /** Undefined if the thread was ended or ran out of memory. */
  async run(): Promise<Result | undefined> {
    const readsInput = 'path' in this.job && this.job.path === '-';
    if (readsInput) process.stdin.pipe(solvingThread.start().stdin!);
    const shouldStop = (): boolean => {
      if (performance.now() >= 1000 * this.timeLimit) this.halt(`the time limit of ${this.timeLimit} s was reached`);
      if (isMemoryShort()) this.halt(OUT_OF_MEMORY);
      if (this.polygon) this.line.show(this.progress, this.stopped !== undefined);
      return this.stopped !== undefined;
    };
    const shouldKill = (): boolean => this.overdue(GRACE_MS) && this.progress.phase !== 'verify';
    const onSignal = (signal: NodeJS.Signals): void => {
      if (!this.overdue(ECHO_MS)) return this.halt(INTERRUPTED);
      process.off(signal, onSignal).kill(process.pid, signal);
    };
    for (const signal of SIGNALS) process.on(signal, onSignal);
    try {
      return (await solvingThread.run(this.job, {
        shouldStop,
        shouldKill,
        onNote: (note) => this.hear(note),
      })) as Result;
    } catch (error) {
      if (isLackOfMemory(error)) this.halt(OUT_OF_MEMORY);
      else if (!(error instanceof Stopped)) throw error;
      return undefined;
    } finally {
      void solvingThread.end();
      // The echo of a Ctrl-C may still be on its way, and must not end the process while it writes its results.
      if (this.reason !== INTERRUPTED) for (const signal of SIGNALS) process.off(signal, onSignal);
      if (readsInput) process.stdin.destroy();
      this.line.clear();
    }
  }

  private halt(reason: string): void {
    this.stopped ??= { at: performance.now(), reason };
  }

  private overdue(milliseconds: number): boolean {
    return this.stopped !== undefined && performance.now() > this.stopped.at + milliseconds;
  }

  private hear(note: Note): void {
    if ('progress' in note) this.progress = { ...this.progress, ...note.progress };
    else if ('warning' in note) warn(note.warning);
    else this.polygon = note.polygon;
  }
}
