/** The input or the options are wrong. The message names the cause and the place. The command exits with 2. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** A stated size or time limit was met. The command exits with 3. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
}

/** Receives one line about input that was odd but readable. */
export type Warn = (message: string) => void;
