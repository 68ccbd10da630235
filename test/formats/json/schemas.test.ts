// Readers give the schemas only an outline of a file. Here the published schemas meet whole files, as in other tools.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { compile } from '../../../src/pipeline/compile.js';
import { readText } from '../../support/read-text.js';
import { writeInstance } from '../../../src/formats/json/instance-writer.js';
import { parseInstance } from '../../../src/formats/polygon/parse-instance.js';
import { parseSolution } from '../../../src/formats/solution/parse-solution.js';
import { GADGET_FAMILIES } from '../../../src/gadgets/gadget.js';
import { dagp, root, scratch } from '../../support/cli.js';
import { storedPath, textOf } from '../support.js';

const YARD = 'test/formats/fixtures/yard.json';
const OFFICE = storedPath('integer.json');

/** Each object is closed, so that a field that is written but not described is an error. */
function validator(name: string) {
  const closed = (_: string, part: { type?: unknown } | null) =>
    [part?.type].flat().includes('object') ? { ...part, additionalProperties: false } : part;
  const schema = JSON.parse(readFileSync(join(root, `schemas/${name}.schema.json`), 'utf8'), closed);
  const validate = new Ajv2020({ strict: true, allowUnionTypes: true }).compile(schema);
  return (text: string) => (validate(JSON.parse(text)) ? [] : validate.errors!);
}

const errorsIn = { instance: validator('instance'), solution: validator('solution'), gadget: validator('gadget') };
const kindOf = (file: string) => (/solution|gadget/.exec(file)?.[0] ?? 'instance') as keyof typeof errorsIn;

test.each(GADGET_FAMILIES)('a compiled %s instance fits the schema, and is read back as it was', async (family) => {
  // It has a long clause, a unit clause, two components and an unused variable.
  const formula = { variables: 7, clauses: [[1, 2, 3, 4], [-1, -2], [-3], [5, 6], [-5, -6]] };
  const { size: _, ...instance } = await compile(formula, { family });
  const text = textOf(writeInstance(instance));
  expect(errorsIn.instance(text)).toEqual([]);
  expect(await parseInstance(text, { warn: expect.unreachable })).toEqual(instance);
});

test.each([
  [['generate', 'family', 'packing', '--corridors', '10'], 'instance'],
  [['export', YARD, '--format', 'json', '--distance', '2.5'], 'instance'],
  [['solve', YARD, '--json', '--proof', 'PROOF'], 'solution'],
  [['solve', YARD, '--json', '--distance', '99'], 'solution'],
  [['solve', YARD, '--json', '--distance', '5/2', '--objective', 'guards'], 'solution'],
  [['solve', OFFICE, '--json', '--method', 'worst-case'], 'solution'],
  [['solve', OFFICE, '--json', '--time-limit', '0.001'], 'solution'],
  [['solve', '-', '--json'], 'solution'],
] as const)('the output of %j fits the %s schema', (args, kind) => {
  const words = args.map((word) => (word === 'PROOF' ? join(scratch(), 'P.drat') : word));
  const { stdout } = dagp(words, { input: 'POLYGON ((0 0, 1 0, 1 1, 0 1))' });
  expect(errorsIn[kind](stdout)).toEqual([]);
});

test('the files of a suite fit the schemas', () => {
  const folder = scratch();
  dagp(['generate', 'suite', '--out', folder, '--variables', '10', '--count', '1', '--status', 'sat', '--jobs', '1']);
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /(?<!manifest)\.json$/.test(file),
  );
  expect(files.map(kindOf).toSorted()).toEqual(['instance', 'solution']);
  for (const file of files) expect(errorsIn[kindOf(file)](readFileSync(join(folder, file), 'utf8'))).toEqual([]);
});

test.each(readdirSync(storedPath('')).filter((file) => file.includes('.json')))(
  'the stored %s fits its schema',
  async (file) => expect(errorsIn[kindOf(file)](await readText(storedPath(file)))).toEqual([]),
);

test.each([
  ['instance', '{"outer": [[0, 0, 0]]}', '/outer/0'],
  ['instance', '{"outer": [], "holes": [[[0, "1/0"]]]}', '/holes/0/0/1'],
  ['instance', '{"outer": [], "version": 5}', '/version'],
  ['instance', '{"outer": null}', '/outer'],
  ['solution', '{"guards": null}', '/guards'],
  ['solution', '[0]', '/0'],
  ['solution', '{"guards": [0]}', '/guards/0'],
  ['solution', '{"status": "sat"}', ''],
  ['solution', '{"guards": [], "upperBound": "far"}', '/upperBound'],
] as const)('the %s schema refuses %s', (kind, text, place) => {
  expect(errorsIn[kind](text)[0].instancePath).toBe(place);
});

test.each([
  [
    'instance',
    {
      outer: [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ],
    },
  ],
  ['solution', { guards: [[0, 0]] }],
] as const)('the %s schema and the reader both take null for any optional field', async (kind, least) => {
  const { properties } = JSON.parse(readFileSync(join(root, `schemas/${kind}.schema.json`), 'utf8'));
  const text = JSON.stringify({ ...Object.fromEntries(Object.keys(properties).map((name) => [name, null])), ...least });
  expect(errorsIn[kind](text)).toEqual([]);
  const { polygon } = await parseInstance(kind === 'instance' ? text : 'POLYGON ((0 0, 1 0, 1 1, 0 1))');
  expect(await parseSolution(kind === 'solution' ? text : '[[0, 0]]', polygon)).toEqual({ guards: [0] });
});

test('a bare list of guards fits the solution schema', () => expect(errorsIn.solution('[[0, "1/2"]]')).toEqual([]));

test('a provenance may have null for what its family does not need, and for nothing else', () => {
  const instance = JSON.parse(readFileSync(OFFICE, 'utf8'));
  const errorsWith = (field: string) =>
    errorsIn.instance(JSON.stringify({ ...instance, provenance: { ...instance.provenance, [field]: null } }));
  expect(errorsWith('spacing')).toEqual([]);
  expect(errorsWith('wires')[0].instancePath).toBe('/provenance/wires');
});
