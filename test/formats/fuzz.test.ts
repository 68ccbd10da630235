import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { certifyLibrary } from '../../src/certify/certified-library.js';
import { InputError, LimitError } from '../../src/support/errors.js';
import { parseGadget } from '../../src/formats/json/gadget.js';
import { writeInstance } from '../../src/formats/json/instance-writer.js';
import { JsonScanner } from '../../src/formats/json/scanner.js';
import { parseInstance } from '../../src/formats/polygon/parse-instance.js';
import { parseSolution } from '../../src/formats/solution/parse-solution.js';
import { carryForward } from '../../src/formula/formula-map.js';
import { isCompiled, type Instance } from '../../src/reduction/instance.js';
import { assignmentForGuards, guardsForAssignment } from '../../src/reduction/solution-maps.js';
import { renderSvg } from '../../src/render/writers/svg.js';
import { fixture, ringsOf, textOf } from './support.js';

const POLYGONS = ['json', 'cgshop.json', 'geojson', 'wkt', 'line', 'graphml'].map((ending) => `yard.${ending}`);
const SAVED = readdirSync(new URL('fixtures/inputs', import.meta.url)).filter((name) => !/\.(cnf|tsv)$/.test(name));
const GADGETS = ['variable', 'banning'].map((name) => `version-1/${name}.gadget.json`);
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

