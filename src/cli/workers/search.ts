import '../flag-names.js';
import { parentPort, workerData } from 'node:worker_threads';
import { doJob, type Job } from '../../search/job.js';

/** The main thread sets this to 1 when the jobs should end with what they have. */
const stopFlag = workerData as Int32Array;

parentPort!.on('message', (job: Job) => {
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- that is for windows
  parentPort!.postMessage(doJob(job, () => Atomics.load(stopFlag, 0) === 1));
});
