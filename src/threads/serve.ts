// A worker's end of the protocol in `thread.ts`.
import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import type { ShouldStop } from '../support/stop.js';
import { describeFailure } from './failure.js';
import { settleBeforeExit } from './settle.js';
import type { Report, Setup } from './thread.js';

/** Does each job with `work`. `buffersOf` names the parts of a result that are too large to copy. */
export async function serve<Job, Result, Note = never>(
  work: (job: Job, shouldStop: ShouldStop, tell: (note: Note) => void) => Result | Promise<Result>,
  buffersOf?: (result: Result) => ArrayBuffer[],
): Promise<void> {
  const { stop, namesFlags } = workerData as Setup;
  if (namesFlags) await import('../support/flag-names.js');
  const send = (report: Report<Result, Note>, moved?: ArrayBuffer[]): void => parentPort!.postMessage(report, moved);
  const shouldStop = (): boolean => Atomics.load(stop, 0) === 1;
  for await (const [job] of on(parentPort!, 'message')) {
    if (job === null) break;
    try {
      const result = await work(job as Job, shouldStop, (note) => send({ note }));
      send({ result }, buffersOf?.(result));
    } catch (error) {
      send({ failure: describeFailure(error) });
    }
  }
  settleBeforeExit();
  // Standard input may still be open. This ends only the thread.
  process.exit();
}
