import { InputError, LimitError, type Warn } from '../../support/errors.js';
import type { Cnf } from '../../formula/cnf.js';
import { counted } from '../../support/counted.js';
import { otherProblem } from '../other-problems.js';
import { Words } from './words.js';

const MAX_VARIABLE = 2 ** 31 - 1;
/** Literals and terminators together. Much more would exhaust Node's default heap. */
const MAX_NUMBERS = 20_000_000;

const WEIGHTED = 'weighted formulas (wcnf) are not supported; give plain CNF';

/** Relatives of the format, known by the first word of a line. */
const DIALECTS: readonly (readonly [RegExp, string])[] = [
  [/^x(-?\d+)?$/i, 'XOR lines are not supported; write each as clauses'],
  [/^h$/, WEIGHTED],
  [/^[ae]$/, 'quantifier and assumption lines (QDIMACS, iCNF) are not supported; give plain CNF'],
];

export const HEADER = /^[ \t\ufeff]*p[ \t]+(w?p?cnf)\b/im;
/** Above the header, a line that may be part of a formula is never taken for a tool's log. */
const FORMULA_LINE = /^(p\s+\w*cnf\b|([xhae]\s*)?[-+−]?\d[-+−\d\s]*($|c(?<=\b0\s+c)))/i;
/** Model counters' lines, which change no clause: a literal's weight, and the variables to count over. */
const WEIGHT_LINE = /^w\s+[-+]?\d+(\s+[-+]?[.\d][-+.\de/]*){1,3}\s*(c.*)?$/i;
const PROJECTION_LINE = /^vp(\s+\d+)+\s*$/;
/** As CNFgen writes it: the number of a variable, and its name. */
const NAME_LINE = /^c\s+varname\s+0*([1-9]\d*)\s+(\S.*)/is;

/** One pass over one DIMACS text. */
export class DimacsReader {
  private readonly words: Words;
  private readonly headerAt: number;
  /** The counts are missing after a bare `p cnf`. */
  private header?: { line: number; counts?: { variables: number; clauses: number } };
  /** For each kind of line that was passed over, the first one and how many there are. */
  private readonly skipped = new Map<string, { line: number; count: number }>();
  private readonly clauses: number[][] = [];
  private readonly namings: { line: number; variable: number; name: string }[] = [];
  private readonly open: number[] = [];
  private openedOn = 0;
  private lastNumberOn = 0;
  private numbers = 0;
  private highest = 0;
  private strayZeros = 0;
  private firstOddZeroOn = 0;

  constructor(
    private readonly text: string,
    private readonly name: string,
    private readonly warn: Warn,
  ) {
    this.words = new Words(text);
    this.headerAt = text.search(HEADER);
  }

  read(): Cnf {
    const { words } = this;
    while (words.next()) {
      const number = words.integer();
      if (words.position() < this.headerAt && this.isLog()) this.skipLine('text above the header');
      else if (!Number.isNaN(number)) this.readNumber(number);
      else if (this.isComment()) this.readComment();
      else if (/^p$/i.test(words.word())) this.readHeader();
      else if (words.word() === '%') this.readTrailer();
      else if (this.startsLine(WEIGHT_LINE)) this.skipLine('weights for model counting');
      else if (this.startsLine(PROJECTION_LINE)) this.skipLine('a projection for model counting');
      else this.refuseWord();
    }
    if (!this.header?.counts && this.numbers === 0) {
      throw new InputError(`${this.name}: holds no formula: it has no "p cnf" header with counts, and no clauses`);
    }
    if (this.open.length > 0) this.closeLastClause();
    const variables = Math.max(this.highest, this.header?.counts?.variables ?? 0);
    const names = this.namesUpTo(variables);
    this.reportOddities();
    return { variables, clauses: this.clauses, ...(names.size > 0 && { names: Object.fromEntries(names) }) };
  }

  private readComment(): void {
    const { words } = this;
    const [, digits, name] = NAME_LINE.exec(words.restOfLine()) ?? [];
    if (digits)
      this.namings.push({ line: words.line, variable: Number(digits), name: name.trim().replace(/\s+/g, ' ') });
    words.skipLine();
  }

  /** A name is only a comment, so one that would mislead is no reason to refuse the formula. */
  private namesUpTo(variables: number): Map<number, string> {
    const names = new Map<number, string>();
    const taken = new Set<string>();
    for (const { line, variable, name } of this.namings) {
      if (names.get(variable) === name) continue;
      if (variable > variables) this.skip('names for variables that the formula does not have', line);
      else if (names.has(variable) || taken.has(name)) this.skip('names that repeat a variable or a name', line);
      else {
        names.set(variable, name);
        taken.add(name);
      }
    }
    return names;
  }

  /** In the middle of a clause's line only a bare `c` counts, so that a mistyped literal is not passed over. */
  private isComment(): boolean {
    const insideClause = this.open.length > 0 && this.lastNumberOn === this.words.line;
    return (insideClause ? /^c$/i : /^c/i).test(this.words.word());
  }

  private isLog(): boolean {
    const { words } = this;
    return this.lastNumberOn < words.line && !this.isComment() && !FORMULA_LINE.test(words.restOfLine());
  }

  private startsLine(pattern: RegExp): boolean {
    return this.open.length === 0 && pattern.test(this.words.restOfLine());
  }

  private skipLine(kind: string): void {
    this.skip(kind, this.words.line);
    this.words.skipLine();
  }

  private skip(kind: string, at: number): void {
    const { line, count } = this.skipped.get(kind) ?? { line: at, count: 0 };
    this.skipped.set(kind, { line, count: count + 1 });
  }

