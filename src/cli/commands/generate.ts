import { examples, type Command } from '../command.js';
import { COMMANDS } from '../../generated/generate.js';

const generators = await Promise.all(Object.values(COMMANDS).map((load) => load()));

export const command: Command = (parser) =>
  parser.command('generate', 'make formulas, instance suites and polygons', (options) => {
    for (const generator of generators) generator.command(options);
    return options.demandCommand(1, `say what to generate: ${Object.keys(COMMANDS).join(', ')}`).example(
      examples({
        '$0 generate formula --variables 100 --seed 1 --status unsat': 'a P3SAT formula',
        '$0 generate office --help': 'the flags of one generator',
      }),
    );
  });
