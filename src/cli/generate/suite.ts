import { availableParallelism } from 'node:os';
import { InputError, LimitError } from '../../support/errors.js';
import { completeOptions } from '../../formula/generate.js';
import { examples, integerOption, type Command } from '../command.js';
import { RECIPE_OPTIONS } from '../suite/formula-file.js';
import { COMPILE_OPTIONS, compileOptionsFrom, folderOption, GADGET_OPTIONS } from '../reduction-options.js';
import { buildSuite } from '../suite/build.js';

const MAX_INSTANCES = 100_000;

function parseSizes(text: string): number[] {
  const words = text.split(/[\s,]+/).filter(Boolean);
  if (words.length === 0) throw new InputError(`--variables: expected sizes such as 20,100,500, but found "${text}"`);
  return [...new Set(words.map(integerOption('variables', '', 2).coerce))];
}

export const command: Command = (parser) =>
  parser.command(
    'suite',
    'a folder of formulas, their polygons and solutions, and a manifest',
    (options) =>
      options
        .options({
          out: { ...folderOption('the folder; what it already holds is kept'), alias: 'o', demandOption: true },
          variables: {
            type: 'string',
            requiresArg: true,
            default: '20,100,500',
            describe: 'the sizes of the formulas, with commas between',
            coerce: parseSizes,
          },
          count: { ...integerOption('count', 'formulas of each size, with consecutive seeds', 1), default: 4 },
          ...RECIPE_OPTIONS,
          seed: { ...RECIPE_OPTIONS.seed, describe: 'the first seed' },
          ...GADGET_OPTIONS,
          'max-vertices': COMPILE_OPTIONS['max-vertices'],
          jobs: integerOption('jobs', 'how many to build at once (default: one for each core)', 1),
        })
        .example(
          examples({
            '$0 generate suite --out suite': '12 instances, half of them satisfiable; run it again to resume',
            '$0 generate suite --out hard --kind pigeonhole --variables 1000,2000 --status unsat': 'hard ones',
          }),
        ),
    async (args) => {
      const { out, variables: sizes, count, seed, status, kind, jobs = availableParallelism() } = args;
      if (out === '' || out === '-') throw new InputError(`--out: expected the name of a folder, but found "${out}"`);
      if (sizes.length * count > MAX_INSTANCES) {
        throw new LimitError(`one run builds at most ${MAX_INSTANCES} instances, not ${sizes.length * count}`);
      }
      const recipes = sizes.flatMap((variables) =>
        Array.from({ length: count }, (_, index) => completeOptions({ variables, seed: seed + index, status, kind })),
      );
      await buildSuite(out, recipes, await compileOptionsFrom(args), jobs);
    },
  );
