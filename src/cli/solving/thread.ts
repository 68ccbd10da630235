import { Thread } from '../../threads/thread.js';
import type { Job, Note } from '../../workers/solve.js';

/** The thread that `solve` and `check` work in. It may be started early. */
export const solvingThread = new Thread<Job, unknown, Note>('solve');
