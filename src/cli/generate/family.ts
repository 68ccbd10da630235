import { writeInstance } from '../../formats/json/instance-writer.js';
import { optimumThreeOffice, packingOffice, ratioHistogram, ratioOffice } from '../../geometry/generators/families.js';
import { examples, integerOption, OUTPUT, TEXT, type Command } from '../command.js';
import { writeOutput } from '../output.js';

export const command: Command = (parser) =>
  parser.command('family', "one of the paper's named constructions", (families) =>
    families
      .command(
        'three',
        'an integer office whose optimum is 3',
        (options) =>
          options
            .options({ corridors: integerOption('corridors', 'how many; the default is 3', 3), output: OUTPUT })
            .example(
              examples({
                '$0 generate family three | $0 solve -': 'finds the dispersion 3',
              }),
            ),
        (args) => writeOutput(args.output, writeInstance(optimumThreeOffice(args.corridors))),
      )
      .command(
        'packing',
        'the c-ε-packing; from 11 corridors its optimum is below 2 + ε',
        (options) =>
          options
            .options({
              corridors: integerOption('corridors', 'the number c; the default is 11', 2),
              epsilon: { ...TEXT, describe: 'above 0 and at most 1, as 1/97 or 0.93; the default is 1/2' },
              tau: { ...TEXT, describe: 'the gap between corridors, below ε/2; the default is ε/4' },
              output: OUTPUT,
            })
            .example(
              examples({
                '$0 generate family packing --epsilon 0.1 | $0 solve - --distance 2.1': 'finds no guard set',
              }),
            ),
        (args) => writeOutput(args.output, writeInstance(packingOffice(args))),
      )
      .command(
        'ratio',
        'an office that k guards cover, but whose optimum of 4k + 1 takes 2k - 2',
        (options) =>
          options
            .options({ k: integerOption('k', 'the number of rooms; the default is 4', 2), output: OUTPUT })
            .example(
              examples({
                '$0 generate family ratio -k 5 | $0 solve - --objective guards --distance 21': 'finds 8 guards',
              }),
            ),
        (args) => writeOutput(args.output, writeInstance(ratioOffice(args.k))),
      )
      .command(
        'histogram',
        'a histogram that 2 guards cover, but whose optimum of 8 takes k + 1',
        (options) =>
          options
            .options({ k: integerOption('k', 'half the number of steps; the default is 4', 2), output: OUTPUT })
            .example(
              examples({
                '$0 generate family histogram -k 9 | $0 solve - --objective guards --distance 8': 'finds 10 guards',
              }),
            ),
        (args) => writeOutput(args.output, writeInstance(ratioHistogram(args.k))),
      )
      .demandCommand(1, 'name a family: three, packing, ratio or histogram')
      .example(
        examples({
          '$0 generate family packing --corridors 10 -o P.json': 'the banning subpolygon of the rational family',
          '$0 generate family ratio --help': "one family's parameters",
        }),
      ),
  );
