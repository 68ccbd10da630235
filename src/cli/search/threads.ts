import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { searchWith, type Crew, type SearchOptions, type SearchResult } from '../../search/search.js';
import type { Outcome } from '../../search/wanted.js';

const POLL_MS = 50;

/** The search, with its jobs shared among at most this many threads. */
export async function searchInThreads(threads: number, options: SearchOptions): Promise<SearchResult> {
  const stopFlag = new Int32Array(new SharedArrayBuffer(4));
  const workers: Worker[] = [];

  const crew: Crew = async (jobs, shouldStop, onOutcome) => {
    while (workers.length < Math.min(threads, jobs.length)) {
      workers.push(new Worker(new URL('search.worker.js', import.meta.url), { workerData: stopFlag }));
    }
    const outcomes: Outcome[] = [];
    const waiting = jobs.entries();
    const drain = async (worker: Worker): Promise<void> => {
      for (const [index, job] of waiting) {
        // oxlint-disable-next-line unicorn/require-post-message-target-origin -- that is for windows
        worker.postMessage(job);
        [outcomes[index]] = await once(worker, 'message');
        onOutcome(outcomes[index]);
      }
    };
    const poll = setInterval(() => Atomics.store(stopFlag, 0, Number(shouldStop())), POLL_MS);
    await Promise.all(workers.map(drain)).finally(() => clearInterval(poll));
    return outcomes;
  };

  try {
    return await searchWith(crew, options);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
