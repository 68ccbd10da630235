import '../flag-names.js';
import { once } from 'node:events';
import { parentPort } from 'node:worker_threads';
import { readInstance } from '../../files/read.js';
import type { Comparison } from '../../pipeline/check.js';
import type { RunOptions } from '../../solver/engine.js';
import { isOutOfMemory } from '../../solver/limits.js';
import { solve, type Answer } from '../../solver/solve.js';
import { describeFailure } from '../../threads/failure.js';
import { settleBeforeExit } from '../../threads/settle.js';
import type { Order, Report } from '../solving/messages.js';

type Result = Answer | Comparison;

const send = (report: Report<Result>, moved: ArrayBuffer[] = []): void => parentPort!.postMessage(report, moved);

async function work(order: Order): Promise<Result> {
  const run: RunOptions = {
    shouldStop: () => Atomics.load(order.stop, 0) === 1,
    onProgress: (progress) => send({ progress }),
  };
  const solver = order.solver
    ? (await import('../../outside/external-solver.js')).externalSolver(order.solver)
    : undefined;
  if ('instance' in order) {
    return (await import('../../pipeline/check.js')).compare(order.instance, { ...run, solver, proof: order.proof });
  }
  const { polygon } = await readInstance(order.path, { ...order.reading, warn: (warning) => send({ warning }) });
  send({ polygon });
  return solve(polygon, { ...order.question, ...run, solver });
}

const [order] = (await once(parentPort!, 'message')) as [Order];
try {
  const result = await work(order);
  // A proof can be too large to copy.
  const large = [result.proof?.steps, result.proof?.steps.hints].flatMap((lists) => lists?.items.buffer ?? []);
  send({ result }, large as ArrayBuffer[]);
} catch (error) {
  // The supervisor answers a lack of memory with the best guards so far.
  if (error instanceof Error && isOutOfMemory(error)) throw error;
  send({ failure: describeFailure(error) });
}
settleBeforeExit();
