import type { ReductionOptions } from '../reduction/custom/builder.js';
import { TEXT } from './command.js';
import { willRead } from './files/claims.js';
import { warn } from './output.js';
import { patienceWithin } from './time-limit.js';

export const REDUCTION = {
  ...TEXT,
  describe: 'run this JavaScript module, whose default export is a reduction of your own',
} as const;

export async function reductionFrom({
  reduction: path,
  timeLimit,
}: {
  reduction?: string;
  timeLimit?: number;
}): Promise<ReductionOptions> {
  if (path === undefined) return {};
  willRead(path);
  const { readReduction } = await import('../files/reduction.js');
  const reduction = await readReduction(path, patienceWithin(timeLimit));
  return { reduction, warn };
}
