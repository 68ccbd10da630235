import { writeInstance } from '../../formats/json/instance-writer.js';
import { randomOffice } from '../../geometry/generators/random-office.js';
import { examples, integerOption, OUTPUT, type Command } from '../command.js';
import { writeOutput } from '../output.js';

export const command: Command = (parser) =>
  parser.command(
    'office',
    'a random office-like polygon',
    (options) =>
      options
        .options({
          vertices: { ...integerOption('vertices', 'rounded up to a size that is possible', 4), demandOption: true },
          seed: { ...integerOption('seed', 'the same seed gives the same office'), default: 1 },
          holes: { type: 'boolean', describe: 'with at least one hole; the default is none' },
          independent: { type: 'boolean', describe: 'no dependent corridors; --no-independent forces a pair' },
          spacing: {
            choices: ['tight', 'roomy'] as const,
            default: 'tight' as const,
            requiresArg: true,
            describe: 'how far apart the walls are',
          },
          denominator: integerOption('denominator', 'rational coordinates, with vertices still 1 apart', 1),
          hub: integerOption('hub', 'one room has at least this many corridors'),
          output: OUTPUT,
        })
        .example(
          examples({
            '$0 generate office --vertices 1600 --independent -o O.json': 'input for solve --method dp',
            '$0 generate office --vertices 400 --holes --spacing roomy --seed 7': 'large rooms, with holes',
            '$0 generate office --vertices 100 --denominator 8': 'coordinates in eighths',
          }),
        ),
    ({ vertices, seed, holes, independent, spacing, denominator, hub, output }) =>
      writeOutput(
        output,
        writeInstance(randomOffice({ vertices, seed, holes, independent, spacing, denominator, hub })),
      ),
  );
