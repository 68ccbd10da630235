import { InputError, LimitError } from '../../support/errors.js';

const MOST_MEGABYTES = 100;

/** A dropped file's text. It may be gzipped, and in UTF-8 or UTF-16. */
export async function textOf(file: File): Promise<string> {
  const [first, second] = new Uint8Array(
    await file
      .slice(0, 2)
      .arrayBuffer()
      .catch(() => unreadable(file)),
  );
  const isGzip = first === 0x1f && second === 0x8b;
  const bytes = await bytesOf(
    isGzip ? file.stream().pipeThrough(new DecompressionStream('gzip')) : file.stream(),
    file,
  );
  const isUtf16 = (mark: number, zero: number): boolean => bytes[0] === mark || bytes[zero] === 0;
  const text = new TextDecoder(isUtf16(0xff, 1) ? 'utf-16le' : isUtf16(0xfe, 0) ? 'utf-16be' : 'utf-8').decode(bytes);
  if (!/[\0-\b]/.test(text.slice(0, 1000))) return text;
  throw new InputError(`${file.name}: this is not a text file; the playground unpacks only gzip`);
}

async function bytesOf(stream: ReadableStream<Uint8Array<ArrayBuffer>>, file: File): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let length = 0; length <= MOST_MEGABYTES * 1e6; length += chunks.at(-1)!.length) {
    const { value } = await reader.read().catch(() => unreadable(file));
    if (!value) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    chunks.push(value);
  }
  await reader.cancel();
  throw new LimitError(`${file.name}: the playground reads at most ${MOST_MEGABYTES} MB; the command reads more`);
}

function unreadable({ name }: File): never {
  throw new InputError(`${name}: this cannot be read; it is a folder, or damaged`);
}
