// The formula as a heading, with each clause's name beneath it. Under an assignment, true literals are lit like their
// wires and violated clauses are dark like the floor that they leave unseen.
import { isTrue, type Assignment, type Cnf } from '../../formula/cnf.js';
import { sourceName } from '../../reduction/names.js';
import { counted } from '../../support/counted.js';
import { wrap, type Panel } from './layout.js';
import { lettered, shaded, SMALLEST } from './marks.js';
import { COLOURS, GADGET_TONES } from './palette.js';
import type { Label } from './scene.js';
import { indexed, textWidth } from './text.js';

/** A longer formula is cut short. */
const MOST_LITERALS = 48;
const MOST_IN_A_CLAUSE = 8;

interface Word {
  readonly text: string;
  readonly lit?: boolean;
}

/** A clause with the ∧ that follows it. It stays on one line. */
interface Phrase {
  readonly words: readonly Word[];
  readonly name?: string;
  readonly violated?: boolean;
  readonly last?: boolean;
}

const AND: Word = { text: '∧' };

/** Each word has a slot of its own, so that its light is in the right place in any font. */
const slotOf = ({ text }: Word): number => textWidth(text) + (/^[()]$/.test(text) ? 0.05 : 0.36);
const lengthOf = (words: readonly Word[]): number => words.reduce((sum, word) => sum + slotOf(word), 0);
const spanOf = ({ words, last }: Phrase): number => lengthOf(words) + (last ? 0 : slotOf(AND) + 0.3);

export function formulaPanel(
  formula: Cnf,
  assignment: Assignment | undefined,
  width: number,
  { mostLiterals = MOST_LITERALS, size = width > 700 ? 19 : 14 } = {},
): Panel {
  const rowSpan = (row: readonly Phrase[]): number => size * row.reduce((sum, phrase) => sum + spanOf(phrase), 0);
  const rows = wrap(phrasesOf(formula, assignment, mostLiterals), rowSpan, width);
  const [plain, onDark, names]: Label[][] = [[], [], []];
  const [lit, dark]: number[][] = [[], []];
  const pitch = 2.7 * size;
  rows.forEach((row, line) => {
    const y = -line * pitch - 0.9 * size;
    const around = (left: number, span: number): number[] => [left, y - 0.68 * size, left + span, y + 0.62 * size];
    let x = (width - rowSpan(row)) / 2;
    for (const phrase of row) {
      const span = size * lengthOf(phrase.words);
      if (phrase.violated) dark.push(...around(x, span));
      if (phrase.name) names.push({ x: x + span / 2, y: y - 1.25 * size, text: phrase.name });
      if (!phrase.last) plain.push({ x: x + (span + size * spanOf(phrase)) / 2, y, text: AND.text });
      let left = x;
      for (const word of phrase.words) {
        const slot = size * slotOf(word);
        if (word.lit) lit.push(...around(left, slot));
        (phrase.violated ? onDark : plain).push({ x: left + slot / 2, y, text: word.text });
        left += slot;
      }
      x += size * spanOf(phrase);
    }
  });
  const marks = [
    shaded('formula', lit, COLOURS.trueWire, 'true literal'),
    shaded('formula', dark, COLOURS.unseen, 'violated clause'),
    lettered('formula', plain, size, COLOURS.ink),
    lettered('violated formula', onDark, size, COLOURS.paper),
    { ...lettered('clause name', names, Math.max(SMALLEST, 0.72 * size), GADGET_TONES['3-clause'].text), bold: true },
  ];
  return {
    window: [0, -rows.length * pitch, width, 0],
    pixel: 1,
    marks: marks.map((mark) => ({ ...mark, layer: 'formula' })),
  };
}

function phrasesOf(formula: Cnf, assignment: Assignment | undefined, mostLiterals: number): Phrase[] {
  const { clauses } = formula;
  const holds = (literal: number): boolean => assignment !== undefined && isTrue(literal, assignment);
  const phrases: Phrase[] = [];
  for (let literals = 0; phrases.length < clauses.length && literals < mostLiterals;) {
    const clause = clauses[phrases.length];
    const shown = clause
      .slice(0, MOST_IN_A_CLAUSE)
      .map((literal): Word => ({ text: sourceName(formula, literal, indexed), lit: holds(literal) }));
    if (shown.length < clause.length) shown.push({ text: '…' });
    phrases.push({
      words: [{ text: '(' }, ...shown.flatMap((word) => [{ text: '∨' }, word]).slice(1), { text: ')' }],
      name: indexed('C', phrases.length + 1),
      violated: assignment && !clause.some(holds),
      last: phrases.length + 1 === clauses.length,
    });
    literals += Math.max(1, shown.length);
  }
  const rest = clauses.length - phrases.length;
  if (rest > 0) phrases.push({ words: [{ text: counted(rest, 'more clause') }], last: true });
  return clauses.length > 0 ? phrases : [{ words: [{ text: 'the empty formula' }], last: true }];
}
