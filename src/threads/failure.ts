import { isOutOfMemory } from '../solver/limits.js';
import { CheckError, InputError, LimitError } from '../support/errors.js';

export const EXIT = { failed: 1, badInput: 2, limit: 3 } as const;

/** How Node says that a thread or a buffer got no memory. */
const NO_MEMORY = ['ERR_WORKER_OUT_OF_MEMORY', 'ERR_WORKER_INIT_FAILED', 'ERR_MEMORY_ALLOCATION_FAILED', 'ENOMEM'];

export function outOfMemory(cause = 'there is not enough memory'): LimitError {
  return new LimitError(`${cause}; allow more, or choose a smaller input`);
}

/** What the user is told of an error, and the exit code that goes with it. Unlike the error, it can leave a thread. */
export interface DescribedFailure {
  readonly message: string;
  readonly code: number;
}

export function errorOf({ message, code }: DescribedFailure): Error {
  return new (code === EXIT.badInput ? InputError : code === EXIT.limit ? LimitError : CheckError)(message);
}

export function describeFailure(thrown: unknown): DescribedFailure {
  const error: NodeJS.ErrnoException = thrown instanceof Error ? thrown : new Error(String(thrown));
  const { message } = error;
  if (error instanceof InputError) return { message, code: EXIT.badInput };
  if (error instanceof LimitError) return { message, code: EXIT.limit };
  if (error instanceof CheckError) return { message, code: EXIT.failed };
  if (isOutOfMemory(error) || NO_MEMORY.includes(error.code ?? '')) return describeFailure(outOfMemory());
  return { message: `internal error: ${message}`, code: EXIT.failed };
}

export function isLackOfMemory(error: unknown): boolean {
  return describeFailure(error).message === outOfMemory().message;
}
