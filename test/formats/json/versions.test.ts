// Stored files stay readable for good, whatever becomes of the compiler and its gadgets.
import { expect, test } from 'vitest';
import { certifyLibrary } from '../../../src/certify/certified-library.js';
import { readGadgets } from '../../../src/files/gadgets.js';
import { readInstance, readSolution } from '../../../src/files/read.js';
import { writeGadget } from '../../../src/formats/json/gadget-writer.js';
import { writeInstance } from '../../../src/formats/json/instance-writer.js';
import { parseInstance } from '../../../src/formats/polygon/parse-instance.js';
import { satisfies } from '../../../src/formula/cnf.js';
import { carryForward } from '../../../src/formula/formula-map.js';
import { pointAt } from '../../../src/geometry/polygon.js';
import { compile } from '../../../src/pipeline/compile.js';
import type { CompiledInstance } from '../../../src/reduction/instance.js';
import { assignmentForGuards, guardsForAssignment, valuesForGuards } from '../../../src/reduction/solution-maps.js';
import { verify } from '../../../src/solver/verify.js';
import { dagp } from '../../support/cli.js';
import { readText } from '../../support/read-text.js';
import { storedPath, textOf } from '../support.js';

const SOURCE = {
  variables: 4,
  clauses: [
    [1, 2, 3, 4],
    [-1, -2],
    [-3, -4],
  ],
};

const stored = async (name: string) => JSON.parse(await readText(storedPath(name)));

test.each([
  ['integer', 4, 'json'],
  ['rational', '7/3', 'json.gz'],
  ['polyomino', 4, 'json'],
])('a version 1 instance of the %s family opens whole, and carries solutions', async (family, distance, ending) => {
  const name = `${family}.${ending}`;
  const instance = (await readInstance(storedPath(name), { warn: expect.unreachable })) as CompiledInstance;
  expect(instance).toMatchObject({ distance, provenance: { family, source: SOURCE } });
  const { version: _, ...content } = await stored(name);
  expect(JSON.parse(textOf(writeInstance(instance)))).toMatchObject(content);

  const { guards } = await readSolution(storedPath(`${family}.solution.${ending}`), instance.polygon);
  expect(verify(instance.polygon, guards, distance).valid).toBe(true);
  expect(satisfies(SOURCE, assignmentForGuards(instance, guards))).toBe(true);

  const guardsFor = (values: boolean[]) => guardsForAssignment(instance, carryForward(instance.provenance.map, values));
  const model = [false, true, false, true];
  expect(verify(instance.polygon, guardsFor(model), distance).valid).toBe(true);
  expect(assignmentForGuards(instance, guardsFor(model))).toEqual(model);
  expect(verify(instance.polygon, guardsFor([true, true, false, false]), distance).valid).toBe(false);
});

test.each([
  ['integer', 'integer.json'],
  ['optimal', '../yard.json'],
  ['unsat', 'integer.json'],
  ['worst-case', 'integer.json'],
])('the version 1 solution %s opens whole', async (name, polygonFile) => {
  const { polygon } = await readInstance(storedPath(polygonFile));
  const solution = await readSolution(storedPath(`${name}.solution.json`), polygon);
  const { status, objective, distance, dispersion, guards, phases } = await stored(`${name}.solution.json`);
  const points = solution.guards.map((guard) => pointAt(polygon, guard));
  expect({ ...solution, guards: points }).toEqual({ status, objective, distance, dispersion, guards, phases });
});

test.each(['variable', 'banning'])('the version 1 gadget %s opens whole, and is certified', async (name) => {
  const [gadget] = await readGadgets(storedPath(`${name}.gadget.json`));
  expect(gadget).toEqual(await stored(`${name}.gadget.json`));
  const { gadgets } = await certifyLibrary({ gadgets: [gadget] });
  expect(gadgets.filter(({ file }) => file.kind === name)).toMatchObject([{ file: gadget, faults: [] }]);
});

const version3 = (name: string) => storedPath(`../version-3/${name}`);

test('a version 3 instance opens whole, and carries solutions through its crossover', async () => {
  const instance = (await readInstance(version3('crossing.json'), { warn: expect.unreachable })) as CompiledInstance;
  const { source, formula, map } = instance.provenance;
  expect(JSON.parse(textOf(writeInstance(instance)))).toEqual(await stored('../version-3/crossing.json'));
  const { guards } = await readSolution(version3('crossing.solution.json'), instance.polygon);
  expect(satisfies(formula, valuesForGuards(instance, guards))).toBe(true);
  expect(satisfies(source, assignmentForGuards(instance, guards))).toBe(true);

  const guardsFor = (values: boolean[]) => guardsForAssignment(instance, carryForward(map, values));
  expect(verify(instance.polygon, guardsFor([true, false, true]), 4).valid).toBe(true);
  expect(verify(instance.polygon, guardsFor([false, true, true]), 4).valid).toBe(false);
});

test('the version 3 gadget opens whole, and is certified', async () => {
  const [gadget] = await readGadgets(version3('crossover.gadget.json'));
  expect(JSON.parse(writeGadget(gadget))).toEqual(await stored('../version-3/crossover.gadget.json'));
  const { gadgets } = await certifyLibrary({ gadgets: [gadget] });
  expect(gadgets.filter(({ file }) => file.kind === 'crossover')).toMatchObject([{ file: gadget, faults: [] }]);
});

test('only an instance with a crossover gadget is written as version 3', async () => {
  const { source } = (await stored('../version-3/crossing.json')).provenance;
  const versionOf = async (...args) => JSON.parse(textOf(writeInstance(await compile(...args)))).version;
  expect(await versionOf(source)).toBe(3);
  expect(await versionOf(source, { gadgets: await readGadgets('classic') })).toBe(1);
  expect(await versionOf(SOURCE)).toBe(1);
});

test.each([
  ['a variable', 4, [0, 5]],
  ['a clause', 5, [0, 7]],
])('a stored crossover must have room for all its parts after %s', async (what, field, numbers) => {
  for (const number of numbers) {
    const file = await stored('../version-3/crossing.json');
    const { shapes, gadgets } = file.provenance;
    gadgets.find(([shape]) => shapes[shape].kind === 'crossover')[field] = number;
    await expect(parseInstance(JSON.stringify(file))).rejects.toThrow(`expected ${what}`);
  }
});

test.each([
  ['instance', 4, 'integer.json', ['info', '-']],
  ['solution', 2, 'integer.solution.json', ['verify', storedPath('integer.json'), '-']],
  ['gadget', 3, 'banning.gadget.json', ['gadgets', '-']],
])('a newer %s is refused for its version, whatever else has changed', async (what, newest, name, args) => {
  const refusal = `this ${what} has version ${newest + 1}, but this release reads only up to version ${newest}; update dispersive-agp`;
  const otherShape = { version: newest + 1, rooms: 'new', ...(what === 'solution' && { guards: 'new' }) };
  for (const newer of [{ ...(await stored(name)), version: newest + 1 }, otherShape]) {
    const result = dagp(args, { input: JSON.stringify(newer) });
    expect(result).toEqual({ status: 2, stdout: '', stderr: `dagp: standard input: ${refusal}\n` });
  }
});
