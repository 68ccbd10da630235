// What `generate formula` and `generate suite` share: their flags, and the text of a generated formula.
import type { Options } from 'yargs';
import { writeDimacs } from '../../formats/dimacs/dimacs.js';
import type { Cnf } from '../../formula/cnf.js';
import { FORMULA_KINDS, type GenerateFormulaOptions } from '../../formula/generate.js';
import { integerOption } from '../command.js';

export type Recipe = Required<GenerateFormulaOptions>;

export const DEFAULT_SEED = 1;

export const RECIPE_OPTIONS = {
  seed: { ...integerOption('seed', 'the same seed gives the same formula'), defaultDescription: String(DEFAULT_SEED) },
  status: {
    choices: ['sat', 'unsat'],
    requiresArg: true,
    describe: 'by default sat for an even seed, and unsat for an odd one',
  },
  kind: {
    choices: FORMULA_KINDS,
    defaultDescription: 'random',
    requiresArg: true,
    describe: 'unsatisfiable pigeonhole and tseitin formulas are hard for a SAT solver',
  },
} as const satisfies Record<string, Options>;

export function writeGenerated(formula: Cnf, { variables, seed, status, kind }: Recipe): Iterable<string> {
  return writeDimacs(formula, [
    `A P3SAT formula that is ${status === 'sat' ? 'satisfiable' : 'unsatisfiable'} by construction.`,
    `dagp generate formula --kind ${kind} --variables ${variables} --seed ${seed} --status ${status}`,
  ]);
}
