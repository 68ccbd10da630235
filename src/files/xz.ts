// An xz file may be several streams in a row, as `cat a.xz b.xz` makes it, and xz-decompress silently stops after the
// first. So the streams are told apart here, from the end: each has a footer that locates its index, and the index
// lists the sizes of its blocks.
import { createRequire } from 'node:module';
import { InputError } from '../support/errors.js';
import type { Collector } from './collector.js';

const { XzReadableStream } = createRequire(import.meta.url)('xz-decompress') as typeof import('xz-decompress');

const HEADER_SIZE = 12;
const FOOTER_SIZE = 12;
const SHA_256 = 10;

export async function unpackXz(packed: Buffer, content: Collector): Promise<void> {
  for (const stream of splitStreams(packed)) {
    if (stream[7] === SHA_256) throw new InputError('xz files with SHA-256 checks cannot be read; unpack it first');
    const source = new ReadableStream<Uint8Array>({
      start(controller) {
        controller.enqueue(stream);
        controller.close();
      },
    });
    for await (const chunk of new XzReadableStream(source)) content.add(chunk);
  }
}

function splitStreams(packed: Buffer): Buffer[] {
  const streams: Buffer[] = [];
  for (let end = packed.length; end > 0;) {
    while (packed.readUInt32LE(end - 4) === 0) end -= 4;
    if (packed.toString('latin1', end - 2, end) !== 'YZ') throw new Error('no stream footer');
    const index = end - FOOTER_SIZE - 4 * (packed.readUInt32LE(end - 8) + 1);
    const start = index - sizeOfBlocks(packed, index) - HEADER_SIZE;
    if (!(start >= 0)) throw new Error('the index does not fit the file');
    streams.push(packed.subarray(start, end));
    end = start;
  }
  return streams.reverse();
}

function sizeOfBlocks(packed: Buffer, index: number): number {
  let at = index + 1;
  const nextNumber = (): number => {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = packed.readUInt8(at++);
      value += (byte & 127) * weight;
      if (byte < 128) return value;
    }
  };
  let size = 0;
  for (let blocks = nextNumber(); blocks > 0; blocks--) {
    size += 4 * Math.ceil(nextNumber() / 4);
    nextNumber(); // The block's unpacked size.
  }
  return size;
}
