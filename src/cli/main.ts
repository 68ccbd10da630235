#!/usr/bin/env node
import './flag-names.js';
import manifest from '../../package.json' with { type: 'json' };
import { InputError } from '../support/errors.js';
import { COMMANDS } from '../generated/commands.js';
import { reportFailure } from './failure.js';
import { claimCommonFiles, type CommonFlags } from './files/common-flags.js';
import { settleBeforeExit } from './settle.js';
import { explainUsage, type Vocabulary } from './usage.js';

// `writeOutput` deals with its own failures, and a message that nobody reads must not end the work.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

const words = process.argv.length > 2 ? process.argv.slice(2) : ['--help'];
// The solving thread starts up while yargs loads.
if (words[0] === 'solve') (await import('./solving/thread.js')).solvingThread();
const { default: yargs } = await import('yargs');
const wantsHelp = words.some((word) => ['--help', '-h', 'help'].includes(word));
const parser = yargs(words)
  .scriptName('dagp')
  .version(manifest.version)
  .locale('en')
  .alias('help', 'h')
  .parserConfiguration({ 'duplicate-arguments-array': false, 'parse-positional-numbers': false })
  // yargs lays out the help on every run, and wrapping its lines is slow.
  .wrap(wantsHelp ? Math.min(process.stdout.columns || 110, 110) : null)
  .demandCommand(1, 'name a command; see --help')
  .strict()
  .middleware((flags) => claimCommonFiles(flags as CommonFlags))
  .exitProcess(false)
  .fail((message, error) => {
    // yargs wraps its own complaints, and what a flag's `coerce` throws, in a YError.
    if (error && error.name !== 'YError') throw error;
    throw new InputError(explainUsage(message ?? error.message, words, vocabulary()));
  });

// yargs has no public way to list what the command at hand accepts.
interface Internals {
  getOptions(): { key: object };
  getInternalMethods(): { getContext(): { commands: string[] }; getCommandInstance(): { getCommands(): string[] } };
}

function vocabulary(): Vocabulary {
  const internals = parser as unknown as Internals;
  const methods = internals.getInternalMethods();
  return {
    depth: methods.getContext().commands.length,
    commands: methods.getCommandInstance().getCommands(),
    flags: Object.keys(internals.getOptions().key),
  };
}

// In yargs's two columns, a long example would be broken over lines and could not be pasted.
const addExample = parser.example.bind(parser);
parser.example = ((line: string, purpose: string) =>
  addExample(purpose ? `# ${purpose}\n${line}` : line, '')) as typeof addExample;

try {
  const needed = Object.hasOwn(COMMANDS, words[0]) ? [COMMANDS[words[0]]] : Object.values(COMMANDS);
  for (const load of needed) (await load()).command(parser);
  if (needed.length > 1) {
    parser
      .example('$0 check F.cnf --out out', 'compile, check and draw a formula')
      .example('$0 solve office.json', "find a polygon's best dispersion")
      .example('$0 compile --help', 'the flags of one command');
  }
  await parser.parseAsync();
} catch (error) {
  reportFailure(error);
}
settleBeforeExit();
