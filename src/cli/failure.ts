import { CheckError, InputError, LimitError } from '../support/errors.js';

export const EXIT = { failed: 1, badInput: 2, limit: 3 } as const;

const EXPECTED: Record<string, new (message: string) => Error> = { CheckError, InputError, LimitError };

/** An error loses its class on the way out of a thread, so it travels by name. */
export function errorNamed(name: string, message: string): Error {
  return new (EXPECTED[name] ?? Error)(message);
}

/** One line on standard error and the matching exit code. */
export function reportFailure(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  const expected = Object.values(EXPECTED).some((kind) => error instanceof kind);
  process.stderr.write(`dagp: ${expected ? '' : 'internal error: '}${message}\n`);
  process.exitCode =
    error instanceof LimitError ? EXIT.limit : error instanceof InputError ? EXIT.badInput : EXIT.failed;
}
