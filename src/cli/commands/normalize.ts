import { LimitError } from '../../support/errors.js';
import { readFormula } from '../../files/read.js';
import { writeDimacs } from '../../formats/dimacs/dimacs.js';
import type { Cnf } from '../../formula/cnf.js';
import {
  DEFAULT_MAX_VARIABLES,
  FormulaTooLargeError,
  normalize,
  type Normalized,
  type NormalizeOptions,
} from '../../formula/normalize.js';
import { FALSE } from '../../formula/p3sat-builder.js';
import { examples, inputFile, integerOption, OUTPUT, type Command } from '../command.js';
import { warn, writeOutput } from '../output.js';

export const command: Command = (parser) =>
  parser.command(
    'normalize <formula>',
    'turn a CNF formula into an equisatisfiable P3SAT formula',
    (options) =>
      inputFile(options, 'formula', 'a DIMACS file')
        .option('output', OUTPUT)
        .option('strict', { type: 'boolean', describe: 'refuse a formula that is not P3SAT already, and say why' })
        .option('max-variables', {
          ...integerOption('max-variables', 'refuse a formula that needs more variables'),
          default: DEFAULT_MAX_VARIABLES,
        })
        .example(
          examples({
            '$0 normalize f.cnf -o p3sat.cnf': 'write the P3SAT form',
            '$0 normalize f.cnf --strict': 'test whether a formula is P3SAT',
          }),
        ),
    async ({ formula: path, output, strict, maxVariables }) => {
      const source = await readFormula(path, { warn });
      const result = normalizeWithHint(source, { strict, maxVariables });
      await writeOutput(output, writeDimacs(result.formula, result.formula === source ? [] : legend(source, result)));
    },
  );

function normalizeWithHint(source: Cnf, options: NormalizeOptions): Normalized {
  try {
    return normalize(source, options);
  } catch (error) {
    throw error instanceof FormulaTooLargeError ? new LimitError(`${error.message}; --max-variables raises it`) : error;
  }
}

/** Comments that let a solution from any SAT solver be read as one of the source. */
function legend(source: Cnf, { map, crossings }: Normalized): string[] {
  return [
    `The P3SAT form of a formula. Variables: ${source.variables}. Clauses: ${source.clauses.length}. Crossovers: ${crossings}.`,
    ...map.backward.flatMap((signal, index) =>
      signal === FALSE ? [] : [`source variable ${index + 1} is literal ${signal & 1 ? '-' : ''}${signal >> 1}`],
    ),
  ];
}
