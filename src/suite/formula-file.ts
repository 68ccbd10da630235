// What `generate formula` and `generate suite` share: the text of a generated formula.
import { writeDimacs } from '../formats/dimacs/dimacs.js';
import type { Cnf } from '../formula/cnf.js';
import type { GenerateFormulaOptions } from '../formula/generate.js';

export type Recipe = Required<GenerateFormulaOptions>;

export const DEFAULT_SEED = 1;

export function writeGenerated(formula: Cnf, { variables, seed, status, kind }: Recipe): Iterable<string> {
  return writeDimacs(formula, [
    `A P3SAT formula that is ${status === 'sat' ? 'satisfiable' : 'unsatisfiable'} by construction.`,
    `dagp generate formula --kind ${kind} --variables ${variables} --seed ${seed} --status ${status}`,
  ]);
}
