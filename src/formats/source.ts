import { InputError, placed, type Warn } from '../support/errors.js';

export interface ParseOptions {
  /** What messages call the input, such as its file name. */
  readonly name?: string;
  readonly warn?: Warn;
}

export function isSpace(byte: number): boolean {
  return byte === 32 || (byte >= 9 && byte <= 13);
}

/** Runs a parser on the input's UTF-8 bytes, and puts the input's name in front of its errors and warnings. */
export async function parseSource<T>(
  input: string | Uint8Array,
  { name, warn }: ParseOptions,
  parse: (bytes: Uint8Array, warn: Warn) => T | Promise<T>,
): Promise<T> {
  const bytes = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  const start = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  // A plain view, so that the parsers' hot loops meet one kind of array, and never a Buffer.
  const view = new Uint8Array(bytes.buffer, bytes.byteOffset + start, bytes.length - start);
  try {
    if (view.every(isSpace)) throw new InputError('the file is empty');
    return await parse(view, (message) => warn?.(name ? `${name}: ${message}` : message));
  } catch (error) {
    throw name ? placed(name, error) : error;
  }
}
