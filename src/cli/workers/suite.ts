import { parentPort } from 'node:worker_threads';
import { buildEntry, type Job } from '../suite/entry.js';
import type { Reply } from '../suite/pool.js';

// oxlint-disable-next-line unicorn/require-post-message-target-origin -- that is for windows
const send = (reply: Reply): void => parentPort!.postMessage(reply);

parentPort!.on('message', (job: Job) => {
  buildEntry(job).then(
    (entry) => send({ entry }),
    ({ name, message }: Error) => send({ failure: { name, message } }),
  );
});
