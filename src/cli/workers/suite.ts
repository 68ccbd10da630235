import '../flag-names.js';
import { parentPort } from 'node:worker_threads';
import { describeFailure } from '../../threads/failure.js';
import { settleBeforeExit } from '../../threads/settle.js';
import { buildEntry, type Job } from '../suite/entry.js';
import type { Reply } from '../suite/pool.js';

// oxlint-disable-next-line unicorn/require-post-message-target-origin -- that is for windows
const send = (reply: Reply): void => parentPort!.postMessage(reply);

parentPort!.on('message', (job: Job) => {
  // The pool may end this thread after any reply.
  buildEntry(job)
    .finally(settleBeforeExit)
    .then(send, (error: unknown) => send({ thrown: describeFailure(error) }));
});