  private readNumber(number: number): void {
    const { line } = this.words;
    this.lastNumberOn = line;
    if (++this.numbers > MAX_NUMBERS) {
      throw new LimitError(this.at(line, `the formula is longer than the limit of ${MAX_NUMBERS} numbers`));
    }
    if (number !== 0) {
      this.checkVariable(Math.abs(number));
      this.highest = Math.max(this.highest, Math.abs(number));
      if (this.open.push(number) === 1) this.openedOn = line;
    } else if (this.open.length > 0 || this.clauses.length < (this.header?.counts?.clauses ?? Infinity)) {
      if (this.open.length === 0 && !this.header?.counts) this.firstOddZeroOn ||= line;
      this.clauses.push(this.open.splice(0));
    } else {
      this.firstOddZeroOn ||= line;
      this.strayZeros++;
    }
  }

  private checkVariable(variable: number): void {
    if (variable <= MAX_VARIABLE) return;
    const { words } = this;
    throw new LimitError(this.at(words.line, `${words.word()} is beyond the highest variable, ${MAX_VARIABLE}`));
  }

  private readHeader(): void {
    const { words } = this;
    if (this.header) this.refuse(`a second header; the first is on line ${this.header.line}`);
    if (this.numbers > 0) this.refuse('the header must come before the clauses');
    const expect = (what: string): never => {
      const found = words.word() === '' ? 'the end of the line' : JSON.stringify(words.word());
      return this.refuse(`expected ${what} in the header "p cnf VARIABLES CLAUSES", but found ${found}`);
    };
    const count = (what: string): number => (words.integer() >= 0 ? words.integer() : expect(`the number of ${what}`));
    const goesOn = (): boolean => words.nextOnLine() && !this.isComment();

    words.nextOnLine();
    const kind = words.word().toLowerCase();
    // Model counters also say wcnf, but keep their weights on lines of their own, not in front of the clauses.
    if (kind === 'wcnf' && !/^w[ \t]/m.test(this.text)) this.refuse(WEIGHTED);
    if (!/^w?p?cnf$/.test(kind)) expect('"cnf"');
    this.header = { line: words.line };
    if (goesOn()) {
      const variables = count('variables');
      this.checkVariable(variables);
      words.nextOnLine();
      this.header.counts = { variables, clauses: count('clauses') };
      if (goesOn() && !(kind === 'pcnf' && words.integer() >= 0)) expect('nothing more');
    } else if (/^\s*\d+[ \t]+[1-9]\d*[ \t]*[\r\n]/.test(this.text.slice(words.position(), words.position() + 100))) {
      this.refuse('the counts of variables and clauses belong on the line of "p cnf"');
    }
    words.skipLine();
  }

  /** SATLIB's files end with `%` and a `0`. Anything more might be clauses, which must not be dropped. */
  private readTrailer(): void {
    const { words } = this;
    const { line } = words;
    while (words.next()) {
      if (this.isComment()) words.skipLine();
      else if (words.integer() !== 0) {
        this.refuse(`found ${JSON.stringify(words.word())} after the "%" that ends the formula on line ${line}`);
      }
    }
  }

  private closeLastClause(): void {
    // Several lines without any 0 are one clause only if the header says so.
    if (this.clauses.length === 0 && this.lastNumberOn > this.openedOn && this.header?.counts?.clauses !== 1) {
      throw new InputError(this.at(this.openedOn, 'no clause line has a terminator; end each clause with 0'));
    }
    this.warn(this.at(this.lastNumberOn, 'the last clause does not end with 0; it is read as it stands'));
    this.clauses.push(this.open);
  }

  private reportOddities(): void {
    const { header, clauses, highest, strayZeros, firstOddZeroOn } = this;
    for (const [kind, { line, count }] of this.skipped) {
      this.warn(this.at(line, `skipped ${counted(count, 'line')} of ${kind}`));
    }
    if (!header?.counts) {
      const reason = header ? 'no counts in the header' : 'no header';
      if (firstOddZeroOn > 0)
        this.warn(this.at(firstOddZeroOn, `with ${reason}, a lone 0 is read as the empty clause`));
      return;
    }
    const declared = header.counts;
    if (strayZeros > 0) {
      const others = strayZeros > 1 ? `, and ${strayZeros - 1} more` : '';
      this.warn(this.at(firstOddZeroOn, `ignored a stray 0 beyond the ${declared.clauses} declared clauses${others}`));
    }
    if (highest > declared.variables) {
      this.warn(this.at(header.line, `the header declares ${declared.variables} variables, but ${highest} is used`));
    }
    if (clauses.length !== declared.clauses) {
      this.warn(
        this.at(header.line, `the header declares ${declared.clauses} clauses, but the file has ${clauses.length}`),
      );
    }
  }

  private refuseWord(): never {
    const other = this.header ? undefined : otherProblem(this.text);
    if (other) throw new InputError(`${this.name}: this looks like ${other}; only CNF in DIMACS is read`);
    const word = this.words.word();
    const startsClause = this.open.length === 0 || this.lastNumberOn < this.words.line;
    const dialect = startsClause ? DIALECTS.find(([pattern]) => pattern.test(word)) : undefined;
    const wanted = /^[-−]0+$/.test(word) ? 'a literal or 0' : 'an integer';
    return this.refuse(dialect?.[1] ?? `expected ${wanted}, but found ${JSON.stringify(word)}`);
  }

  private refuse(cause: string): never {
    throw new InputError(this.at(this.words.line, cause));
  }

  private at(line: number, message: string): string {
    return `${this.name}:${line}: ${message}`;
  }
}
