import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { InputError } from '../support/errors.js';
import { Collector, tooLarge } from './collector.js';
import { decompress, type IsCostly } from './decompress.js';
import { toUtf8 } from './encoding.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied',
};

let standardInputRead = false;

/** What messages call the input. */
export function inputName(path: string): string {
  return path === '-' ? 'standard input' : path;
}

/** The error to report if the system refused to read the file called `name`. Any other error stays as it is. */
export function cannotRead(name: string, error: unknown): unknown {
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) return error;
  return new InputError(`cannot read ${name}: ${CAUSES[String(error.code)] ?? error.message}`);
}

/** The content of a file or of standard input, unpacked if it is compressed. */
export async function readBytes(path: string, limit: number, isCostly?: IsCostly): Promise<Buffer> {
  const name = inputName(path);
  if (path === '') throw new InputError('the name of the input file is empty');
  let bytes: Buffer;
  try {
    bytes = path === '-' ? await readStandardInput(limit) : readFile(path, limit);
  } catch (error) {
    throw cannotRead(name, error);
  }
  return decompress(bytes, name, limit, isCostly);
}

async function readStandardInput(limit: number): Promise<Buffer> {
  if (standardInputRead) throw new InputError('only one input can be - (standard input)');
  standardInputRead = true;
  const content = new Collector(limit, () => tooLarge(inputName('-'), limit));
  for await (const chunk of process.stdin) content.add(chunk as Buffer);
  return content.bytes();
}

function readFile(path: string, limit: number): Buffer {
  const file = openSync(path, 'r');
  try {
    const status = fstatSync(file);
    if (status.isFile() && status.size > limit) throw tooLarge(path, limit);
    if (status.isFile() && status.size > 0) return readUpTo(file, status.size);
    // A pipe or a device does not know its size.
    const content = new Collector(limit, () => tooLarge(path, limit));
    for (let chunk; (chunk = readUpTo(file, 2 ** 20)).length > 0;) content.add(chunk);
    return content.bytes();
  } finally {
    closeSync(file);
  }
}

/** Node's own readFile stops at 2 GB. */
function readUpTo(file: number, size: number): Buffer {
  const bytes = Buffer.allocUnsafe(size);
  let filled = 0;
  for (let got = 1; got > 0 && filled < size; filled += got) {
    got = readSync(file, bytes.subarray(filled, filled + 2 ** 30));
  }
  return bytes.subarray(0, filled);
}

/** Text in any usual encoding, as UTF-8. */
export async function readUtf8(path: string, limit: number, isCostly?: IsCostly): Promise<Buffer> {
  return toUtf8(await readBytes(path, limit, isCostly), inputName(path), limit);
}
