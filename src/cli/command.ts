import type { Argv, Options, PositionalOptions } from 'yargs';
import type { Point } from '../geometry/polygon.js';
import { InputError } from '../support/errors.js';
import { willRead } from './files/claims.js';

/** Every file in `commands/` exports one of these as `command`. It adds itself to the parser. */
export type Command = (parser: Argv) => Argv;

/** Declares a positional file name, and claims the file. Without `nargs`, yargs would turn `-` into an empty string. */
export function inputFile<T, Name extends string>(
  parser: Argv<T>,
  name: Name,
  describe: string,
): Argv<T & { [key in Name]: string }> {
  const options: PositionalOptions = { type: 'string', describe: `${describe}, or - for standard input` };
  const claim = (args: Record<string, unknown>): void => willRead(args[name] as string | undefined);
  return parser.positional(name, options).nargs(name, 1).middleware(claim, true) as Argv<T & { [key in Name]: string }>;
}

/** An option that takes one word, which yargs must not read as a number. */
export const TEXT = { type: 'string', requiresArg: true } as const;

/** These flags may be repeated. The parser joins their values into one. */
export const REPEATABLE = ['--require', '--forbid'];
export const BETWEEN_REPEATS = ';';

export const OUTPUT = {
  alias: 'o',
  type: 'string',
  requiresArg: true,
  describe: 'write to this file instead of standard output',
} as const satisfies Options;

export const JSON_OUTPUT = { type: 'boolean', describe: 'print the result as JSON' } as const satisfies Options;

export const TIME_LIMIT = {
  type: 'string',
  requiresArg: true,
  describe: 'give up after this many seconds, with exit code 3',
  coerce(text: string): number {
    if (Number(text) > 0) return Number(text);
    throw new InputError(`--time-limit: expected a positive number of seconds, but found "${text}"`);
  },
} as const satisfies Options;

/** `text` is `x,y`, in brackets or not. */
export function pointIn(text: string, flag: string): Point {
  const parts = text.replace(/^\s*[([]|[)\]]\s*$|"/g, '').split(',');
  if (parts.length !== 2) throw new InputError(`--${flag}: expected a point such as 3,1/2, but found "${text}"`);
  return [parts[0].trim(), parts[1].trim()];
}

interface IntegerOption {
  type: 'string';
  requiresArg: true;
  describe: string;
  coerce: (text: string | number) => number;
}

/** An option that takes a whole number of at least `least`. */
export function integerOption(flag: string, describe: string, least = 0): IntegerOption {
  const coerce = (text: string | number): number => {
    const value = String(text).trim() === '' ? NaN : Number(text);
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new InputError(`--${flag}: expected a whole number from ${least} up, but found "${text}"`);
  };
  return { type: 'string', requiresArg: true, describe, coerce };
}

/**
 * Command lines and their purposes, for yargs's `example`. Each purpose stands above its line as a comment, since in
 * yargs's two columns a long line would be broken and could not be pasted.
 */
export function examples(purposes: Record<string, string>): [string, string][] {
  return Object.entries(purposes).map(([line, purpose]) => [`# ${purpose}\n${line}`, '']);
}
