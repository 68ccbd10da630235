import { compile } from '../../pipeline/compile.js';
import { readFormula } from '../../files/read.js';
import { writeInstance } from '../../formats/json/instance-writer.js';
import { examples, inputFile, OUTPUT, type Command } from '../command.js';
import { warn, writeOutput } from '../output.js';
import { COMPILE_OPTIONS, compileOptionsFrom } from '../reduction-options.js';
import { sizeReport } from '../size-report.js';

export const command: Command = (parser) =>
  parser.command(
    'compile <formula>',
    'turn a CNF formula into a polygon',
    (options) =>
      inputFile(options, 'formula', 'a DIMACS file')
        .options({ output: OUTPUT, ...COMPILE_OPTIONS })
        .example(
          examples({
            '$0 compile F.cnf -o I.json': 'an integer office, for distance 4',
            '$0 compile F.cnf --family rational --epsilon 1/97 -o I.json': 'a rational office, for distance 2 + 1/97',
            '$0 compile F.cnf --gadgets mine/ -o I.json': 'with gadgets of your own',
          }),
        ),
    async (args) => {
      const options = await compileOptionsFrom(args);
      const instance = await compile(await readFormula(args.formula, { warn }), options);
      await writeOutput(args.output, writeInstance(instance));
      process.stderr.write(sizeReport(instance));
    },
  );
