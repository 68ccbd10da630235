#!/usr/bin/env node
import yargs from 'yargs';
import manifest from '../../package.json' with { type: 'json' };
import { InputError } from '../errors.js';
import { COMMANDS } from './commands.generated.js';
import { reportFailure } from './failure.js';

// A reader that has seen enough, such as `head`, is no error.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') reportFailure(error);
    process.exit();
  });
}

const words = process.argv.slice(2);
const parser = yargs(words)
  .scriptName('dagp')
  .version(manifest.version)
  .locale('en')
  .alias('help', 'h')
  .parserConfiguration({ 'duplicate-arguments-array': false, 'parse-positional-numbers': false })
  .demandCommand(1, 'name a command')
  .strict()
  .exitProcess(false)
  .fail((message, error) => {
    throw error ?? new InputError(message);
  });

try {
  const needed = Object.hasOwn(COMMANDS, words[0]) ? [COMMANDS[words[0]]] : Object.values(COMMANDS);
  for (const load of needed) (await load()).command(parser);
  await parser.parseAsync();
} catch (error) {
  reportFailure(error);
}
