import { describeFailure } from '../threads/failure.js';

export { EXIT } from '../threads/failure.js';

/** One line on standard error and the matching exit code. */
export function reportFailure(error: unknown): void {
  const { message, code } = describeFailure(error);
  process.stderr.write(`dagp: ${message}\n`);
  process.exitCode = code;
}
