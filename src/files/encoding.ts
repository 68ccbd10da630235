import { isUtf8 } from 'node:buffer';
import { InputError } from '../support/errors.js';
import { Collector, tooLarge } from './collector.js';

const SAMPLE_BYTES = 4096;
const CHUNK_BYTES = 2 ** 24;
/** Files that people may take for a polygon, by their first bytes. */
const BINARY_FORMATS = [
  ['0000270a', 'a shapefile; a GIS can save it as GeoJSON'],
  ['53514c69', 'an SQLite database or a GeoPackage; a GIS can save it as GeoJSON'],
  ['d0cf11e0', 'an Office document; a spreadsheet can be saved as CSV'],
  ['934e554d', 'a NumPy array; numpy.savetxt can save it as text'],
  ['89504e47', 'a PNG picture'],
  ['ffd8ff', 'a JPEG picture'],
];

/** Text in UTF-8, UTF-16 or a code page, as UTF-8 with no byte-order mark. JSON in a code page is left as it is. */
export function toUtf8(bytes: Buffer, name: string, limit: number): Buffer {
  const head = bytes.toString('hex', 0, 4);
  if (head === 'fffe0000' || head === '0000feff') throw new InputError(`${name}: this is UTF-32; save it as UTF-8`);
  if (bytes.toString('latin1', 257, 262) === 'ustar' && bytes.subarray(0, 257).includes(0)) {
    throw new InputError(`${name}: unpack this tar archive first`);
  }
  const binary = BINARY_FORMATS.find(([magic]) => head.startsWith(magic));
  if (binary) throw new InputError(`${name}: this is not a text file, but ${binary[1]}`);
  const body = head.startsWith('efbbbf') ? bytes.subarray(3) : bytes;
  // Only JSON has text outside ASCII that is kept, and its reader checks that. For comments, any guess will do.
  const isJson = /^\s*[[{]/.test(body.toString('latin1', 0, SAMPLE_BYTES));
  const encoding = utf16Kind(bytes, head) ?? (isJson || isUtf8(body) ? undefined : 'latin1');
  const text = encoding ? transcode(body, encoding, new Collector(limit, () => tooLarge(name, limit))) : body;
  if (text.subarray(0, 64).includes(0)) throw new InputError(`${name}: this is not a text file`);
  return text;
}

/** With no byte-order mark, UTF-16 shows in the zero bytes of its ASCII characters, which all fall on one side. */
function utf16Kind(bytes: Buffer, head: string): string | undefined {
  if (head.startsWith('fffe')) return 'utf-16le';
  if (head.startsWith('feff')) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let at = 0; at < sample.length; at++) if (sample[at] === 0) zeros[at & 1]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= Math.max(sample.length / 50, 4 * Math.min(even, odd))) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function transcode(bytes: Buffer, encoding: string, content: Collector): Buffer {
  const decoder = new TextDecoder(encoding);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    const stream = at + CHUNK_BYTES < bytes.length;
    content.add(Buffer.from(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream })));
  }
  return content.bytes();
}
