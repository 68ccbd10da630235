import { availableParallelism } from 'node:os';
import { completeOptions } from '../../formula/generate.js';
import { InputError, LimitError } from '../../support/errors.js';
import { examples, integerOption, TIME_LIMIT, type Command } from '../command.js';
import { COMPILE_OPTIONS, compileOptionsFrom, folderOption } from '../reduction-options.js';
import { DEFAULT_SEED, RECIPE_OPTIONS, type Recipe } from '../suite/formula-file.js';

const MAX_INSTANCES = 100_000;
const DEFAULT_SIZES = [20, 100, 500];
const DEFAULT_COUNT = 4;
const DEFAULT_TIME_LIMIT = 60;

/** The flags that describe generated formulas. */
const RECIPE_FLAGS = ['variables', 'count', 'seed', 'status', 'kind'] as const;

export const command: Command = (parser) =>
  parser.command(
    'suite',
    'a folder of formulas, their polygons and solutions, and a manifest',
    (options) =>
      options
        .options({
          out: { ...folderOption('the folder; what it already holds is kept'), alias: 'o', demandOption: true },
          formulas: folderOption('take the CNF files of this folder instead of generating formulas'),
          'time-limit': {
            ...TIME_LIMIT,
            describe: 'seconds for the SAT solver on each of those files; then its status is unknown',
            defaultDescription: String(DEFAULT_TIME_LIMIT),
          },
          variables: {
            type: 'string',
            requiresArg: true,
            defaultDescription: DEFAULT_SIZES.join(','),
            describe: 'the sizes of the formulas, with commas between',
            coerce: parseSizes,
          },
          count: {
            ...integerOption('count', 'formulas of each size, with consecutive seeds', 1),
            defaultDescription: String(DEFAULT_COUNT),
          },
          ...RECIPE_OPTIONS,
          seed: { ...RECIPE_OPTIONS.seed, describe: 'the first seed' },
          ...COMPILE_OPTIONS,
          compress: { type: 'boolean', describe: 'pack the instances with gzip' },
          jobs: integerOption('jobs', 'how many to build at once (default: one for each core)', 1),
        })
        .example(
          examples({
            '$0 generate suite --out suite': '12 instances, half of them satisfiable; run it again to resume',
            '$0 generate suite --out hard --kind pigeonhole --variables 1000,2000 --status unsat': 'hard ones',
            '$0 generate suite --formulas satlib --out halls --family hall --compress': 'from CNF files of your own',
          }),
        ),
    async (args) => {
      const { out, formulas, timeLimit, compress = false, jobs: threads = availableParallelism() } = args;
      const misplaced = formulas !== undefined && RECIPE_FLAGS.find((flag) => args[flag] !== undefined);
      if (misplaced) throw new InputError(`--${misplaced} is for generated formulas; leave it out, or --formulas`);
      if (formulas === undefined && timeLimit !== undefined) {
        throw new InputError(
          '--time-limit is for --formulas; the status of a generated formula is known without solving it',
        );
      }
      const { buildSuite } = await import('../suite/build.js');
      const { findSources } = await import('../suite/plan.js');
      const request =
        formulas === undefined
          ? { recipes: recipesFor(args) }
          : { sources: findSources(formulas, out, timeLimit ?? DEFAULT_TIME_LIMIT) };
      await buildSuite(out, request, { options: await compileOptionsFrom(args), compress, threads });
    },
  );

function parseSizes(text: string): number[] {
  const words = text.split(/[\s,]+/).filter(Boolean);
  if (words.length === 0) throw new InputError(`--variables: expected sizes such as 20,100,500, but found "${text}"`);
  return [...new Set(words.map(integerOption('variables', '', 2).coerce))];
}

function recipesFor(flags: Partial<Omit<Recipe, 'variables'>> & { variables?: number[]; count?: number }): Recipe[] {
  const { variables: sizes = DEFAULT_SIZES, count = DEFAULT_COUNT, seed = DEFAULT_SEED, status, kind } = flags;
  if (sizes.length * count > MAX_INSTANCES) {
    throw new LimitError(`one run builds at most ${MAX_INSTANCES} instances, not ${sizes.length * count}`);
  }
  return sizes.flatMap((variables) =>
    Array.from({ length: count }, (_, index) => completeOptions({ variables, seed: seed + index, status, kind })),
  );
}
