import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { InputError, LimitError } from '../../src/support/errors.js';
import { readFormula, readInstance } from '../../src/files/read.js';
import { readText } from '../support/read-text.js';
import { storedPath } from '../formats/support.js';
import { scratch } from '../support/cli.js';

const CLAUSE = 'p cnf 2 1\n1 -2 0\n';
const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const PACKED = { gzip: gzipSync(CLAUSE), xz: fixture('clause.xz'), bzip2: fixture('clause.bz2') };

function saved(content: string | Uint8Array) {
  const path = join(scratch(), 'input');
  writeFileSync(path, content);
  return path;
}

describe('encodings', () => {
  const text = `c Sándor\r\n${CLAUSE}`;
  const utf16 = (content: string) => Buffer.from(content, 'utf16le');
  test.each(
    Object.entries({
      'UTF-8': Buffer.from(text),
      'UTF-8 with a mark': Buffer.from(`\ufeff${text}`),
      'UTF-16LE': utf16(text),
      'UTF-16LE with a mark': utf16(`\ufeff${text}`),
      'UTF-16BE': utf16(text).swap16(),
      'UTF-16BE with a mark': utf16(`\ufeff${text}`).swap16(),
      'Latin-1': Buffer.from(text, 'latin1'),
      'gzipped UTF-16': gzipSync(utf16(`\ufeff${text}`)),
    }),
  )('%s', async (_, bytes) => {
    expect(await readText(saved(bytes))).toBe(text);
    expect(await readFormula(saved(bytes))).toEqual({ variables: 2, clauses: [[1, -2]] });
  });

  test('UTF-16 with no mark may start with a long comment outside ASCII', async () => {
    const content = `c ${'一个公式'.repeat(10)}\n${CLAUSE.repeat(4)}`;
    expect(await readText(saved(utf16(content)))).toBe(content);
  });

  test('in JSON, a code page does no harm in text that is ignored, and is refused in text that is kept', async () => {
    const text = readFileSync(storedPath('polyomino.json'), 'utf8');
    const read = (content: string) => readInstance(saved(Buffer.from(content, 'latin1')));
    expect(await read(text.replace('{', '{"comment": "Sándor",'))).toEqual(await read(text));
    // The last is 表 in Shift JIS, whose second byte is a backslash.
    for (const name of ['é', 'Sándor', '\x95\\']) {
      const refusal = read(text.replace(/"name": ".*"/, `"name": "${name}"`));
      await expect(refusal).rejects.toThrow(
        /line \d+, column 17: this text is in a legacy encoding; save the file as UTF-8$/,
      );
    }
  });

  test('an empty file is empty text', async () => expect(await readText(saved(''))).toBe(''));
});

describe.each(Object.entries(PACKED))('%s', (format, packed) => {
  test('is known by its content', async () => expect(await readText(saved(packed))).toBe(CLAUSE));

  test('streams in a row are all read', async () => {
    expect(await readText(saved(Buffer.concat([packed, packed, packed])))).toBe(CLAUSE.repeat(3));
  });

  test('no stream is lost after padding, or after damage to the next one', async () => {
    const damaged = [0, 1, 2].flatMap((at) => [0, 0x55].map((byte) => packed.with(at, byte)));
    for (const rest of [[Buffer.alloc(4), packed], [Buffer.alloc(3), packed], ...damaged.map((each) => [each])]) {
      const result = await readText(saved(Buffer.concat([packed, ...rest]))).catch((error) => error);
      if (result !== CLAUSE.repeat(2)) expect(result.message).toContain('is damaged or cut short');
    }
    await expect(readText(saved(Buffer.concat([packed, Buffer.from('\0\0\0\0rest')])))).rejects.toThrow('damaged');
  });

  test('every truncation is refused', async () => {
    const path = saved(packed);
    for (let size = packed.length - 1; size >= 6; size--) {
      truncateSync(path, size);
      await expect(readText(path)).rejects.toThrow(`${path}: the ${format} data is damaged or cut short`);
    }
  });

  test('a damaged byte never gives other text', async () => {
    const path = saved('');
    for (let at = 6; at < packed.length; at++) {
      writeFileSync(path, packed.with(at, packed[at] ^ 0x10));
      const result = await readText(path).catch((error) => error);
      if (result !== CLAUSE) expect(result).toBeInstanceOf(InputError);
    }
  });
});

test('xz at its highest setting, and with padding between streams', async () => {
  const streams = [fixture('largest-dictionary.xz'), Buffer.alloc(8), PACKED.xz, Buffer.alloc(4)];
  expect(await readText(saved(Buffer.concat(streams)))).toBe(CLAUSE.repeat(2));
});

test.each(['dictionary-128mib.xz', 'blocks.xz'])(
  '%s is read, although it asks for a 128 MiB dictionary',
  async (name) => {
    expect(await readText(saved(fixture(name)))).toBe(CLAUSE);
  },
);

test.each([
  ['x86.xz', 'a filter for machine code'],
  ['delta.xz', 'the delta filter'],
])('%s is not called damaged', async (name, cause) => {
  await expect(readText(saved(fixture(name)))).rejects.toThrow(`cannot be read, as it uses ${cause}; unpack it first`);
});

test.each([
  ['gzip', () => gzipSync(Buffer.alloc(1e7, ' '))],
  ['xz', () => fixture('spaces-10mb.xz')],
  ['bzip2', () => fixture('spaces-10mb.bz2')],
])('a %s bomb is stopped', async (_, tenMegabytes) => {
  const error = await readInstance(saved(Buffer.concat(Array(15).fill(tenMegabytes())))).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(LimitError);
  expect(error.message).toContain('unpacks to over 200 times its size');
});

test('a polygon that swells is refused, unless it is a map or only has much white space', async () => {
  const packed = (text: string) => readInstance(saved(gzipSync(text)));
  await expect(packed(`<svg>${'<g/>'.repeat(3e5)}</svg>`)).rejects.toThrow('unpacks to over 200 times its size');
  const map = `type octile\nheight 1100\nwidth 1000\nmap\n${`${'.'.repeat(1000)}\n`.repeat(1100)}`;
  for (const text of [map, `[[0,0],[1,0],[1,1],[0,1]${' '.repeat(2e6)}]`])
    expect((await packed(text)).polygon.xs).toHaveLength(4);
});

test('a file past the size limit is refused unread', async () => {
  const path = saved('');
  truncateSync(path, 5e9);
  await expect(readText(path)).rejects.toEqual(
    new LimitError(`${path}: the content is larger than the limit of 500 MB`),
  );
  await expect(readInstance(path)).rejects.toThrow('limit of 4 GB');
});

test('what cannot be read is named', async () => {
  const folder = scratch();
  await expect(readText(folder)).rejects.toEqual(new InputError(`cannot read ${folder}: it is a folder, not a file`));
  await expect(readText(join(folder, 'a.cnf'))).rejects.toThrow('a.cnf: there is no such file');
  await expect(readText(saved('PK\x03\x04'))).rejects.toThrow('unpack this zip file first');
  await expect(readText(saved(fixture('sha256.xz')))).rejects.toThrow('SHA-256');
  await expect(readText(saved(Buffer.alloc(100)))).rejects.toThrow('not a text file');
  await expect(readText(saved(Buffer.from('fffe000063000000', 'hex')))).rejects.toThrow('UTF-32');
  await expect(readText(saved(gzipSync(`${'a.cnf'.padEnd(257, '\0')}ustar`)))).rejects.toThrow('tar archive');
});