/** The text with a few of its numbers changed, from `start` on. That keeps the syntax, and so reaches later checks. */
function renumbered(text: string, start = 0) {
  const numbers = [...text.matchAll(/-?\d+/g)].filter(({ index }) => index >= start);
  const value = fc.oneof(fc.integer({ min: -2, max: 12 }), fc.constantFrom(99, 1e6, 2 ** 32, 2 ** 50, 0.5));
  const edit = fc.tuple(fc.noBias(fc.constantFrom(...numbers)), value);
  return fc
    .uniqueArray(edit, { minLength: 1, maxLength: 2, selector: ([{ index }]) => index })
    .map((edits) =>
      edits
        .toSorted(([a], [b]) => b.index - a.index)
        .reduce((now, [old, number]) => now.slice(0, old.index) + number + now.slice(old.index + old[0].length), text),
    );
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

/** Written and read again, an instance is the same but for how its file spelled the numbers. */
async function expectSound(instance: Instance) {
  const { decimal: _, roundedTo: __, ...polygon } = instance.polygon;
  expect(await parseInstance(textOf(writeInstance(instance)), { round: 'none' })).toEqual({ ...instance, polygon });
}

test.each(SAVED)('a corrupted %s is refused in one line, or is still a polygon', async (name) => {
  const text = fixture(`inputs/${name}`);
  const options = { part: 'largest', floor: name === 'polyomino.txt' ? '#' : undefined } as const;
  const outcomes = new Set();
  const edits = /\d/.test(text) ? fc.oneof(corrupted(text), renumbered(text)) : corrupted(text);
  await fc.assert(
    fc.asyncProperty(edits, async (corrupt) => {
      const instance = await resultOf(parseInstance(corrupt, options));
      outcomes.add(instance !== undefined);
      if (instance) await expectSound(instance);
    }),
    { numRuns: 200, examples: [[text], [text.slice(0, 9).replace('#', '<')]] },
  );
  expect(outcomes).toEqual(new Set([true, false]));
});

test.each(POLYGONS)('a corrupted %s is refused in one line, or is still a polygon', (name) =>
  fc.assert(
    fc.asyncProperty(corrupted(fixture(name)), async (text) => {
      const instance = await resultOf(parseInstance(text));
      if (instance) await expectSound(instance);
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

test('a corrupted provenance is refused in one line, or carries solutions and is drawn', async () => {
  const text = fixture('version-1/polyomino.json');
  const outcomes = new Set();
  const use = async (corrupt: string) => {
    const instance = await parseInstance(corrupt);
    if (!isCompiled(instance)) return;
    const { map, source } = instance.provenance;
    const guards = guardsForAssignment(instance, carryForward(map, Array(source.variables).fill(true)));
    expect(assignmentForGuards(instance, guards).map((value) => typeof value)).toEqual(Array(4).fill('boolean'));
    expect(renderSvg(instance, { stage: 'all' })).not.toMatch(/NaN|undefined|Infinity/);
    return true;
  };
  await fc.assert(
    fc.asyncProperty(fc.oneof(corrupted(text), renumbered(text, text.indexOf('"provenance"'))), async (corrupt) => {
      outcomes.add(await resultOf(use(corrupt)));
    }),
    { numRuns: 200 },
  );
  expect(outcomes).toEqual(new Set([true, undefined]));
});

test.each(GADGETS)('a corrupted %s is refused in one line, or gets a verdict', async (name) => {
  const text = fixture(name);
  const outcomes = new Set();
  const certified = async (corrupt: string) => {
    const gadget = await parseGadget(corrupt);
    const { gadgets } = await certifyLibrary({ gadgets: [gadget] });
    return gadgets.some(({ file }) => file.name === gadget.name);
  };
  await fc.assert(
    fc.asyncProperty(fc.oneof(corrupted(text), renumbered(text, text.indexOf('"rooms"'))), async (corrupt) => {
      outcomes.add(await resultOf(certified(corrupt)));
    }),
    { numRuns: 80 },
  );
  expect(outcomes).toEqual(new Set([true, undefined]));
});

test.each(GADGETS)('every truncation of %s is refused', async (name) => {
  const bytes = Buffer.from(fixture(name).trimEnd());
  for (const size of bytes.keys()) expect(await resultOf(parseGadget(bytes.subarray(0, size)))).toBe(undefined);
});

test('arbitrary bytes are refused', () =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom('', '{', '<', '4\n', 'POLYGON(('), fc.uint8Array(), async (start, bytes) => {
      const input = Buffer.concat([Buffer.from(start), bytes]);
      expect(await resultOf(parseInstance(input))).toBe(undefined);
      expect(await resultOf(parseGadget(input))).toBe(undefined);
    }),
    { numRuns: 500 },
  ));

test.each([
  ['nested lists', '['.repeat(1e6)],
  ['nested objects', '{"type":"Feature","geometry":'.repeat(1e5)],
  ['nested elements', `<graphml>${'<a>'.repeat(1e5)}`],
  ['nested collections', 'GEOMETRYCOLLECTION ('.repeat(1e3)],
  ['a copy of itself', '<svg><g id="a"><use href="#a"/></g></svg>'],
  ['many transforms', `<svg><g transform="${'scale(1.23456789)'.repeat(1e3)}"/></svg>`],
  ['a long number', `{"outer": [[${'1'.repeat(1e6)}, 0]]}`],
  ['a huge exponent', 'POLYGON ((1e999999999 0))'],
  ['many denominators', JSON.stringify({ outer: Array.from({ length: 1000 }, (_, i) => [`1/${i + 1}`, 0]) })],
])('%s meet a limit', (_, text) => expect(parseInstance(text)).rejects.toThrow(LimitError));

test('neither a huge count nor nested entities are expanded', async () => {
  await expect(parseInstance('99999999999999\n0 0\n')).rejects.toThrow('expected point 2 of 99999999999999');
  const entities = '<!DOCTYPE graphml [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><graphml>&b;</graphml>';
  await expect(parseInstance(entities)).rejects.toThrow('undefined entity');
});

/** The decimal that a number prints as, in lowest terms. */
function ratioOf(number: number) {
  const [mantissa, exponent] = number.toExponential().split('e');
  const shift = Number(exponent) - (mantissa.split('.')[1] ?? '').length;
  let numerator = BigInt(mantissa.replace('.', '')) * 10n ** BigInt(Math.max(shift, 0));
  let denominator = 10n ** BigInt(Math.max(-shift, 0));
  for (const prime of [2n, 5n]) {
    while (numerator % prime === 0n && denominator % prime === 0n) {
      [numerator, denominator] = [numerator / prime, denominator / prime];
    }
  }
  return Number.isSafeInteger(number) ? number : `${numerator}/${denominator}`;
}

test('the JSON scanner reads what JSON.parse reads', () => {
  const number = fc.oneof(
    fc.maxSafeInteger(),
    fc.integer().map((value) => value / 1000),
  );
  const spelled = fc
    .tuple(fc.jsonValue({ maxDepth: 3, stringUnit: 'grapheme' }), number)
    .map((values) => JSON.stringify(values, null, 1));
  // The scanner spells most numbers as ratios, and leaves out fields that are null.
  const exact = (value: unknown) =>
    JSON.stringify(value, (_, item) => (typeof item === 'number' ? ratioOf(item) : (item ?? undefined)));
  fc.assert(
    fc.property(spelled, (text) => {
      const json = new JsonScanner(new TextEncoder().encode(text));
      json.document();
      expect(JSON.stringify(json.seek(0).value(), (_, item) => item ?? undefined)).toBe(exact(JSON.parse(text)));
    }),
    { numRuns: 300 },
  );
});

test('the short cut for compact rows accepts what JSON.parse accepts', () => {
  const succeeds = (parse: () => unknown) => {
    try {
      parse();
      return true;
    } catch {
      return false;
    }
  };
  const pieces = fc.array(fc.constantFrom('1', '-2', ',', ',', '"3/4"', ...'"/-[] '.split('')), { maxLength: 6 });
  fc.assert(
    fc.property(pieces, (row) => {
      const text = `[${row.join('')}]`;
      const scanned = succeeds(() => new JsonScanner(new TextEncoder().encode(text)).document());
      expect(scanned).toBe(succeeds(() => JSON.parse(text)));
    }),
    { numRuns: 5000 },
  );
});
