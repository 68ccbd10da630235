import { basename, extname } from 'node:path';
import { readInstance } from '../../files/read.js';
import { EXPORT_FORMATS, exportInstance, refuseUnused, type ExportFormat } from '../../formats/export.js';
import { InputError } from '../../support/errors.js';
import { examples, inputFile, integerOption, OUTPUT, TEXT, type Command } from '../command.js';
import { formatOf } from '../files/endings.js';
import { warn, writeOutput } from '../output.js';
import { polygonOptions, withPolygonOptions } from '../polygon-options.js';

export const command: Command = (parser) =>
  parser.command(
    'export <polygon>',
    'write a polygon in another format, or its SAT, MIP or CP model',
    (options) =>
      withPolygonOptions(inputFile(options, 'polygon', 'a polygon file'))
        .option('format', {
          choices: EXPORT_FORMATS,
          requiresArg: true,
          coerce: (text: string) => String(text).toLowerCase(),
          describe: 'what to write; by default, what the ending of -o stands for',
        })
        .option('distance', {
          type: 'string',
          requiresArg: true,
          describe: 'model the decision at this dispersion, not the optimum; for json, store it',
        })
        .option('scale', integerOption('scale', 'multiply the coordinates by this, for a format without fractions', 1))
        .option('proof', {
          ...TEXT,
          describe: 'write the clauses that this DRAT or LRAT proof refutes, for another checker',
        })
        .option('output', OUTPUT)
        .example(
          examples({
            '$0 export I.json --format dimacs | cadical': "decide an instance's distance with another SAT solver",
            '$0 export I.json --proof I.lrat -o I.cnf': 'the clauses for another proof checker',
            '$0 export office.graphml -o office.mzn': 'the constraint model of the optimum',
            '$0 export I.json --format cgshop --scale 8': 'a polygon with eighths, enlarged to integers',
          }),
        ),
    async (args) => {
      const { distance, scale, output } = args;
      const format = (args.format ??
        formatOf(output) ??
        (args.proof === undefined ? refuseEnding(output) : 'dimacs')) as ExportFormat;
      refuseUnused(format, args);
      const instance = await readInstance(args.polygon, { ...polygonOptions(args), warn });
      const proof =
        args.proof === undefined ? undefined : await (await import('../../files/proof.js')).readProof(args.proof);
      const name = args.polygon === '-' ? undefined : basename(args.polygon).replace(/(.)\..*/, '$1');
      await writeOutput(output, await exportInstance(instance, format, { distance, scale, proof, name, warn }));
    },
  );

function refuseEnding(output = ''): never {
  const problem = extname(output) ? `no format has the ending ${extname(output)}; ` : '';
  throw new InputError(`${problem}choose one with --format: ${EXPORT_FORMATS.join(', ')}`);
}
