import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, LimitError } from '../../src/errors.js';
import { writeInstance } from '../../src/formats/instance-json.js';
import { JsonScanner } from '../../src/formats/json-scanner.js';
import { parseInstance } from '../../src/formats/parse-instance.js';
import { parseSolution } from '../../src/formats/solution-json.js';
import { fixture, ringsOf, textOf } from './support.js';

const POLYGONS = ['json', 'cgshop.json', 'geojson', 'wkt', 'line', 'graphml'].map((ending) => `yard.${ending}`);
const SOLUTION = '{"version":1,"status":"sat","dispersion":"21/2","guards":[[0,0],["7/2",2.5]],"phases":[1,2]}';
const SPLINTERS = [
  ...'{}[]()<>",:/\\#-.e \n\0é09'.split(''),
  'null',
  '1e999',
  '9'.repeat(30),
  '"1/0"',
  '&x;',
  '[]',
  '{}',
  '\\u',
];

/** The text with a few stretches replaced by splinters of syntax, or by other stretches of itself. */
function corrupted(text: string) {
  const place = fc.noBias(fc.nat(text.length));
  const stretch = fc.tuple(place, fc.nat(30)).map(([start, length]) => text.slice(start, start + length));
  const edit = fc.tuple(place, fc.nat(4), fc.oneof(fc.constantFrom('', ...SPLINTERS), stretch));
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((now, [at, cut, piece]) => now.slice(0, at) + piece + now.slice(at + cut), text));
}

/** The result, or undefined after a proper refusal. */
async function resultOf<T>(reading: Promise<T>) {
  try {
    return await reading;
  } catch (error) {
    if (!(error instanceof InputError || error instanceof LimitError)) throw error;
    expect(error.message).toMatch(/^.{10,400}$/);
    return undefined;
  }
}

test.each(POLYGONS)('a corrupted %s is refused in one line, or is still a polygon', (name) =>
  fc.assert(
    fc.asyncProperty(corrupted(fixture(name)), async (text) => {
      const instance = await resultOf(parseInstance(text));
      if (instance) expect(await parseInstance(textOf(writeInstance(instance)))).toEqual(instance);
    }),
    { numRuns: 400 },
  ),
);

// A .line file has no end mark, so one that is cut between two rings is a file too.
test.each(POLYGONS.filter((name) => name !== 'yard.line'))('every truncation of %s is refused', async (name) => {
  const text = fixture(name).trimEnd();
  for (let size = 0; size < text.length; size++)
    expect(await resultOf(parseInstance(text.slice(0, size)))).toBe(undefined);
});

test('a corrupted solution is refused in one line, or still names vertices', async () => {
  const { polygon } = await parseInstance(fixture('yard.json'));
  const vertices = ringsOf(polygon).flat();
  await fc.assert(
    fc.asyncProperty(corrupted(SOLUTION), async (text) => {
      const solution = await resultOf(parseSolution(text, polygon));
      for (const guard of solution?.guards ?? []) expect(vertices[guard]).toBeDefined();
    }),
    { numRuns: 1000 },
  );
});

test('arbitrary bytes are refused', () =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom('', '{', '<', '4\n', 'POLYGON(('), fc.uint8Array(), async (start, bytes) => {
      expect(await resultOf(parseInstance(Buffer.concat([Buffer.from(start), bytes])))).toBe(undefined);
    }),
    { numRuns: 500 },
  ));

test.each([
  ['nested lists', '['.repeat(1e6)],
  ['nested objects', '{"type":"Feature","geometry":'.repeat(1e5)],
  ['nested elements', `<graphml>${'<a>'.repeat(1e5)}`],
  ['a long number', `{"outer": [[${'1'.repeat(1e6)}, 0]]}`],
  ['a huge exponent', 'POLYGON ((1e999999999 0))'],
  ['many denominators', JSON.stringify({ outer: Array.from({ length: 1000 }, (_, i) => [`1/${i + 1}`, 0]) })],
])('%s meet a limit', (_, text) => expect(parseInstance(text)).rejects.toThrow(LimitError));

test('neither a huge count nor nested entities are expanded', async () => {
  await expect(parseInstance('99999999999999\n0 0\n')).rejects.toThrow('expected point 2 of 99999999999999');
  const entities = '<!DOCTYPE graphml [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><graphml>&b;</graphml>';
  await expect(parseInstance(entities)).rejects.toThrow('undefined entity');
});

test('the JSON scanner reads what JSON.parse reads', () => {
  const spelled = fc
    .jsonValue({ maxDepth: 3, stringUnit: 'grapheme' })
    .map((value) => JSON.stringify([value], null, 1));
  const asFloats = (value: unknown) =>
    JSON.stringify(value, (_, item) =>
      typeof item === 'number' || /^-?\d+\/\d+$/.test(typeof item === 'string' ? item : '') ? 'number' : item,
    );
  fc.assert(
    fc.property(spelled, (text) => {
      const json = new JsonScanner(new TextEncoder().encode(text));
      json.document();
      expect(asFloats(json.seek(0).value())).toBe(asFloats(JSON.parse(text)));
    }),
    { numRuns: 300 },
  );
});
