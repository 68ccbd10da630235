import type { Warn } from '../../support/errors.js';
import type { Cnf } from '../../formula/cnf.js';
import { DimacsReader, HEADER } from './reader.js';

export interface DimacsOptions {
  /** What messages call the file. */
  readonly name?: string;
  readonly warn?: Warn;
}

/**
 * Reads DIMACS CNF. Clauses keep their order, and their repeated or opposite literals. Lines such as
 * `c varname 3 rain` give the `names`.
 *
 * @param options.name What messages call the input.
 * @param options.warn Receives a line for each thing that is odd but readable, such as a wrong count.
 * @example
 * ```js
 * import { parseDimacs } from 'dispersive-agp';
 *
 * const { variables, clauses } = parseDimacs('p cnf 3 2\n1 -2 0\n2 3 0\n');
 * console.log(variables, JSON.stringify(clauses)); // 3 [[1,-2],[2,3]]
 * ```
 */
export function parseDimacs(text: string, { name = 'formula', warn = () => {} }: DimacsOptions = {}): Cnf {
  return new DimacsReader(text, name, warn).read();
}

export function hasHeader(text: string): boolean {
  return HEADER.test(text);
}

/**
 * The lines of a DIMACS file, each with its line end. The comments and the variables' names go above the header.
 *
 * @example
 * ```js
 * import { writeDimacs } from 'dispersive-agp';
 *
 * const lines = [...writeDimacs({ variables: 2, clauses: [[1, -2]] }, ['an implication'])];
 * console.log(lines.map((line) => line.trim()).join(' | ')); // c an implication | p cnf 2 1 | 1 -2 0
 * ```
 */
export function* writeDimacs(formula: Cnf, comments: readonly string[] = []): Iterable<string> {
  const names = Object.entries(formula.names ?? {}).map(([variable, name]) => `varname ${variable} ${name}`);
  for (const comment of [...comments, ...names]) {
    for (const line of comment.split(/\r\n?|[\n\u0085\u2028\u2029]/)) yield `c ${line}`.trimEnd() + '\n';
  }
  yield `p cnf ${formula.variables} ${formula.clauses.length}\n`;
  for (const clause of formula.clauses) yield clause.length === 0 ? '0\n' : `${clause.join(' ')} 0\n`;
}
