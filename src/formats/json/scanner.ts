// JSON.parse rounds decimals to floats, needs the whole file in one string, and makes an array of every point.
// This reader does none of that. A first pass checks the syntax and notes where each field starts; a format's reader
// then visits the fields in the order that it needs, and pours their numbers straight into flat arrays.
import { LimitError, placed, type InputError } from '../../support/errors.js';
import { formatExact, parseExact, type Exact } from '../../geometry/exact.js';
import { isDigit, type GridNumbers } from '../../geometry/grid-numbers.js';
import { quote } from '../../support/quote.js';
import { code, Scanner } from '../scanner.js';

export const [OPEN_OBJECT, OPEN_LIST] = [code('{'), code('[')];
const [CLOSE_OBJECT, CLOSE_LIST, COMMA, COLON, QUOTE, BACKSLASH, MINUS, SLASH, ZERO] = Array.from('}],:"\\-/0', code);
const NUMBER = /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/;
const LITERALS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const MAX_DEPTH = 100;
const MAX_FIELDS = 100_000;
/** For a value that becomes objects and strings, not flat arrays. */
const MAX_VALUE_BYTES = 20e6;

/** Where the value of each field of an object starts. A field that is `null` counts as absent. */
export type Fields = ReadonlyMap<string, number>;

export class JsonScanner extends Scanner {
  /** Checks the whole text, and gives the fields of its object; none if it holds another value. */
  document(): Fields {
    this.at = 0;
    const fields = this.peek() === OPEN_OBJECT ? this.fields() : this.skip();
    if (this.peek() >= 0) throw this.expected('the end of the file');
    return fields ?? new Map();
  }

