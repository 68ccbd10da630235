import type { Job } from '../../search/job.js';
import { searchWith, type Crew, type SearchOptions, type SearchResult } from '../../search/search.js';
import type { Outcome } from '../../search/wanted.js';
import { Pool } from '../../threads/pool.js';

/** The search, with its jobs shared among at most this many threads. */
export function searchInThreads(threads: number, options: SearchOptions): Promise<SearchResult> {
  const pool = new Pool<Job, Outcome>('search', threads);
  const crew: Crew = async (jobs, shouldStop, onOutcome) => {
    const outcomes: Outcome[] = [];
    await pool.each(jobs, async (job, thread, index) => {
      outcomes[index] = await thread.run(job, { shouldStop });
      onOutcome(outcomes[index]);
    });
    return outcomes;
  };
  return searchWith(crew, options).finally(() => pool.end());
}
