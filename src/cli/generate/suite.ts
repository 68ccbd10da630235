import { manifestAt } from '../../suite/location.js';
import { DEFAULTS } from '../../suite/plan.js';
import { counted } from '../../support/counted.js';
import { InputError } from '../../support/errors.js';
import { errorOf, EXIT } from '../../threads/failure.js';
import { examples, integerOption, TIME_LIMIT, type Command } from '../command.js';
import { claims } from '../files/claims.js';
import { RECIPE_OPTIONS } from '../recipe-options.js';
import { COMPILE_OPTIONS, compileOptionsFrom, folderOption } from '../reduction-options.js';
import { table } from '../table.js';
import { watching } from '../watching.js';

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
            defaultDescription: String(DEFAULTS.timeLimit),
          },
          variables: {
            type: 'string',
            requiresArg: true,
            defaultDescription: DEFAULTS.variables.join(','),
            describe: 'the sizes of the formulas, with commas between',
            coerce: parseSizes,
          },
          count: {
            ...integerOption('count', 'formulas of each size, with consecutive seeds', 1),
            defaultDescription: String(DEFAULTS.count),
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
      const { out, formulas, timeLimit, variables, count, seed, status, kind, compress, jobs } = args;
      const request = { out, formulas, timeLimit, variables, count, seed, status, kind, compress, jobs, claims };
      const options = { ...request, reductionFile: args.reduction, ...(await compileOptionsFrom(args)) };
      const { buildSuite } = await import('../../suite/build.js');
      const { built, kept, failures = [] } = await watching('formula', (watch) => buildSuite({ ...options, ...watch }));

      process.stderr.write(
        table([['wrote', `${manifestAt(out)}: ${counted(built, 'instance')} built, ${kept} there already`]]),
      );
      if (failures.length === 0) return;
      throw errorOf({
        message: `${counted(failures.length, 'file')} gave no instance; the manifest says why under "failures"`,
        // The lowest exit code is the gravest.
        code: failures.reduce((least, { code }) => Math.min(least, code), EXIT.limit as number),
      });
    },
  );

function parseSizes(text: string): number[] {
  const words = text.split(/[\s,]+/).filter(Boolean);
  if (words.length === 0) throw new InputError(`--variables: expected sizes such as 20,100,500, but found "${text}"`);
  return words.map(integerOption('variables', '', 2).coerce);
}
