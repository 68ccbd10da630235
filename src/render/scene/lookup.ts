// Finds what the user names on the command line.
import type { Assignment, Cnf } from '../../formula/cnf.js';
import { formatExact, parseExact } from '../../geometry/exact.js';
import { canonical, type Guard } from '../../geometry/guards.js';
import type { Point, Polygon } from '../../geometry/polygon.js';
import { vertexAtPoint } from '../../geometry/vertex-finder.js';
import type { Choice } from '../../reduction/parts.js';
import { counted } from '../../support/counted.js';
import { InputError } from '../../support/errors.js';
import { quote } from '../../support/quote.js';
import { runsOf } from './text.js';

export function findGuard(polygon: Polygon, point: Point, what: string, anywhere?: boolean): Guard {
  if (!anywhere) return vertexAtPoint(polygon, point, what);
  return canonical(polygon, point.map((value) => formatExact(parseExact(value, what))) as Point);
}

/** In lower case, with ordinary digits. */
export function plainName(text: string): string {
  return runsOf(text.trim()).join('').toLowerCase();
}

/** A user's own name for a variable becomes one such as `x3`. Any other crop stays as it is. */
export function numbered(crop: number | string, names: Cnf['names'] = {}): number | string {
  const variable = Object.entries(names).find(([, name]) => name === crop)?.[0];
  return variable === undefined ? crop : `x${variable}`;
}

/** What a plain name such as `x3` or `d2` stands for. */
export function choiceNamed(name: string): Choice | undefined {
  const [, letter, digits] = /^([xcyd])(\d+)$/.exec(name) ?? [];
  if (!letter) return undefined;
  const form = 'xc'.includes(letter) ? 'source' : 'formula';
  return { form, kind: 'xy'.includes(letter) ? 'variable' : 'clause', number: Number(digits) };
}

/** `text` lists the true literals, as in `1 -2 3` or as a SAT solver prints them. Variables that it leaves out are false. */
export function findAssignment(
  text: string,
  variables: number,
  what: string,
): { assignment: Assignment; missing: number } {
  const words = text.replace(/^\s*([cs]\s.*|c|SAT(ISFIABLE)?\s*)$|^\s*v\b/gm, '').match(/[^\s,[\]]+/g) ?? [];
  if (words.at(-1) === '0') words.pop();
  const values = new Map<number, boolean>();
  for (const word of words) {
    const [, sign, digits] = /^([-+¬−]?)x?0*([1-9]\d*)$/.exec(plainName(word)) ?? [];
    if (!digits) throw new InputError(`${what}: expected literals such as '1 -2 3', but found ${quote(word)}`);
    const [variable, value] = [Number(digits), sign === '' || sign === '+'];
    if (variable > variables) {
      throw new InputError(
        `${what}: there is no variable ${digits}; the formula has ${counted(variables, 'variable')}`,
      );
    }
    if (values.get(variable) === !value) throw new InputError(`${what}: variable ${variable} is both true and false`);
    values.set(variable, value);
  }
  if (values.size === 0 && variables > 0)
    throw new InputError(`${what}: expected literals such as '1 -2 3', but found none`);
  const assignment = Array.from({ length: variables }, (_, index) => values.get(index + 1) ?? false);
  return { assignment, missing: variables - values.size };
}
