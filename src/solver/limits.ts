import { LimitError } from '../support/errors.js';
import { Stopped } from '../support/stop.js';

/** The run ended without an answer. */
export interface Unknown {
  readonly status: 'unknown';
  /** The limit of size or memory that was met. There is none if `shouldStop` ended the run. */
  readonly reason?: string;
}

export const OUT_OF_MEMORY = 'the solver ran out of memory';

/** The result of `work`, or "unknown" if it is stopped, meets a limit or cannot get the memory that it needs. */
export async function withinLimits<T>(work: () => T | Promise<T>): Promise<T | Unknown> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Stopped) return { status: 'unknown' };
    if (error instanceof LimitError) return { status: 'unknown', reason: error.message };
    if (error instanceof Error && isOutOfMemory(error)) return { status: 'unknown', reason: OUT_OF_MEMORY };
    throw error;
  }
}

/** In a solver compiled to WebAssembly, a failed allocation arrives as an abort, or as an exception that is no Error. */
export function isAbort(error: unknown): boolean {
  return !(error instanceof Error) || error instanceof WebAssembly.RuntimeError;
}

/** JavaScript has no type of error for this, only these words. */
export function isOutOfMemory({ name, message }: Error): boolean {
  if (name === 'RuntimeError') return /out of memory/i.test(message);
  return name === 'RangeError' && /allocat|memory|array length|maximum size/i.test(message);
}
