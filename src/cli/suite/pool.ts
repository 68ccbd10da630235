import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { LimitError } from '../../support/errors.js';
import { errorNamed } from '../failure.js';
import type { Job } from './entry.js';
import { nameOf, type Entry } from './manifest.js';

export type Reply = { entry: Entry } | { failure: { name: string; message: string } };

/** Runs the jobs in threads. After a failure the jobs that have begun are finished, and no others are begun. */
export async function runJobs(jobs: readonly Job[], threads: number, onEntry: (entry: Entry) => void): Promise<void> {
  const waiting = jobs.toReversed();
  const drain = async (): Promise<void> => {
    const worker = new Worker(new URL('suite.worker.js', import.meta.url));
    try {
      for (let job = waiting.pop(); job; job = waiting.pop()) onEntry(await ask(worker, job));
    } finally {
      waiting.length = 0;
      await worker.terminate();
    }
  };
  const outcomes = await Promise.allSettled(Array.from({ length: Math.min(threads, jobs.length) }, drain));
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}

async function ask(worker: Worker, job: Job): Promise<Entry> {
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- that is for windows
  worker.postMessage(job);
  const [reply] = (await once(worker, 'message').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw new LimitError(`${nameOf(job.recipe)}: there is not enough memory to build it`);
  })) as [Reply];
  if ('entry' in reply) return reply.entry;
  const { name, message } = reply.failure;
  throw errorNamed(name, `${nameOf(job.recipe)}: ${message}`);
}
