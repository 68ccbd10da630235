const [LINE_FEED, RETURN, PLUS, HYPHEN, ZERO, MINUS_SIGN] = [10, 13, 43, 45, 48, 0x2212];

/** Unicode's spaces, a byte-order mark wherever files were joined, and the end mark of DOS. */
const isBlank = (code: number): boolean =>
  code === 32 || code === 0x1a || ((code < 32 || code > 127) && /\s/.test(String.fromCharCode(code)));

const isLineEnd = (code: number): boolean => code === LINE_FEED || code === RETURN;

/** A cursor over the words of a text. It makes a string only when asked, since most words are numbers. */
export class Words {
  /** The line of the current word, from 1. */
  line = 1;
  private start = 0;
  private end = 0;

  constructor(private readonly text: string) {}

  /** Moves to the next word, and tells whether there is one. */
  next(): boolean {
    while (!this.nextOnLine()) {
      if (this.end >= this.text.length) return false;
      this.end += this.text.startsWith('\r\n', this.end) ? 2 : 1;
      this.line++;
    }
    return true;
  }

  nextOnLine(): boolean {
    const { text } = this;
    let at = this.end;
    while (at < text.length && !isLineEnd(text.charCodeAt(at)) && isBlank(text.charCodeAt(at))) at++;
    this.start = at;
    while (at < text.length && !isLineEnd(text.charCodeAt(at)) && !isBlank(text.charCodeAt(at))) at++;
    this.end = at;
    return this.end > this.start;
  }

  skipLine(): void {
    while (this.end < this.text.length && !isLineEnd(this.text.charCodeAt(this.end))) this.end++;
  }

  /** Where the current word starts in the text. */
  position(): number {
    return this.start;
  }

  /** From the current word to the end of its line, cut short if that is very far. */
  restOfLine(): string {
    let end = this.end;
    while (end < this.text.length && !isLineEnd(this.text.charCodeAt(end))) end++;
    return this.text.slice(this.start, Math.min(end, this.start + 1000));
  }

  /** The current word, cut short if it is too long for a message. */
  word(): string {
    const cut = Math.min(this.end, this.start + 30);
    return this.text.slice(this.start, cut) + (cut < this.end ? '…' : '');
  }

  /** The current word as an integer, or NaN. */
  integer(): number {
    const first = this.text.charCodeAt(this.start);
    const negative = first === HYPHEN || first === MINUS_SIGN;
    let at = negative || first === PLUS ? this.start + 1 : this.start;
    let value = at < this.end ? 0 : NaN;
    for (; at < this.end; at++) {
      const digit = this.text.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) return NaN;
      value = 10 * value + digit;
    }
    if (!negative) return value;
    return value === 0 ? NaN : -value;
  }
}
