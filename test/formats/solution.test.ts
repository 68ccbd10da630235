import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { answerAsText } from '../../src/cli/solving/answer-output.js';
import { readEvidence } from '../../src/files/evidence.js';
import { readProof } from '../../src/files/proof.js';
import { readInstance, readSolution } from '../../src/files/read.js';
import { writeSolution } from '../../src/formats/json/solution-writer.js';
import { parseSolution } from '../../src/formats/solution/parse-solution.js';
import { pointAt } from '../../src/geometry/polygon.js';
import { verifySolution } from '../../src/pipeline/verify-solution.js';
import { solve } from '../../src/solver/solve.js';
import { root, scratch } from '../support/cli.js';
import { textOf } from './support.js';

const fixture = (name: string) => join(root, 'test/solver/fixtures', name);
const office = await readInstance(fixture('office.wkt'));
const rooms = await readInstance(fixture('five-rooms.json'));
const { polygon } = office;

// These files are never changed. If a change to pruning breaks them, it breaks users' files too.
test.each([
  ['office.wkt', 'office.txt', 5],
  ['office.wkt', 'office-0.1.model', undefined],
  ['office.wkt', 'office.model', undefined],
  ['exported/hall.wkt.gz', 'hall.model', undefined],
])('for %s, the stored %s is valid, and claims the distance %s', async (name, file, distance) => {
  const instance = await readInstance(fixture(name));
  const solution = await readSolution(fixture(`exported/${file}`), instance.polygon);
  const audit = verifySolution(instance, { solution });
  expect(audit).toMatchObject({ valid: true, distance });
});

test('a stored proof for an exported CNF holds', async () => {
  const instance = await readInstance(fixture('exported/pigeons.wkt.gz'));
  const proof = await readProof(fixture('exported/pigeons.drat.gz'));
  expect([6, 5].map((distance) => verifySolution(instance, { proof, distance }).valid)).toEqual([true, false]);
});

test.each([
  {},
  { distance: 6 },
  { objective: 'guards' },
  {
    distance: 4,
    all: true,
    maxSets: 3,
    require: [pointAt(polygon, 0)],
    forbid: [pointAt(polygon, 1), pointAt(polygon, 9)],
  },
  { distance: '9/2', pointGuards: true },
])('the text for %j says what the JSON says', async (question) => {
  const outcome = { polygon, question, answer: await solve(polygon, question) };
  const [fromText, fromJson] = await Promise.all(
    [answerAsText, writeSolution].map((write) =>
      parseSolution(textOf(write(outcome)), polygon, { pointGuards: 'stated' }),
    ),
  );
  // The text of a "yes" does not repeat the distance, and that of a list gives no dispersion.
  const unsaid = { distance: question.distance, ...(question.all && { dispersion: fromJson.dispersion }) };
  expect({ ...unsaid, ...fromText }).toEqual(fromJson);
});

const [a, b] = [0, 2].map((vertex) => pointAt(polygon, vertex));
const model = readFileSync(fixture('exported/office.model'), 'utf8');
const literals = model.match(/-?\d+/g)!.slice(0, -1);

test.each([
  `${a.join()}\n${b.join()}`,
  `\uFEFFx;y\r\n${a.join(';')}\r\n\r\n${b.join(';')}\r\n`,
  `# guards\n${a.join(' ')}\n${b.join('\t')}\n`,
  `y,x\n${a.toReversed().join()}\n${b.toReversed().join()}\n`,
  `(${a.join(', ')})\n(${b.join(', ')})\n`,
])('the rows %j are guards', async (text) => {
  expect(await parseSolution(text, polygon)).toEqual({ guards: [0, 2] });
});

test.each([
  `SAT\r\n${literals.join(' ')} 0\r\n`,
  `sat\n${literals.join(' ')}\n`,
  `[node:7] a warning\n0.1 0 start\ns SATISFIABLE\n[0,${literals.join()}]\n0.2 0 end\n`,
  `${model}s SATISFIABLE\nv 1 0\ns UNSATISFIABLE\n`,
])('a model is read in the form %j', async (text) => {
  expect(await parseSolution(text, polygon)).toEqual(await parseSolution(model, polygon));
});

test.each([
  ['s SATISFIABLE\nv 1 -2 3 0\n', 'a model of another CNF'],
  [readFileSync(fixture('exported/hall.model'), 'utf8'), 'a model of another CNF'],
  ['c note\np cnf 2 1\n1 2 0\n', 'this is a CNF'],
  ['SATISFIABLE\n', 'there is no model'],
  [`${a.join()}\n\n1/3,7\n`, 'line 3: guard 2, at (1/3, 7), is not a vertex'],
  [`status      sat\nguards      2, verified\n  (${a.join()})\n`, 'announces 2 lines of guards, but has 1'],
  ['status      unknown\nstatus      sat\n', 'line 2: expected the rest of one answer'],
  ['Dear reader\n', 'there are no guards here'],
])('%j is refused', async (text, message) => {
  await expect(parseSolution(text, polygon)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(message),
  });
});

test.each([
  [`${a.join(' ')}\n`, 'solution'],
  ['s UNSATISFIABLE\n', 'solution'],
  [`-1 -2 0\n${model}`, 'solution'],
  ['c log\n1 0\n0\ns UNSATISFIABLE\n', 'proof'],
  ['%RUPD32 9 9\n1 2 0\n', 'proof'],
])('verify takes %j for a %s', async (text, kind) => {
  const path = join(scratch(), 'out');
  writeFileSync(path, text);
  expect(await readEvidence(polygon, path, undefined, {})).toHaveProperty(kind, expect.anything());
});

test('a proof of the dispersion says nothing of the number of guards', async () => {
  const { proof, ...solution } = await solve(rooms.polygon, { proof: true });
  const warn = vi.fn();
  const unchecked = (objective, steps?) =>
    verifySolution(rooms, { solution: { ...solution, objective }, proof: steps, warn }).unchecked;
  expect([unchecked('dispersion'), unchecked('dispersion', proof.steps)]).toEqual([['"optimal"'], []]);
  expect(unchecked('guards', proof.steps)).toEqual(['"the fewest guards"']);
  expect(warn).not.toHaveBeenCalled();
});
