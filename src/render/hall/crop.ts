// A crop of a hall is a variable's row or a clause's column. In a large hall these are long and nearly empty, so each
// of their parts gets a small panel of its own.
import { hull } from '../../geometry/box.js';
import type { Box } from '../../geometry/polygon.js';
import { hooksIn, type Hall } from '../../reduction/hall/layout.js';
import type { Provenance } from '../../reduction/instance.js';
import { InputError } from '../../support/errors.js';
import { plainName } from '../scene/lookup.js';
import { clauseName, signed } from '../scene/names.js';
import { hookName } from './marks.js';

/** A switch, a hook or a notch with its dummy. */
export interface Part {
  readonly name: string;
  readonly box: Box;
}

/** A variable's switch and hooks from left to right. */
export function partsOfVariable(provenance: Provenance, { rows }: Hall, variable: number): Part[] {
  const row = rows.find((each) => each.variable === variable);
  if (!row) return [];
  const hooks = hooksIn(row).sort((a, b) => a.clause - b.clause);
  return [
    { name: signed('x', variable), box: row.switch },
    ...hooks.map((hook) => ({ name: hookName(provenance, hook), box: hook.body })),
  ];
}

/** A column's notch and hooks from top to bottom. Columns count from 1. */
export function partsOfColumn(provenance: Provenance, { rows, columns }: Hall, column: number): Part[] {
  if (!columns[column - 1]) return [];
  const { notch, dummy } = columns[column - 1];
  const hooks = rows.flatMap(hooksIn).filter(({ clause }) => clause === column);
  return [
    { name: clauseName(provenance, column), box: hull([notch, dummy]) },
    ...hooks.reverse().map((hook) => ({ name: hookName(provenance, hook), box: hook.body })),
  ];
}

/** `text` is a label such as `x3` or `C2`. */
export function findParts(provenance: Provenance, hall: Hall, text: string, what: string): Part[] {
  const [, letter, digits] = /^([xc])(\d+)$/.exec(plainName(text)) ?? [];
  if (!letter)
    throw new InputError(`${what}: a hall has variables such as x1 and clauses such as C1, but no "${text}"`);
  const number = Number(digits);
  const { source, map } = provenance;
  const parts =
    letter === 'x'
      ? partsOfVariable(provenance, hall, number)
      : partsOfColumn(provenance, hall, map.clauseOrigins.indexOf(number) + 1);
  if (parts.length > 0) return parts;
  const [noun, count, lack] =
    letter === 'x'
      ? ['variable', source.variables, 'no row, since no clause depends on it']
      : ['clause', source.clauses.length, 'no column, since it is always true'];
  const exists = number >= 1 && number <= count;
  throw new InputError(
    `${what}: ${exists ? `${text} has ${lack}` : `the formula has no ${noun} ${number}; it has ${count}`}`,
  );
}
