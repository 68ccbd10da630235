import { CheckError, InputError, LimitError } from '../../support/errors.js';

/** What the command would print. */
export function messageOf(error: unknown): string {
  const expected = [CheckError, InputError, LimitError].some((kind) => error instanceof kind);
  return `${expected ? '' : 'internal error: '}${error instanceof Error ? error.message : String(error)}`;
}
