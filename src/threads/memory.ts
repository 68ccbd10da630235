import { totalmem } from 'node:os';

const SHARE = 0.85;

let allowance: number | undefined;

/** Whether the process is close to the size at which the system would end it without a word. */
export function isMemoryShort(): boolean {
  allowance ??= SHARE * Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return process.memoryUsage.rss() > allowance;
}
