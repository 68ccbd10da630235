import { readFormula } from '../../files/read.js';
import { writeInstance } from '../../formats/json/instance-writer.js';
import { trustedConstruction } from '../../pipeline/construction.js';
import { LimitError } from '../../support/errors.js';
import { examples, inputFile, OUTPUT, TIME_LIMIT, type Command } from '../command.js';
import { aboutFormula, compileInTime } from '../compiling.js';
import { warn, writeOutput } from '../output.js';
import { COMPILE_OPTIONS, compileOptionsFrom } from '../reduction-options.js';
import { sizeReport } from '../size-report.js';
import { unlessInputIsLate } from '../time-limit.js';

export const command: Command = (parser) =>
  parser.command(
    'compile <formula>',
    'turn a CNF formula into a polygon',
    (options) =>
      inputFile(options, 'formula', 'a DIMACS file')
        .options({ output: OUTPUT, ...COMPILE_OPTIONS, 'time-limit': TIME_LIMIT })
        .example(
          examples({
            '$0 compile F.cnf -o I.json': 'an integer office, for distance 4',
            '$0 compile F.cnf --family hall -o I.json.gz': 'a hall, which is small for any formula, compressed',
            '$0 compile F.cnf --family rational --epsilon 1/97 -o I.json': 'a rational office, for distance 2 + 1/97',
            '$0 compile F.cnf --gadgets mine/ -o I.json': 'with gadgets of your own',
            '$0 compile F.cnf --reduction mine.mjs -o I.json': 'with a reduction of your own',
          }),
        ),
    async (args) => {
      const options = await compileOptionsFrom(args);
      const formula = await unlessInputIsLate(args.timeLimit, readFormula(args.formula, { warn }));
      const instance =
        formula && (await aboutFormula(args.formula, () => compileInTime(formula, options, args.timeLimit)));
      if (!instance) {
        const advice =
          formula && (await trustedConstruction(options)).input === 'p3sat' ? '; --family hall is much quicker' : '';
        throw new LimitError(`the time limit of ${args.timeLimit} s was reached${advice}`);
      }
      await writeOutput(args.output, writeInstance(instance));
      process.stderr.write(sizeReport(instance));
    },
  );
