import { once } from 'node:events';
import { parentPort } from 'node:worker_threads';
import { CheckError, InputError } from '../../errors.js';
import { solve } from '../../solver/solve.js';
import { settleBeforeExit } from '../settle.js';
import type { Job, Report } from '../solving/messages.js';

// oxlint-disable-next-line unicorn/require-post-message-target-origin -- that is for windows
const send = (report: Report): void => parentPort!.postMessage(report);

const [{ polygon, question, solver, stop }] = (await once(parentPort!, 'message')) as [Job];
try {
  const answer = await solve(polygon, {
    ...question,
    engine: solver === undefined ? undefined : (await import('../solving/external-engine.js')).externalEngine(solver),
    shouldStop: () => Atomics.load(stop, 0) === 1,
    onProgress: (progress) => send({ progress }),
  });
  send({ answer });
} catch (error) {
  if (error instanceof InputError) send({ refusal: error.message });
  else if (error instanceof CheckError) send({ failedCheck: error.message });
  else throw error;
}
settleBeforeExit();
