// xz-decompress reads what `xz` writes at its presets, stops silently after one stream, and has one error for all that
// it cannot read. So the layout of the file is read here first, from the end, where a footer locates the index:
//
//     stream                                                      stream …  (as `cat a.xz b.xz` makes it)
//     header | block | block | … | index: the blocks' sizes | footer
//              └ its header lists its filters; the last is LZMA2, with the size of its dictionary
import { createRequire } from 'node:module';
import { crc32 } from 'node:zlib';
import { InputError, LimitError } from '../support/errors.js';
import type { Collector } from './collector.js';

const { XzReadableStream } = createRequire(import.meta.url)('xz-decompress') as typeof import('xz-decompress');

const HEADER_SIZE = 12;
const FOOTER_SIZE = 12;
const CHECK_TYPE_AT = 7;
const SHA_256 = 10;
const LZMA2 = 0x21;
const DELTA = 0x03;
/** The largest dictionary that the decoder takes, and how a block's header writes that size. */
const MAX_DICTIONARY = { bytes: 2 ** 26, code: 28 };

interface Stream {
  readonly bytes: Buffer;
  readonly blocks: readonly Block[];
}

interface Block {
  /** Within its stream. */
  readonly start: number;
  readonly unpackedSize: number;
}

export async function unpackXz(packed: Buffer, content: Collector): Promise<void> {
  for (const { bytes, blocks } of splitStreams(packed)) {
    if (bytes[CHECK_TYPE_AT] === SHA_256) throw unreadable('has SHA-256 checks');
    let mayReachTooFar = false;
    for (const block of blocks) {
      if (capDictionary(bytes.subarray(block.start))) mayReachTooFar ||= block.unpackedSize > MAX_DICTIONARY.bytes;
    }
    try {
      for await (const chunk of new XzReadableStream(streamOf(bytes))) content.add(chunk);
    } catch (error) {
      if (error instanceof LimitError || !mayReachTooFar) throw error;
      throw unreadable('needs a dictionary of more than 64 MiB, or is damaged');
    }
  }
}

function unreadable(cause: string): InputError {
  return new InputError(`this xz file cannot be read, as it ${cause}; unpack it first, with "xz -d"`);
}

/**
 * Refuses a block with filters, and lowers in place a dictionary size that the decoder would refuse. That size only
 * bounds how far back the data may refer, and the decoder fails if it does refer further. True if it was lowered.
 */
function capDictionary(block: Buffer): boolean {
  const header = block.subarray(0, 4 * block.readUInt8(0));
  if (crc32(header) !== block.readUInt32LE(header.length)) throw new Error('a damaged block header');
  const numbers = new Numbers(header, 2);
  for (const hasSize of [header[1] & 0x40, header[1] & 0x80]) if (hasSize) numbers.next();
  const filter = numbers.next();
  if (filter !== LZMA2) throw unreadable(`uses ${filter === DELTA ? 'the delta filter' : 'a filter for machine code'}`);
  numbers.next(); // The size of LZMA2's properties, which are one byte.
  if (header[numbers.at] <= MAX_DICTIONARY.code) return false;
  header[numbers.at] = MAX_DICTIONARY.code;
  block.writeUInt32LE(crc32(header), header.length);
  return true;
}

function splitStreams(packed: Buffer): Stream[] {
  const streams: Stream[] = [];
  for (let end = packed.length; end > 0;) {
    while (packed.readUInt32LE(end - 4) === 0) end -= 4;
    if (packed.toString('latin1', end - 2, end) !== 'YZ') throw new Error('no stream footer');
    const index = end - FOOTER_SIZE - 4 * (packed.readUInt32LE(end - 8) + 1);
    const numbers = new Numbers(packed, index + 1);
    const blocks: Block[] = [];
    let size = HEADER_SIZE;
    for (let left = numbers.next(); left > 0; left--) {
      const packedSize = numbers.next();
      blocks.push({ start: size, unpackedSize: numbers.next() });
      size += 4 * Math.ceil(packedSize / 4);
    }
    if (!(size <= index)) throw new Error('the index does not fit the file');
    streams.push({ bytes: packed.subarray(index - size, end), blocks });
    end = index - size;
  }
  return streams.reverse();
}

/** Reads xz's numbers, which have seven bits to a byte, the lowest first. */
class Numbers {
  constructor(
    private readonly bytes: Buffer,
    public at: number,
  ) {}

  next(): number {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = this.bytes.readUInt8(this.at++);
      value += (byte & 127) * weight;
      if (byte < 128) return value;
    }
  }
}

function streamOf(bytes: Buffer): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start(controller) {
      controller.enqueue(bytes);
      controller.close();
    },
  });
}
