import { createRequire } from 'node:module';
import { isOutOfMemory } from '../solver/limits.js';
import { InputError, LimitError } from '../support/errors.js';
import { keepAwake } from '../support/keep-awake.js';
import { Collector, tooLarge } from './collector.js';

/** Any file may unpack to this size. Real files grow far less than `MAX_GROWTH` times; bombs grow more. */
const ALWAYS_ALLOWED = 50e6;
const MAX_GROWTH = 200;
/** The same for content that takes far longer to read than to unpack. White space does not count. */
const COSTLY_ALLOWED = 2e5;
const MAX_PADDINGS = 1000;

export type IsCostly = (content: Buffer) => boolean;
type Unpack = (packed: Buffer, content: Collector) => void | Promise<void>;

/** Patterns are for the first bytes, read as Latin-1. A format with no `unpack` is only recognised. */
const FORMATS: { name: string; magic: string; unpack?: Unpack }[] = [
  { name: 'gzip', magic: '\x1f\x8b', unpack: unpackGzip },
  {
    name: 'xz',
    magic: '\xfd7zXZ\0',
    unpack: async (...both) => keepAwake((await import('./xz.js')).unpackXz(...both)),
  },
  { name: 'bzip2', magic: 'BZh', unpack: unpackBzip2 },
  { name: 'zip', magic: 'PK\x03\x04' },
  { name: 'zstd', magic: '\x28\xb5\x2f\xfd' },
  { name: '7z', magic: '7z\xbc\xaf' },
  { name: 'lzma', magic: '\x5d\0\0\x80' },
  { name: 'compress (.Z)', magic: '\x1f\x9d' },
];

/** Unpacks gzip, xz and bzip2, known by their first bytes. Anything else is returned as it is. */
export async function decompress(bytes: Buffer, name: string, limit: number, isCostly?: IsCostly): Promise<Buffer> {
  const head = bytes.toString('latin1', 0, 8);
  const format = FORMATS.find(({ magic }) => head.startsWith(magic));
  if (!format) return bytes;
  if (!format.unpack)
    throw new InputError(`${name}: unpack this ${format.name} file first; only gzip, xz and bzip2 are read`);

  const plausible = Math.max(ALWAYS_ALLOWED, MAX_GROWTH * bytes.length);
  const bomb = `${name}: it unpacks to over ${MAX_GROWTH} times its size; if that is intended, unpack it first`;
  const content = new Collector(Math.min(limit, plausible), () =>
    plausible < limit ? new LimitError(bomb) : tooLarge(name, limit),
  );
  try {
    await format.unpack(bytes, content);
  } catch (error) {
    if (error instanceof LimitError || isOutOfMemory(error as Error)) throw error;
    const cause = error instanceof InputError ? error.message : `the ${format.name} data is damaged or cut short`;
    throw new InputError(`${name}: ${cause}`, { cause: error });
  }
  const unpacked = content.bytes();
  const isSwollen = unpacked.length > MAX_GROWTH * bytes.length && isCostly?.(unpacked);
  if (isSwollen && hasMoreInk(unpacked, COSTLY_ALLOWED)) throw new LimitError(bomb);
  return unpacked;
}

function hasMoreInk(text: Buffer, allowed: number): boolean {
  let ink = 0;
  for (let at = 0; at < text.length && ink <= allowed; at++) if (text[at] > 32) ink++;
  return ink > allowed;
}

/** Node stops without a word at a zero byte after a member, so whatever follows the zeros has to be a member too. */
async function unpackGzip(packed: Buffer, content: Collector): Promise<void> {
  const { createGunzip } = await import('node:zlib');
  for (let at = 0, runs = 0; at < packed.length; runs++) {
    if (runs === MAX_PADDINGS) throw new InputError(`it has padding in over ${MAX_PADDINGS} places; unpack it first`);
    const gunzip = createGunzip({ chunkSize: 2 ** 18 });
    for await (const chunk of gunzip.end(packed.subarray(at))) content.add(chunk as Buffer);
    at += gunzip.bytesWritten;
    while (packed[at] === 0) at++;
  }
}

interface SeekBzip {
  decode(packed: Buffer, output: { writeByte(byte: number): void }, multistream: boolean): void;
}

function unpackBzip2(packed: Buffer, content: Collector): void {
  // seek-bzip takes a file that is cut between two blocks for a whole one.
  if (!hasBzip2Trailer(packed)) throw new Error('no end-of-stream mark');
  let chunk = new Uint8Array(2 ** 16);
  let filled = 0;
  const writeByte = (byte: number): void => {
    chunk[filled++] = byte;
    if (filled < chunk.length) return;
    content.add(chunk);
    chunk = new Uint8Array(chunk.length);
    filled = 0;
  };
  (createRequire(import.meta.url)('seek-bzip') as SeekBzip).decode(packed, { writeByte }, true);
  content.add(chunk.subarray(0, filled));
}

/** A stream ends with a 48-bit mark, a 32-bit checksum and up to 7 bits of padding. */
function hasBzip2Trailer(packed: Buffer): boolean {
  const tail = BigInt(`0x${packed.subarray(-11).toString('hex')}`);
  for (let shift = 32n; shift < 40n; shift++) if (BigInt.asUintN(48, tail >> shift) === 0x177245385090n) return true;
  return false;
}