  override expected(what: string): InputError {
    return /^\/[/*]/.test(this.peekWord()) ? this.error('JSON allows no comments') : super.expected(what);
  }

  fields(): Fields {
    const fields = new Map<string, number>();
    for (let more = this.openObject(); more; more = this.nextField()) {
      const name = this.newFieldName(fields);
      if (fields.size === MAX_FIELDS) throw new LimitError(`${this.place()}: more than ${MAX_FIELDS} fields`);
      if (this.peek() !== code('n')) fields.set(name, this.at);
      this.skip(1);
    }
    return fields;
  }

  /** Moves to the value of a field that must be there. */
  field(fields: Fields, name: string): this {
    const start = fields.get(name);
    if (start === undefined) throw this.error(`the field "${name}" is missing or null`);
    return this.seek(start);
  }

  /** Enters a list, and tells whether it has an item: `for (let more = openList(…); more; more = nextItem())`. */
  openList(what: string): boolean {
    if (!this.take(OPEN_LIST)) throw this.expected(what);
    return !this.take(CLOSE_LIST);
  }

  nextItem(): boolean {
    return this.continues(CLOSE_LIST);
  }

  /** Enters a list of a fixed length. Its items are followed by `comma`, the last one by `closeTuple`. */
  openTuple(what: string): void {
    if (!this.take(OPEN_LIST)) throw this.expected(what);
  }

  comma(what: string): void {
    if (!this.take(COMMA)) throw this.error(`too few numbers for ${what}`);
  }

  closeTuple(what: string): void {
    if (!this.take(CLOSE_LIST)) throw this.error(`too many numbers for ${what}`);
  }

  /** Reads a number, or a string that spells one. */
  pushNumber(numbers: GridNumbers): void {
    if (this.peek() !== QUOTE) return this.pushWord(numbers);
    const start = this.at;
    const escaped = this.skipString();
    const end = this.at;
    this.at = start;
    if (escaped) numbers.push(this.string());
    else this.pushSpelled(numbers, start + 1, end - 1);
    this.at = end;
  }

  /** Reads a list of exactly `count` numbers. */
  pushTuple(numbers: GridNumbers, count: number, what: string): void {
    this.openTuple(what);
    for (let i = 0; i < count; i++) {
      if (i > 0) this.comma(what);
      this.pushNumber(numbers);
    }
    this.closeTuple(what);
  }

  integer(what: string, least: number, most: number): number {
    const negative = this.peek() === MINUS;
    const start = this.at;
    const end = this.wordEnd();
    let value = 0;
    for (let at = negative ? start + 1 : start; at < end; at++) {
      value = isDigit(this.bytes[at]) ? 10 * value + (this.bytes[at] - ZERO) : NaN;
    }
    const number = end === start || Number.isNaN(value) ? this.value() : negative ? 0 - value : value;
    if (typeof number !== 'number' || number < least || number > most) {
      throw this.seek(start).expected(least > most ? `no ${what}` : `${what} from ${least} to ${most}`);
    }
    this.at = end;
    return number;
  }

  /** The next value as plain data. A number that is no safe integer becomes an exact string; null fields go. */
  value(): unknown {
    const start = this.seek(this.at).at;
    this.skip();
    const size = this.at - start;
    this.at = start;
    if (size > MAX_VALUE_BYTES) throw new LimitError(`${this.place()}: a value over ${MAX_VALUE_BYTES / 1e6} MB`);
    return this.checkedValue();
  }

  private checkedValue(): unknown {
    const first = this.peek();
    if (first === QUOTE) return this.string();
    if (first === OPEN_LIST) {
      const items = [];
      for (let more = this.openList('a list'); more; more = this.nextItem()) items.push(this.checkedValue());
      return items;
    }
    if (first === OPEN_OBJECT) {
      const entries = new Map<string, unknown>();
      for (let more = this.openObject(); more; more = this.nextField()) {
        const name = this.newFieldName(entries);
        const value = this.checkedValue();
        if (value !== null) entries.set(name, value);
      }
      return Object.fromEntries(entries);
    }
    const word = this.peekWord();
    try {
      const value = LITERALS.has(word) ? LITERALS.get(word) : exactly(word);
      this.at = this.wordEnd();
      return value;
    } catch (error) {
      throw placed(this.place(), error);
    }
  }

  skip(depth = 0): undefined {
    if (depth > MAX_DEPTH) throw new LimitError(`${this.place()}: nested more than ${MAX_DEPTH} levels deep`);
    const first = this.peek();
    if (first === OPEN_LIST) {
      if (this.skipCompactRow()) return;
      for (let more = this.openList('a list'); more; more = this.nextItem()) this.skip(depth + 1);
    } else if (first === OPEN_OBJECT) {
      for (let more = this.openObject(); more; more = this.nextField()) {
        this.skipString();
        this.colon();
        this.skip(depth + 1);
      }
    } else if (first === QUOTE) {
      this.skipString();
    } else {
      this.skipWord();
    }
  }

  /** A short cut for nearly all of a large file: `[12,-3,"7/2"]` with no spaces. Anything else is left untouched. */
  private skipCompactRow(): boolean {
    const { bytes } = this;
    let at = this.at;
    do {
      const quoted = bytes[++at] === QUOTE;
      if (quoted) at++;
      if (bytes[at] === MINUS) at++;
      if (!isDigit(bytes[at])) return false;
      while (isDigit(bytes[at]) || (quoted && bytes[at] === SLASH)) at++;
      if (quoted && bytes[at++] !== QUOTE) return false;
    } while (bytes[at] === COMMA);
    if (bytes[at] !== CLOSE_LIST) return false;
    this.at = at + 1;
    return true;
  }

  private skipWord(): void {
    const { bytes } = this;
    const end = this.wordEnd();
    const digits = bytes[this.at] === MINUS ? this.at + 1 : this.at;
    let at = digits;
    while (at < end && isDigit(bytes[at])) at++;
    if (at > digits && at + 1 < end && bytes[at] === code('.')) for (at++; at < end && isDigit(bytes[at]);) at++;
    if (at === digits || at < end) {
      const word = this.peekWord();
      if (!NUMBER.test(word) && !LITERALS.has(word)) throw this.expected('a JSON value');
    }
    this.at = end;
  }

  /** Tells whether the string has escapes. */
  private skipString(): boolean {
    if (this.peek() !== QUOTE) throw this.expected('a field name in double quotes');
    const { bytes } = this;
    let escaped = false;
    let at = this.at + 1;
    for (; bytes[at] !== QUOTE; at++) {
      if (!(bytes[at] >= 32)) {
        // In Shift JIS, a character's second byte may pass for a backslash.
        if (at < bytes.length && at - this.at < MAX_VALUE_BYTES) this.utf8(this.at, at);
        throw this.error('this string is not closed, or holds a control character');
      }
      if (bytes[at] !== BACKSLASH) continue;
      escaped = true;
      at++;
    }
    this.at = at + 1;
    return escaped;
  }

  private string(): string {
    const start = this.seek(this.at).at;
    const escaped = this.skipString();
    if (this.at - start > MAX_VALUE_BYTES) throw new LimitError(`a string over ${MAX_VALUE_BYTES / 1e6} MB`);
    if (this.at - start === 3 && this.bytes[start + 1] < 128) return String.fromCharCode(this.bytes[start + 1]);
    const spelled = this.utf8(start, this.at);
    if (!escaped) return spelled.slice(1, -1);
    try {
      return JSON.parse(spelled) as string;
    } catch {
      throw this.seek(start).error('this string has a backslash that starts no JSON escape');
    }
  }

  /** A code page cannot be told from its bytes, so a string in one is refused if it is needed, and never guessed. */
  private utf8(start: number, end: number): string {
    try {
      return strictDecoder.decode(this.bytes.subarray(start, end));
    } catch {
      throw this.seek(start).error('this text is in a legacy encoding; save the file as UTF-8');
    }
  }

  private openObject(): boolean {
    if (!this.take(OPEN_OBJECT)) throw this.expected('an object');
    return !this.take(CLOSE_OBJECT);
  }

  private nextField(): boolean {
    return this.continues(CLOSE_OBJECT);
  }

  private newFieldName(earlier: ReadonlyMap<string, unknown>): string {
    const start = this.at;
    const name = this.string();
    if (earlier.has(name)) throw this.seek(start).error(`the field ${quote(name)} is given twice`);
    this.colon();
    return name;
  }

  private colon(): void {
    if (!this.take(COLON)) throw this.expected('":"');
  }

  private continues(close: number): boolean {
    if (this.take(close)) return false;
    if (!this.take(COMMA)) throw this.expected(`"," or "${String.fromCharCode(close)}"`);
    if (this.peek() === close) throw this.error('JSON allows no comma after the last item');
    return true;
  }
}

function exactly(word: string): Exact {
  return /^\d{1,15}$/.test(word) ? Number(word) : formatExact(parseExact(word));
}
