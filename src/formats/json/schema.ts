import type { ErrorObject } from 'ajv';
import { InputError } from '../../support/errors.js';
import { visible } from '../../support/quote.js';

/** What `generated/NAME-validator.js` exports as `validate` for each `schemas/NAME.schema.json`. */
export interface Validator {
  (data: unknown): boolean;
  errors?: ErrorObject[] | null;
}

const TYPE_NAMES: Record<string, string | undefined> = {
  array: 'a list',
  integer: 'a whole number',
  object: 'an object',
  string: 'text in double quotes',
};

/**
 * Throws a one-line `InputError` such as `ports[0].side: expected one of "up", "down", but found "top"`.
 * Where the failing part of the schema has a `title`, the message says that this was expected.
 */
export function checkSchema(validate: Validator, data: unknown, name?: string): void {
  if (validate(data)) return;
  // Of the alternatives that failed, the one that got furthest is the likeliest to be meant.
  const depth = (error: ErrorObject): number => error.instancePath.split('/').length;
  const causes = validate.errors!.filter(({ keyword }) => keyword !== 'if');
  const error = causes.reduce((best, other) => (depth(other) >= depth(best) ? other : best));
  const place = error.instancePath.replace(/\/(\d+)(?=\/|$)/g, '[$1]').replace(/^\//, '');
  throw new InputError([name, place.replaceAll('/', '.'), explain(error)].filter(Boolean).join(': '));
}

function explain({ keyword, params, message, parentSchema, data }: ErrorObject): string {
  if (keyword === 'required') return `the field ${show(params.missingProperty)} is missing`;
  if (keyword === 'additionalProperties') return `unknown field ${show(params.additionalProperty)}`;
  const found = `but found ${show(data)}`;
  // The schemas allow null wherever a field may be absent, which is no use as advice.
  if (keyword === 'enum' || keyword === 'const') {
    const allowed = (params.allowedValues ?? [params.allowedValue]).filter((value: unknown) => value !== null);
    return `expected ${allowed.length > 1 ? 'one of ' : ''}${allowed.map(show).join(', ')}, ${found}`;
  }
  const expected =
    parentSchema?.title ?? (keyword === 'type' ? TYPE_NAMES[String(params.type).replace(',null', '')] : undefined);
  return expected ? `expected ${expected}, ${found}` : `${message}, ${found}`;
}

function show(value: unknown): string {
  const text = visible(JSON.stringify(value)?.slice(0, 61) ?? 'nothing');
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** Refuses a file from a later release before its fields can be misread. A file with no version is of version 1. */
export function checkVersion(version: unknown, newest: number, what: string): void {
  if (typeof version !== 'number' || version <= newest) return;
  throw new InputError(
    `this ${what} has version ${version}, but this release reads only up to version ${newest}; update dispersive-agp`,
  );
}
