// The words of a DRAT or LRAT file. In text they are numbers and the letter `d`. In binary a step starts with the byte
// `a` or `d`, and a number n is 2|n|, plus 1 if it is negative, in groups of seven bits, lowest first. Between the steps
// of either, there may be remarks: a solver's `c` and `s` lines, and PicoSAT's header `%RUPD32`.
import { InputError } from '../../support/errors.js';
import { ADD, DELETE, LEGEND, type Action, type Proof, type ProofLists } from './proof.js';

/** What a number stands for, and how large it may be. */
export interface Kind {
  readonly name: string;
  readonly most: number;
}

export const LITERAL: Kind = { name: 'literal', most: 2 ** 26 };
export const CLAUSE_NUMBER: Kind = { name: 'clause number', most: 2 ** 29 };

const [NEWLINE, SPACE, MINUS, ZERO, A, C, D, S, PERCENT] = new TextEncoder().encode('\n -0acds%');
const CUT_OFF = 'the proof ends in the middle of a clause';

const startsRemark = (bytes: Uint8Array, at: number): boolean =>
  bytes[at] === C || bytes[at] === PERCENT || (bytes[at] === S && bytes[at + 1] === SPACE);

function afterRemarks(bytes: Uint8Array, start: number): number {
  let at = start;
  while (startsRemark(bytes, at)) at = bytes.indexOf(NEWLINE, at) + 1 || bytes.length;
  return at;
}

/** Only the binary form has zero bytes, but so has text in UTF-16, where a space follows the letter `d`. */
export function isBinaryProof(bytes: Uint8Array): boolean {
  const [first, second, third] = bytes.subarray(afterRemarks(bytes, 0));
  return (first === A || (first === D && (second !== 0 || third > SPACE))) && bytes.includes(0);
}

export abstract class ProofReader {
  protected at = 0;

  /** `name` is for messages. */
  constructor(
    protected readonly bytes: Uint8Array,
    protected readonly name: string,
  ) {}

  abstract hasMore(): boolean;
  abstract action(): Action;
  abstract number(kind: Kind): number;
  abstract fault(cause: string): InputError;

  /** Reads numbers up to a 0 into a list, and closes it. */
  finishList(kind: Kind, list: ProofLists): void {
    for (let number = this.number(kind); number !== 0; number = this.number(kind)) list.push(number);
    list.close();
  }
}

export class TextReader extends ProofReader {
  private line = 1;

  hasMore(): boolean {
    const { bytes } = this;
    for (; this.at < bytes.length; this.at++) {
      if (startsRemark(bytes, this.at)) this.skipLine();
      if (bytes[this.at] > SPACE) return true;
      if (bytes[this.at] === NEWLINE) this.line++;
    }
    return false;
  }

  action(): Action {
    return this.takes('d') ? DELETE : ADD;
  }

  /** Reads the next word if it is this letter. */
  takes(letter: string): boolean {
    const isNext = this.hasMore() && this.bytes[this.at] === letter.charCodeAt(0) && !(this.bytes[this.at + 1] > SPACE);
    if (isNext) this.at++;
    return isNext;
  }

  skipLine(): void {
    while (this.at < this.bytes.length && this.bytes[this.at] !== NEWLINE) this.at++;
  }

  number({ name, most }: Kind): number {
    if (!this.hasMore()) throw this.fault(CUT_OFF);
    const { bytes, at: start } = this;
    const negative = bytes[start] === MINUS && bytes[start + 1] > SPACE;
    let size = 0;
    let end = negative ? start + 1 : start;
    for (; end < bytes.length && bytes[end] > SPACE; end++) {
      const digit = bytes[end] - ZERO;
      size = digit < 0 || digit > 9 ? Infinity : 10 * size + digit;
    }
    this.at = end;
    if (size <= most) return negative ? -size : size;
    const word = JSON.stringify(new TextDecoder().decode(bytes.subarray(start, Math.min(end, start + 20))));
    throw this.fault(`expected a ${name} up to ${most} in size, but found ${word}`);
  }

  fault(cause: string): InputError {
    return new InputError(`${this.name}:${this.line}: ${cause}`);
  }
}

export class BinaryReader extends ProofReader {
  hasMore(): boolean {
    // drat-trim may close a list of deletions that it has not opened.
    while (this.bytes[this.at] === 0) this.at++;
    this.at = afterRemarks(this.bytes, this.at);
    return this.at < this.bytes.length;
  }

  action(): Action {
    const byte = this.bytes[this.at];
    if (byte !== A && byte !== D) throw this.fault('expected "a" or "d" to start a step of a binary proof');
    this.at++;
    return byte === D ? DELETE : ADD;
  }

  number({ name, most }: Kind): number {
    for (let code = 0, weight = 1; this.at < this.bytes.length; weight *= 128) {
      const byte = this.bytes[this.at];
      code += (byte & 127) * weight;
      if (code > 2 * most + 1 || weight > 2 * most) throw this.fault(`a ${name} is above ${most} in size`);
      this.at++;
      if (byte >= 128) continue;
      if (code === 1) throw this.fault(`there is no ${name} -0`);
      return code & 1 ? -(code >> 1) : code >> 1;
    }
    throw this.fault(CUT_OFF);
  }

  fault(cause: string): InputError {
    return new InputError(`${this.name}: byte ${this.at}: ${cause}`);
  }
}

export const readerOf = (bytes: Uint8Array, name: string): ProofReader =>
  isBinaryProof(bytes) ? new BinaryReader(bytes, name) : new TextReader(bytes, name);

/** The comments before the first step, from the one on that starts a legend. */
export function legendIn(bytes: Uint8Array): Pick<Proof, 'legend'> {
  const decoder = new TextDecoder();
  const comments = [];
  for (let start = 0; bytes[start] === C || bytes[start] <= SPACE;) {
    const end = bytes.indexOf(NEWLINE, start) + 1 || bytes.length;
    const line = decoder.decode(bytes.subarray(start, end)).trim();
    if (line.startsWith('c')) comments.push(line.slice(1).trim());
    else if (line) break;
    start = end;
  }
  const first = comments.findIndex((comment) => comment.startsWith(`${LEGEND}:`));
  return first < 0 ? {} : { legend: comments.slice(first) };
}
