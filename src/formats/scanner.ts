import { InputError, placed } from '../support/errors.js';
import type { GridNumbers } from '../geometry/grid-numbers.js';
import { quote } from '../support/quote.js';
import { isSpace } from './source.js';

export const code = (character: string): number => character.charCodeAt(0);

const [LINE_FEED, RETURN, SPACE, TAB, HASH, SLASH] = Array.from('\n\r \t#/', code);
const ENDS_WORD = new Uint8Array(256);
for (const character of ' \t\r\n\f\v,:;#"()[]{}') ENDS_WORD[code(character)] = 1;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

const isLineEnd = (byte: number | undefined): boolean => byte === undefined || byte === LINE_FEED || byte === RETURN;

/** A position in UTF-8 text. The text stays in bytes, as it may be longer than the longest string. */
export class Scanner {
  at = 0;

  constructor(readonly bytes: Uint8Array) {}

  /** Skips white space and gives the next byte, or -1 at the end. */
  peek(): number {
    const { bytes } = this;
    for (let at = this.at; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte > 32 || !isSpace(byte)) {
        this.at = at;
        return byte;
      }
    }
    this.at = bytes.length;
    return -1;
  }

  /** Moves to the first byte from `at` on that is no white space. */
  seek(at: number): this {
    this.at = at;
    this.peek();
    return this;
  }

  /** Steps over the next byte if it is this one. */
  take(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  /** Skips white space and comments, which run from `#` or `//` to the end of the line. Tells whether anything follows. */
  skipComments(): boolean {
    while (this.peek() >= 0 && this.atLineEnd()) this.skipLine();
    return this.peek() >= 0;
  }

  /** Skips spaces, and tells whether the line has nothing more than a comment. */
  atLineEnd(): boolean {
    const { bytes } = this;
    while (bytes[this.at] === SPACE || bytes[this.at] === TAB) this.at++;
    const byte = bytes.at(this.at);
    return isLineEnd(byte) || byte === HASH || (byte === SLASH && bytes[this.at + 1] === SLASH);
  }

  skipLine(): void {
    while (!isLineEnd(this.bytes.at(this.at))) this.at++;
  }

  /** Reads a whole number from 0 up, after any comments. */
  count(what: string): number {
    this.skipComments();
    const word = this.peekWord();
    if (!/^\+?\d{1,15}(\.0*)?$/.test(word)) throw this.expected(what);
    this.at = this.wordEnd();
    return Number(word);
  }

  /** All of the text, with a line feed for each line end. */
  whole(): string {
    return this.text(0, this.bytes.length).replaceAll(/\r\n?/g, '\n');
  }

  /** Where the run of bytes that are neither space nor punctuation ends. */
  wordEnd(): number {
    const { bytes } = this;
    let end = this.at;
    while (end < bytes.length && !ENDS_WORD[bytes[end]]) end++;
    return end;
  }

  /** The next word, cut off if it is absurdly long. */
  peekWord(): string {
    this.peek();
    return this.text(this.at, Math.min(this.wordEnd(), this.at + 1000));
  }

  text(start: number, end: number): string {
    return decoder.decode(this.bytes.subarray(start, end));
  }

  /** Reads the next word as an exact number. */
  pushWord(numbers: GridNumbers): void {
    this.peek();
    const end = this.wordEnd();
    if (end === this.at) throw this.expected('a number');
    this.pushSpelled(numbers, this.at, end);
    this.at = end;
  }

  protected pushSpelled(numbers: GridNumbers, start: number, end: number): void {
    try {
      numbers.pushSpelled(this.bytes, start, end);
    } catch (error) {
      throw placed(this.place(), error);
    }
  }

  expected(what: string): InputError {
    if (this.peek() < 0) return this.error(`expected ${what}, but the file ends`);
    const ahead = this.text(this.at, this.at + 100);
    if (ahead.startsWith('```')) return this.error('remove the Markdown code fence (```) around the content');
    const quoted = /^"([^"]*)/.exec(ahead);
    const found = quoted ? `the text ${quote(quoted[1])}` : quote(this.peekWord() || this.text(this.at, this.at + 1));
    return this.error(`expected ${what}, but found ${found}`);
  }

  error(message: string): InputError {
    return new InputError(`${this.place()}: ${message}`);
  }

  place(): string {
    const { bytes } = this;
    let line = 1;
    let column = 1;
    for (let at = 0; at < this.at; at++) {
      if (bytes[at] === LINE_FEED || (bytes[at] === RETURN && bytes[at + 1] !== LINE_FEED)) {
        line++;
        column = 1;
      } else if ((bytes[at] & 0xc0) !== 0x80) {
        column++;
      }
    }
    return `line ${line}, column ${column}`;
  }
}
