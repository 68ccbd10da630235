// Reads the command line with yargs, and runs the command that it names.
import yargs, { type Argv } from 'yargs';
import manifest from '../../package.json' with { type: 'json' };
import { COMMANDS } from '../generated/commands.js';
import { InputError } from '../support/errors.js';
import { BETWEEN_REPEATS, examples, REPEATABLE, type Command } from './command.js';
import { claimCommonFiles, type CommonFlags } from './files/common-flags.js';

const HELP_WIDTH = 110;

/** What yargs has to say about a command line, before it is put into plain words. */
class Complaint extends Error {}

export async function runCommand(words: readonly string[]): Promise<void> {
  const needed = Object.hasOwn(COMMANDS, words[0]) ? [COMMANDS[words[0]]] : Object.values(COMMANDS);
  const commands = await Promise.all(needed.map(async (load) => (await load()).command));
  const wantsHelp = words.some((word) => ['--help', '-h', 'help'].includes(word));
  try {
    await parserOf(commands, words)
      // yargs lays out the help on every run, and wrapping its lines is slow.
      .wrap(wantsHelp ? Math.min(process.stdout.columns || HELP_WIDTH, HELP_WIDTH) : null)
      .middleware((flags) => claimCommonFiles(flags as CommonFlags))
      .parseAsync();
  } catch (error) {
    if (!(error instanceof Complaint)) throw error;
    const { explainUsage } = await import('./usage.js');
    throw new InputError(explainUsage(error.message, words, await parserOf(commands, words).wrap(null).getHelp()));
  }
}

/** yargs would keep only the last of each, and would take a value such as `-2,5` for a flag. */
function withRepeatsJoined(words: readonly string[]): string[] {
  const joined: string[] = [];
  for (let i = 0; i < words.length; i++) {
    const flag = REPEATABLE.find((name) => words[i] === name || words[i].startsWith(`${name}=`));
    if (!flag) {
      joined.push(words[i]);
      continue;
    }
    const value = words[i] === flag ? (words[++i] ?? '') : words[i].slice(flag.length + 1);
    const earlier = joined.findIndex((word) => word.startsWith(`${flag}=`));
    if (earlier < 0) joined.push(`${flag}=${value}`);
    else joined[earlier] += BETWEEN_REPEATS + value;
  }
  return joined;
}

function parserOf(commands: readonly Command[], words: readonly string[]): Argv {
  const parser = yargs(withRepeatsJoined(words))
    .scriptName('dagp')
    .version(manifest.version)
    .locale('en')
    .alias('help', 'h')
    .parserConfiguration({ 'duplicate-arguments-array': false, 'parse-positional-numbers': false })
    .demandCommand(1, 'name a command; see --help')
    .strict()
    .exitProcess(false)
    .fail((message, error) => {
      // yargs wraps its own complaints, and what a flag's `coerce` throws, in a YError.
      throw error && error.name !== 'YError' ? error : new Complaint(message ?? error.message);
    })
    .example(
      examples({
        '$0 check F.cnf --out out': 'compile, check and draw a formula',
        '$0 solve office.json': "find a polygon's best dispersion",
        '$0 compile --help': 'the flags of one command',
      }),
    );
  for (const command of commands) command(parser);
  return parser;
}
