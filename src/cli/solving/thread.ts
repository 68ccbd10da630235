import { Worker } from 'node:worker_threads';

let thread: Worker | undefined;

/** The thread that `solve` and `check` work in. It may be started early, and keeps no process alive until it is listened to. */
export function solvingThread(): Worker {
  if (!thread) {
    thread = new Worker(new URL('solve.worker.js', import.meta.url), { stdin: true });
    thread.unref();
  }
  return thread;
}
