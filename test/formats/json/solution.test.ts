import { expect, test } from 'vitest';
import { InputError } from '../../../src/support/errors.js';
import { parseInstance } from '../../../src/formats/polygon/parse-instance.js';
import { parseSolution } from '../../../src/formats/solution/parse-solution.js';
import { pointAt } from '../../../src/geometry/polygon.js';
import { fixture } from '../support.js';

const { polygon } = await parseInstance(fixture('yard.json'));

test('guards become vertices, however they are spelled', async () => {
  const text = `{"version": 1, "status": " FEASIBLE", "distance": 0.5, "dispersion": "42/4", "solver": "mine",
    "guards": [[0.0, "0"], [3.5, "10/4"], [7e0, 9]], "phases": [1, 3, 2]}`;
  expect(await parseSolution(text, polygon)).toEqual({
    status: 'feasible',
    distance: '1/2',
    dispersion: '21/2',
    guards: [0, 8, 4],
    phases: [1, 3, 2],
  });
});

test('a bare list of points is a solution, and a repeated guard is left for the verifier', async () => {
  expect(await parseSolution('[[12, 0], [12, 0]]', polygon)).toEqual({ guards: [1, 1] });
});

test('one guard has infinite dispersion', async () => {
  const solution = await parseSolution('{"dispersion": "infinity", "guards": [[7, 4]]}', polygon);
  expect(solution).toEqual({ dispersion: 'infinity', guards: [3] });
});

test.each([
  ['{"guards": [[0, 0], [5, 0]]}', 'line 1, column 21: guard 2, at (5, 0), is not a vertex of the polygon'],
  ['[["7/3", 1]]', 'line 1, column 2: guard 1, at (7/3, 1), is not a vertex of the polygon'],
  // On a grid twice as fine, this point would have the steps of the vertex (7/2, 5/2).
  ['[["7/4", "5/4"]]', 'line 1, column 2: guard 1, at (7/4, 5/4), is not a vertex of the polygon'],
  ['[[12.00000000000000001, 0]]', 'line 1, column 2: guard 1, at (12.00000000000000001, 0), is not'],
  ['{"guards": [0, 1]}', 'line 1, column 13: expected a point [x, y], but found "0"'],
  ['{"guards": [[0, 0]], "phases": []}', 'phases: expected one for each of the 1 guards, but found 0'],
  ['{"guards": [], "dispersion": "big"}', 'dispersion: expected a number such as 4, 0.25 or "1/4", or "infinity"'],
  ['{"status": "unsat"}', 'there are no guards; the status is "unsat"'],
  ['{"guards": [], "conditions": {"forbid": [[1, 0]]}}', 'conditions: forbid: (1, 0) is not a vertex'],
  ['{"version": 3, "guards": 0}', 'this solution has version 3, but this release reads only up to version 2'],
  [fixture('yard.json'), '"guards" is missing; this is an instance, not a solution'],
  ['s SATISFIABLE', 'the solver says "satisfiable", but there is no model'],
])('refuses bad input %#', async (text, message) => {
  const error = await parseSolution(text, polygon, { name: 'S' }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(`S: ${message}`);
});

test('a version 2 solution opens with its conditions and guard sets', async () => {
  const text = fixture('version-2/conditions.solution.json');
  const { guardSets, ...solution } = await parseSolution(text, polygon);
  expect(solution).toMatchObject({ status: 'sat', conditions: { require: [8], forbid: [0] }, complete: true });
  expect(guardSets!.map((set) => set.map((guard) => pointAt(polygon, guard)))).toEqual(JSON.parse(text).guardSets);
});
