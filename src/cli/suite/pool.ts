import { once, setMaxListeners } from 'node:events';
import { Worker } from 'node:worker_threads';
import { describeFailure, errorOf, type DescribedFailure } from '../../threads/failure.js';
import type { Job, Outcome } from './entry.js';

export type Reply = Outcome | { thrown: DescribedFailure };

/**
 * Runs the jobs in threads. If one of them or `onOutcome` throws, the jobs that have begun are finished, and no others
 * are begun. `signal` ends them all at once.
 */
export async function runJobs(
  jobs: readonly Job[],
  threads: number,
  signal: AbortSignal,
  onOutcome: (job: Job, outcome: Outcome) => void,
): Promise<void> {
  setMaxListeners(threads, signal);
  const waiting = jobs.toReversed();
  const drain = async (): Promise<void> => {
    let worker: Worker | undefined;
    try {
      for (let job = waiting.pop(); job; job = waiting.pop()) {
        worker ??= new Worker(new URL('suite.worker.js', import.meta.url));
        const reply = await ask(worker, job, signal).catch((error: unknown): Reply => {
          if (signal.aborted) throw error;
          worker = undefined; // It has died, most likely of a lack of memory.
          return { failure: describeFailure(error) };
        });
        if ('thrown' in reply) throw errorOf(reply.thrown);
        onOutcome(job, reply);
      }
    } finally {
      waiting.length = 0;
      await worker?.terminate();
    }
  };
  const outcomes = await Promise.allSettled(Array.from({ length: Math.min(threads, jobs.length) }, drain));
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}

async function ask(worker: Worker, job: Job, signal: AbortSignal): Promise<Reply> {
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- that is for windows
  worker.postMessage(job);
  const [reply] = (await once(worker, 'message', { signal })) as [Reply];
  return reply;
}
