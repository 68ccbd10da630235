// A search is cut into jobs. Each is plain data and always has the same outcome, in whichever thread it is done.
import type { ShouldStop } from '../support/stop.js';
import { anneal, type AnnealingRun } from './anneal.js';
import { examineShare, type Share } from './exhaust.js';
import type { Outcome, Wanted } from './wanted.js';

export type Job = { readonly wanted: Wanted } & ({ readonly run: AnnealingRun } | { readonly share: Share });

export function doJob(job: Job, shouldStop: ShouldStop): Outcome {
  return 'run' in job ? anneal(job.wanted, job.run, shouldStop) : examineShare(job.wanted, job.share, shouldStop);
}
