// The edge of the library. The package's types are those of `src/index.ts`, `src/node.ts` and `src/testing.ts`, but its
// code is that of their namesakes here, which put each function behind a check of its arguments. So a slip in a user's
// program is named once, and the functions may pass whatever they like to each other.
import { InputError, placed, warnProcess, type Warn } from '../support/errors.js';
import { quote } from '../support/quote.js';
import { suggestion } from '../support/suggestion.js';

/** Gives the value to pass on, or throws an `InputError`. */
export type Check = (value: unknown, warn: Warn) => unknown;

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;
type Missing<T, Keys> = Exclude<keyof NonNullable<T> & string, Words<Keys> | 'warn'>;
/** The keys if they are all those of `T`. Otherwise a type whose name, in the compiler's error, tells what to add. */
type Complete<T, Keys> = [Missing<T, Keys>] extends [never] ? Keys : `add the key ${Missing<T, Keys>}`;
type Fitting<Parameters extends unknown[], Rules extends unknown[]> = {
  [I in keyof Parameters]-?: I extends keyof Rules
    ? Rules[I] extends string
      ? Complete<Parameters[I], Rules[I]>
      : Check
    : Check;
};

/**
 * There is one rule for each parameter: a check, or for an object its keys, with spaces between them.
 *
 * @__NO_SIDE_EFFECTS__
 */
export function checked<Parameters extends unknown[], Result, const Rules extends (Check | string)[]>(
  name: string,
  work: (...values: Parameters) => Result,
  ...rules: Rules extends Fitting<Parameters, Rules> ? Rules : Fitting<Parameters, Rules>
): (...values: Parameters) => Result {
  const call = (...values: unknown[]): Result => {
    const given = values.map((value) => (value as { warn?: unknown } | undefined)?.warn).findLast(isFunction);
    const warn: Warn = (message) => (given ?? warnProcess)(`${name}: ${message}`);
    const check = (rule: Check | string, index: number): unknown => {
      if (typeof rule !== 'string') return rule(values[index], warn);
      if (values[index] === undefined && index < work.length)
        throw expected(`an object with ${listed(rule)}`, undefined);
      return checkKeys(values[index], rule, warn);
    };
    try {
      values = (rules as (Check | string)[]).map(check);
    } catch (error) {
      throw placed(name, error);
    }
    return work(...(values as Parameters));
  };
  const isAsync = Object.prototype.toString.call(work) === '[object AsyncFunction]';
  const wrapper = isAsync ? async (...values: unknown[]) => call(...values) : call;
  return Object.defineProperty(wrapper, 'name', { value: name }) as typeof work;
}

/** The keys of `T`, for a check that calls `checkKeys` itself. */
export const keysOf =
  <T>() =>
  <const Keys extends string>(keys: Keys extends Complete<T, Keys> ? Keys : Complete<T, Keys>): string =>
    keys;

/** Only warns of a key that is not known, since a program may pass more than it needs to. */
export function checkKeys(value: unknown, keys: string, warn: Warn): unknown {
  if (value === undefined || value === null) return undefined;
  if (typeof value !== 'object' || Array.isArray(value) || value instanceof Promise) {
    warn(`ignored ${describe(value)} in place of an object with ${listed(keys)}`);
    return {};
  }
  const known = [...keys.split(' '), 'warn'];
  for (const [key, field] of Object.entries(value)) {
    if (!known.includes(key)) warn(`ignored ${quote(key)}${suggestion(key, known) || `; it knows ${listed(keys)}`}`);
    else if (field && CALLBACK.test(key) && !isFunction(field)) throw expected(`a function as ${key}`, field);
    else if (field && LIST.test(key) && !isList(field)) throw expected(`a list as ${key}`, field);
  }
  return value;
}

/** These keys mean the same wherever they stand. */
const CALLBACK = /^(shouldStop|on[A-Z]\w*)$/;
const LIST = /^(guards|gadgets|assignment|phases|marked)$/;

const isFunction = (value: unknown): value is Warn => typeof value === 'function';
export const isList = (value: unknown): boolean => Array.isArray(value) || ArrayBuffer.isView(value);
const listed = (keys: string): string => keys.replaceAll(' ', ', ') || 'warn';

export function expected(what: string, found: unknown): InputError {
  return new InputError(`expected ${what}, but found ${describe(found)}`);
}

function describe(value: unknown): string {
  if (value instanceof Promise) return 'a promise, which needs an await';
  if (typeof value === 'string') return `the text ${quote(value)}`;
  if (isList(value)) return 'a list';
  if (isFunction(value)) return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  const keys = Object.keys(value).slice(0, 5);
  return keys.length > 0 ? `an object with ${keys.join(', ')}` : 'an empty object';
}
