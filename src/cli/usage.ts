// Says what is wrong with a command line, and what was probably meant.
import { suggestion } from '../support/suggestion.js';

/** What the command at hand accepts. */
interface Vocabulary {
  /** How many words name that command. */
  readonly depth: number;
  readonly commands: readonly string[];
  readonly flags: readonly string[];
}

/** `complaint` is yargs's message. A mistyped flag goes before it, as it swallows the next word and so misleads. */
export function explainUsage(complaint: string, words: readonly string[], help: string): string {
  const { depth, commands, flags } = vocabularyOf(help);
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  const typed = words.slice(0, end).flatMap((word) => /^--?([a-z][^=]*)/i.exec(word)?.[1] ?? []);
  const command = words.at(depth);
  if (commands.length > 0 && command !== undefined && !command.startsWith('-')) {
    return `there is no command "${command}"${suggestion(command, commands) || `; choose one of ${commands.join(', ')}`}`;
  }
  const known = (flag: string): boolean =>
    flags.includes(flag.replace(/^no-/, '').replaceAll(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
  const unknown = typed.find((flag) => !known(flag));
  if (unknown !== undefined) {
    const dashes = unknown.length > 1 ? '--' : '-';
    const long = flags.filter((flag) => flag.length > 1).map((flag) => `--${flag}`);
    return `there is no flag ${dashes}${unknown}${suggestion(`--${unknown}`, long) || '; see --help'}`;
  }
  const invalid = /Argument: (\S+), Given: "(.*)", Choices: (.*)/.exec(complaint);
  if (invalid) {
    const choices = invalid[3].replaceAll('"', '');
    return `--${invalid[1]}: expected one of ${choices}, but found "${invalid[2]}"${suggestion(invalid[2], choices.split(', '))}`;
  }
  return complaint
    .replace(/^Not enough non-option arguments.*/, 'an input file is missing; see --help')
    .replace(
      /^Not enough arguments following: (.*)/,
      (_, flag: string) => `${flag.length > 1 ? '--' : '-'}${flag} needs a value`,
    )
    .replace(
      /^Missing required arguments?: (.*)/,
      (_, names: string) => `${names.replaceAll(/[\w-]+/g, '--$&')} must be given`,
    )
    .replace(/^Unknown arguments?: (.*)/, 'did not expect $1; see --help')
    .replaceAll(/\s*\n\s*/g, ' ');
}

/** The help is the only list of commands and flags that yargs makes public. Its lines must not be wrapped. */
function vocabularyOf(help: string): Vocabulary {
  const section = (title: string): string[] =>
    help
      .split('\n\n')
      .find((text) => text.startsWith(title))
      ?.split('\n')
      .slice(1) ?? [];
  const depth = /^dagp( [a-z]+)*/.exec(help)![0].split(' ').length - 1;
  return {
    depth,
    commands: section('Commands:').map((line) => line.trim().split(' ')[depth + 1]),
    flags: section('Options:').flatMap((line) =>
      /^ *(?:-(\w)\b,? *)?(?:--([\w-]+))?/.exec(line)!.slice(1).filter(Boolean),
    ),
  };
}
