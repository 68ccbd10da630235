// Solves one instance of a suite. This runs in a worker thread.
import { join } from 'node:path';
import { readInstance } from '../../files/read.js';
import { externalSolver } from '../../outside/external-solver.js';
import { createSatSolver } from '../../solver/sat.js';
import { solve } from '../../solver/solve.js';
import { CheckError, InputError } from '../../support/errors.js';
import type { ShouldStop } from '../../support/stop.js';
import { describeFailure } from '../../threads/failure.js';
import { damageIn, type Entry } from '../manifest.js';
import { secondsSince, type Attempt, type RunSettings } from './results.js';

export interface Job extends RunSettings {
  readonly folder: string;
  readonly entry: Entry;
}

/** `tell` hears whether the clock is running on work that may be cut off. */
export async function attempt(job: Job, shouldStop: ShouldStop, tell: (searching: boolean) => void): Promise<Attempt> {
  const { folder, entry, timeLimit = Infinity } = job;
  const damage = await damageIn(folder, entry, [entry.instance]);
  if (damage) return { status: 'error', seconds: 0, reason: damage, damaged: true };
  const { polygon, distance, pointGuards } = await readInstance(join(folder, entry.instance));
  if (distance === undefined) throw new InputError(`${entry.instance} names no distance`);
  const solver = job.solver === undefined ? undefined : externalSolver(job.solver);
  // Otherwise a thread's first instance would pay for loading the bundled solver.
  if (!solver) (await createSatSolver()).dispose();

  tell(true);
  const start = performance.now();
  try {
    const { status, guards, reason } = await solve(polygon, {
      distance,
      pointGuards,
      solver,
      shouldStop: () => shouldStop() || performance.now() > start + 1000 * timeLimit,
      onProgress: ({ phase }) => phase === 'verify' && tell(false),
    });
    return { status: status as Attempt['status'], seconds: secondsSince(start), guards: guards?.length, reason };
  } catch (error) {
    const reason = describeFailure(error).message;
    return { status: 'error', seconds: secondsSince(start), reason, wrong: error instanceof CheckError || undefined };
  }
}
