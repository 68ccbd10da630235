// Nearly all of a large instance is rows of numbers. They are spelled into bytes, and become a string only in blocks:
// a string for each number costs several times as much, most of it in the garbage collector.
import { gcd } from '../../geometry/exact.js';
import { code } from '../scanner.js';

const BLOCK_BYTES = 2 ** 16;
/** Room for the row that crosses the end of a block. */
const SPARE_BYTES = 1024;
const [COMMA, MINUS, QUOTE, SLASH, ZERO, OPEN, CLOSE] = Array.from(',-"/0[]', code);
const decoder = new TextDecoder();

/** Writes JSON lists of short rows such as `[3,"7/2"]`, laid out as `jsonList` does it. */
export class RowWriter {
  private readonly bytes = new Uint8Array(BLOCK_BYTES + SPARE_BYTES);
  private at = 0;

  constructor(private readonly scale: number) {}

  /** `fill` adds the numbers of one row, with `integer` and `length`. */
  *list(count: number, perLine: number, indent: string, fill: (row: number) => unknown): Generator<string> {
    const wraps = count > perLine;
    const newLine = `\n${indent}  `;
    this.put(OPEN);
    for (let row = 0; row < count; row++) {
      if (row > 0) this.put(COMMA);
      if (wraps && row % perLine === 0) this.ascii(newLine);
      this.put(OPEN);
      fill(row);
      this.bytes[this.at - 1] = CLOSE; // In place of the last comma.
      if (this.at >= BLOCK_BYTES) yield this.flush();
    }
    if (wraps) this.ascii(`\n${indent}`);
    this.put(CLOSE);
    yield this.flush();
  }

  integer(value: number): this {
    this.digits(value);
    this.put(COMMA);
    return this;
  }

  /** A number of grid steps, as an integer or a reduced `"p/q"`. */
  length(steps: number): this {
    // The quotient of two numbers up to 2^50 rounds to an integer only if it is one.
    const units = steps / this.scale;
    if (Number.isInteger(units)) return this.integer(units);
    const divisor = gcd(this.scale, Math.abs(steps - Math.trunc(units) * this.scale));
    this.put(QUOTE);
    this.digits(steps / divisor);
    this.put(SLASH);
    this.digits(this.scale / divisor);
    this.put(QUOTE);
    this.put(COMMA);
    return this;
  }

  private digits(value: number): void {
    if (value < 0) this.put(MINUS);
    if (Math.abs(value) >= 2 ** 31) return this.ascii(`${Math.abs(value)}`);
    let rest = Math.abs(value) | 0;
    let end = this.at + 1;
    for (let power = 10; power <= rest; power *= 10) end++;
    for (let at = end - 1; at >= this.at; at--, rest = (rest / 10) | 0) this.bytes[at] = ZERO + (rest % 10);
    this.at = end;
  }

  private ascii(text: string): void {
    for (let i = 0; i < text.length; i++) this.put(text.charCodeAt(i));
  }

  private put(byte: number): void {
    this.bytes[this.at++] = byte;
  }

  private flush(): string {
    const text = decoder.decode(this.bytes.subarray(0, this.at));
    this.at = 0;
    return text;
  }
}
