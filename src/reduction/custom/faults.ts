// What can go wrong in a user's code, each as one line that names the formula, the field and the user's own line.
import type { Cnf } from '../../formula/cnf.js';
import { counted } from '../../support/counted.js';
import { CheckError, InputError, LimitError } from '../../support/errors.js';
import { inTime } from '../../support/in-time.js';
import { visible } from '../../support/quote.js';

/** The user's code threw, changed its input or returned nonsense. */
export class ReductionError extends InputError {}

/** The user's code did not return in time. */
export class Unreturned extends LimitError {}

/** The result has the right form, but is no polygon. That is a claim that fails. */
export class InvalidPolygon extends CheckError {
  /** What was returned, as closed lines for a picture. */
  outline: readonly (readonly number[])[] = [];
}

export function isReductionFault(error: unknown): error is Error {
  return [ReductionError, Unreturned, InvalidPolygon].some((kind) => error instanceof kind);
}

/** Its result, or undefined if it takes longer. An exit in it would pass for a success, so that throws instead. */
export function runUsersCode<T>(seconds: number, work: () => T): { result: T } | undefined {
  const host: { exit?: unknown } = globalThis.process ?? {};
  const { exit } = host;
  host.exit = function refuse(): never {
    const error = new Error('it called process.exit');
    Error.captureStackTrace(error, refuse);
    throw error;
  };
  try {
    return inTime(1000 * seconds, work);
  } finally {
    host.exit = exit;
  }
}

const LONGEST_SHOWN = 60;

export function describeFormula({ variables, clauses }: Cnf): string {
  const text = JSON.stringify(clauses.slice(0, LONGEST_SHOWN));
  const content = text.length <= LONGEST_SHOWN ? `the clauses ${text}` : counted(clauses.length, 'clause');
  return `the formula with ${counted(variables, 'variable')} and ${content}`;
}

/** `expected` is what a field should have been. */
export function nonsense(field: string, expected: string, found: unknown): ReductionError {
  return new ReductionError(`${field}: expected ${expected}, but found ${describeValue(found)}`);
}

function describeValue(value: unknown, isNested = false): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'string') return visible(JSON.stringify(value.slice(0, LONGEST_SHOWN)));
  if (typeof value !== 'object' || value === null) return String(value);
  if ('then' in value) return 'a promise; it must not be async';
  if (!Array.isArray(value)) return `an object with ${Object.keys(value).slice(0, 5).join(', ') || 'no fields'}`;
  if (isNested || value.length > 6) return `a list of ${value.length}`;
  return `[${Array.from(value, (item) => describeValue(item, true)).join(', ')}]`;
}

/** How JavaScript refuses to change what is frozen. */
const REFUSED_CHANGE = /read.only|not extensible|Cannot (delete|add|remove|redefine)|frozen/;

/** Such as `threw TypeError: … (mine.mjs:12:5)`. */
export function describeThrown(thrown: unknown): string {
  if (typeof (thrown as Error | undefined)?.message !== 'string') return `threw ${describeValue(thrown)}`;
  const { name, message, stack = '' } = thrown as Error;
  const verb =
    name === 'TypeError' && REFUSED_CHANGE.test(message) ? 'tried to change its input, which is frozen:' : 'threw';
  const place = placeIn(stack.replace(message, ''));
  const where = place ? ` (${place.replaceAll('%20', ' ')})` : '';
  return visible(`${verb} ${name}: ${message.split('\n')[0].slice(0, 200)}${where}`);
}

/** The first file and line in a stack that is neither Node's, nor a package's, nor beside this file. */
function placeIn(stack: string): string | undefined {
  const [, ownFolder = 'node:'] = /([^\s(]+[/\\])[^/\\]+:\d+/.exec(new Error().stack ?? '') ?? [];
  const lines = stack
    .split('\n')
    .filter((line) => !/node:|node_modules|evalmachine/.test(line) && !line.includes(ownFolder));
  return lines.flatMap((line) => /([^/\\(]+?:\d+)(?::\d+)?\)?$/.exec(line)?.[1] ?? [])[0];
}
