// The flags that `generate formula` and `generate suite` share.
import type { Options } from 'yargs';
import { FORMULA_KINDS } from '../formula/generate.js';
import { DEFAULT_SEED } from '../suite/formula-file.js';
import { integerOption } from './command.js';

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
