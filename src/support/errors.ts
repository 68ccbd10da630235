/**
 * The input or the options are wrong. The message names the cause and the place. The command exits with 2.
 *
 * @example
 * ```js
 * import { compile, InputError } from 'dispersive-agp';
 *
 * const error = await compile({ variables: 1, clauses: [[2]] }).catch((thrown) => thrown);
 * console.log(error instanceof InputError); // true
 * ```
 */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/**
 * A stated size or time limit was met. The command exits with 3.
 *
 * @example
 * ```js
 * import { compile, LimitError } from 'dispersive-agp';
 *
 * const options = { family: 'hall', maxVertices: 10 };
 * const error = await compile({ variables: 1, clauses: [[1]] }, options).catch((thrown) => thrown);
 * console.log(error instanceof LimitError); // true
 * ```
 */
export class LimitError extends Error {
  override readonly name = 'LimitError';
}

/**
 * Something that had to be confirmed first, such as a gadget or a guard set, is wrong. The command exits with 1.
 *
 * @example
 * ```js
 * import { CheckError, compile, extract } from 'dispersive-agp';
 *
 * const instance = await compile({ variables: 1, clauses: [[1]] }, { family: 'hall' });
 * try {
 *   extract(instance, [0]); // One guard does not see everything.
 * } catch (error) {
 *   console.log(error instanceof CheckError); // true
 * }
 * ```
 */
export class CheckError extends Error {
  override readonly name = 'CheckError';
}

/** Receives one line about input that was odd but readable. */
export type Warn = (message: string) => void;

const warned = new Set<string>();

/** Once for each message, as the call may be in a loop. A browser has no process. */
export function warnProcess(message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  if (typeof globalThis.process?.emitWarning === 'function') globalThis.process.emitWarning(message);
  else console.warn(message);
}

/** Any function of the library that has options takes this one. */
export interface Warned {
  /** Receives a line for each option or field that is not known. Without it, the process is warned. */
  readonly warn?: Warn;
}

/** The same error, with `place` in front of its message if it refuses input. */
export function placed(place: string, error: unknown): unknown {
  if (error instanceof InputError || error instanceof LimitError) error.message = `${place}: ${error.message}`;
  return error;
}

/** Runs `work`, and puts `place` in front of the message if it refuses its input. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw placed(place, error);
  }
}

/** How messages spell an option, with or without a value. */
export type OptionSpelling = (name: string, value?: string | number) => string;

let spell: OptionSpelling = (name, value) =>
  value === undefined ? name : `${name}: ${typeof value === 'string' ? `'${value}'` : value}`;

/**
 * An option's name for a message: `maxVertices` or `method: 'sat'` for a program, and `--max-vertices` or
 * `--method sat` for the command. Call it where the message is made, not while a module loads.
 */
export function option(name: string, value?: string | number): string {
  return spell(name, value);
}

/** Only the command calls this, once in each of its threads. */
export function spellOptionsAs(spelling: OptionSpelling): void {
  spell = spelling;
}
