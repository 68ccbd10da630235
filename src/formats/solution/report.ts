// Reads the text that `dagp solve` prints. A row is a label and its text; the guards follow, indented.
//
//   status      optimal
//   dispersion  5, between (9, 2) and (8, 6)
//   guards      2, verified
//     (9, 2)
//     (8, 6)
import { InputError } from '../../support/errors.js';
import { quote } from '../../support/quote.js';
import type { JsonScanner } from '../json/scanner.js';
import { LineKeepingJson } from './line-keeping-json.js';

type Fields = Record<string, unknown>;

const POINT = /\(([^(),]+),([^(),]+)\)/g;
const pointsIn = (text = ''): string[][] => Array.from(text.matchAll(POINT), ([, x, y]) => [x.trim(), y.trim()]);
const firstWord = (text: string): string => /^[^\s,:]*/.exec(text)![0];

/** What each row says, as the fields of a solution file. */
const ROWS: Record<string, (text: string) => Fields> = {
  conditions: (text) => {
    const named = (word: string): string[][] =>
      text.split(' and ').flatMap((part) => (part.includes(word) ? pointsIn(part) : []));
    return { version: 2, conditions: { require: named('required'), forbid: named('forbidden') } };
  },
  status: (text) => ({
    status: firstWord(text),
    distance: /dispersion (\S+) or more/.exec(text)?.[1],
    ...(text.includes('point guards') && { version: 2, pointGuards: true }),
  }),
  objective: () => ({ objective: 'guards' }),
  dispersion: (text) => ({ dispersion: firstWord(text) }),
  bounds: () => ({}),
  proof: () => ({}),
  guards: (text) => ({ count: Number(firstWord(text)) }),
  'guard sets': (text) => ({ count: Number(firstWord(text)), complete: text.includes('no others') }),
};
const ROW = new RegExp(`^(${Object.keys(ROWS).join('|')})\\s+(.*)`);

export const isReport = (text: string): boolean =>
  /^[ \t]*status[ \t]+(sat|unsat|optimal|feasible|unknown)\b/m.test(text);

export function reportAsJson(text: string): JsonScanner {
  const fields: Fields = {};
  const labels = new Set<string>();
  const listed: { points: string[][]; line: number }[] = [];
  for (const [index, line] of text.split('\n').entries()) {
    const content = line.trim();
    // The command's own messages may have gone to the same file.
    if (content === '' || content.startsWith('dagp: ')) continue;
    const [, label, rest] = ROW.exec(content) ?? [];
    if (label && !labels.has(label)) Object.assign(fields, ROWS[label](rest));
    else if (content.replaceAll(POINT, '').trim() === '') listed.push({ points: pointsIn(content), line: index + 1 });
    else
      throw new InputError(
        `line ${index + 1}: expected the rest of one answer of "dagp solve", but found ${quote(content)}`,
      );
    labels.add(label);
  }
  const { count = 0, ...brief } = fields;
  if (count !== listed.length)
    throw new InputError(`it announces ${count as number} lines of guards, but has ${listed.length}`);

  const hasSets = labels.has('guard sets');
  const opening = JSON.stringify({ ...brief, ...(hasSets && { guards: listed[0]?.points }) }).slice(0, -1);
  const json = new LineKeepingJson(`${opening},"${hasSets ? 'guardSets' : 'guards'}":[`);
  for (const { points, line } of listed) for (const item of hasSets ? [points] : points) json.addItem(item, line);
  return json.finish(']}');
}
