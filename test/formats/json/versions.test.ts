// Stored files stay readable for good, whatever becomes of the compiler and its gadgets.
import { expect, test } from 'vitest';
import { certifyLibrary } from '../../../src/certify/certified-library.js';
import { readGadgets } from '../../../src/files/gadgets.js';
import { readInstance, readSolution } from '../../../src/files/read.js';
import { readText } from '../../support/read-text.js';
import { writeInstance } from '../../../src/formats/json/instance-writer.js';
import { satisfies } from '../../../src/formula/cnf.js';
import { carryForward } from '../../../src/formula/formula-map.js';
import { pointAt } from '../../../src/geometry/polygon.js';
import type { CompiledInstance } from '../../../src/reduction/instance.js';
import { assignmentForGuards, guardsForAssignment } from '../../../src/reduction/solution-maps.js';
import { verify } from '../../../src/solver/verify.js';
import { dagp } from '../../support/cli.js';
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
  const { status, distance, dispersion, guards, phases } = await stored(`${name}.solution.json`);
  const points = solution.guards.map((guard) => pointAt(polygon, guard));
  expect({ ...solution, guards: points }).toEqual({ status, distance, dispersion, guards, phases });
});

test.each(['variable', 'banning'])('the version 1 gadget %s opens whole, and is certified', async (name) => {
  const [gadget] = await readGadgets(storedPath(`${name}.gadget.json`));
  expect(gadget).toEqual(await stored(`${name}.gadget.json`));
  const { gadgets } = await certifyLibrary({ gadgets: [gadget] });
  expect(gadgets.filter(({ file }) => file.kind === name)).toMatchObject([{ file: gadget, faults: [] }]);
});

test.each([
  ['instance', 2, 'integer.json', ['info', '-']],
  ['solution', 1, 'integer.solution.json', ['verify', storedPath('integer.json'), '-']],
  ['gadget', 2, 'banning.gadget.json', ['gadgets', '-']],
])('a newer %s is refused for its version, whatever else has changed', async (what, newest, name, args) => {
  const refusal = `this ${what} has version ${newest + 1}, but this release reads only up to version ${newest}; update dispersive-agp`;
  const otherShape = { version: newest + 1, rooms: 'new', ...(what === 'solution' && { guards: 'new' }) };
  for (const newer of [{ ...(await stored(name)), version: newest + 1 }, otherShape]) {
    const result = dagp(args, { input: JSON.stringify(newer) });
    expect(result).toEqual({ status: 2, stdout: '', stderr: `dagp: standard input: ${refusal}\n` });
  }
});
