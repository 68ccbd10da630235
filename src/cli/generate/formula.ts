import { completeOptions, generateFormula } from '../../formula/generate.js';
import { DEFAULT_SEED, writeGenerated } from '../../suite/formula-file.js';
import { examples, integerOption, OUTPUT, type Command } from '../command.js';
import { writeOutput } from '../output.js';
import { RECIPE_OPTIONS } from '../recipe-options.js';

export const command: Command = (parser) =>
  parser.command(
    'formula',
    'a P3SAT formula whose status is known by construction',
    (options) =>
      options
        .options({
          variables: { ...integerOption('variables', 'the exact number of variables', 2), demandOption: true },
          ...RECIPE_OPTIONS,
          output: OUTPUT,
        })
        .example(
          examples({
            '$0 generate formula --variables 100 --seed 7 --status sat -o F.cnf': 'a satisfiable formula',
            '$0 generate formula --kind pigeonhole --variables 2000 --status unsat': 'one that is hard to refute',
          }),
        ),
    ({ variables, seed = DEFAULT_SEED, status, kind, output }) => {
      const recipe = completeOptions({ variables, seed, status, kind });
      return writeOutput(output, writeGenerated(generateFormula(recipe), recipe));
    },
  );
