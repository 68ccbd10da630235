import type { Warn } from '../../support/errors.js';
import type { Cnf } from '../../formula/cnf.js';
import { DimacsReader } from './reader.js';

export interface DimacsOptions {
  /** What messages call the file. */
  readonly name?: string;
  readonly warn?: Warn;
}

/** Reads DIMACS CNF. Clauses keep their order, and their repeated or opposite literals. */
export function parseDimacs(text: string, { name = 'formula', warn = () => {} }: DimacsOptions = {}): Cnf {
  return new DimacsReader(text, name, warn).read();
}

/** The lines of a DIMACS file, each with its line end. */
export function* writeDimacs(formula: Cnf, comments: readonly string[] = []): Iterable<string> {
  for (const comment of comments) {
    for (const line of comment.split(/\r\n?|[\n\u0085\u2028\u2029]/)) yield `c ${line}`.trimEnd() + '\n';
  }
  yield `p cnf ${formula.variables} ${formula.clauses.length}\n`;
  for (const clause of formula.clauses) yield clause.length === 0 ? '0\n' : `${clause.join(' ')} 0\n`;
}
