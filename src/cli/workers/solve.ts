import { once } from 'node:events';
import { parentPort } from 'node:worker_threads';
import { readInstance } from '../../files/read.js';
import { solve } from '../../solver/solve.js';
import { settleBeforeExit } from '../settle.js';
import type { Job, Report } from '../solving/messages.js';

// oxlint-disable-next-line unicorn/require-post-message-target-origin -- that is for windows
const send = (report: Report): void => parentPort!.postMessage(report);

async function work({ path, question, solver, stop }: Job): Promise<Report> {
  const { polygon } = await readInstance(path, { warn: (warning) => send({ warning }) });
  send({ polygon });
  const answer = await solve(polygon, {
    ...question,
    engine: solver === undefined ? undefined : (await import('../solving/external-engine.js')).externalEngine(solver),
    shouldStop: () => Atomics.load(stop, 0) === 1,
    onProgress: (progress) => send({ progress }),
  });
  return { answer };
}

const [job] = (await once(parentPort!, 'message')) as [Job];
send(await work(job).catch(({ name, message }: Error) => ({ failure: { name, message } })));
settleBeforeExit();
