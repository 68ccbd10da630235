import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readFormula } from '../../src/files/read.js';
import { CLASSES_OF } from '../../src/gadgets/family.js';
import { GADGET_FAMILIES } from '../../src/gadgets/gadget.js';
import { poseBox } from '../../src/gadgets/pose.js';
import { boxAt } from '../../src/geometry/box.js';
import { classFault } from '../../src/geometry/classes/promised.js';
import { unionOfBoxes } from '../../src/geometry/union.js';
import { check, checkInstance } from '../../src/pipeline/check.js';
import { compile } from '../../src/pipeline/compile.js';
import { InputError, LimitError } from '../../src/support/errors.js';
import { root } from '../support/cli.js';
import { isSatisfiable } from '../support/satisfiable.js';

const example = (name: string) => readFormula(`${root}/formulas/${name}`);
const EXAMPLES = readdirSync(`${root}/formulas/p3sat`);

test.each(GADGET_FAMILIES)('the check is right on the example formulas in the %s family', async (family) => {
  for (const name of ['paper.cnf', ...EXAMPLES.map((file) => `p3sat/${file}`)]) {
    const formula = await example(name);
    if (family === 'rational' && formula.variables > 100) continue; // test/shared has these.
    const status = name.includes('unsat') ? 'unsat' : 'sat';
    expect(await check(formula, { family }), name).toMatchObject({
      formula: status,
      polygon: status,
      equivalent: true,
    });
  }
});

test.each(GADGET_FAMILIES)('the empty formula and the empty clause compile in the %s family', async (family) => {
  expect(await check({ variables: 2, clauses: [] }, { family })).toMatchObject({
    polygon: 'sat',
    equivalent: true,
    assignment: [false, false],
  });
  expect(await check({ variables: 0, clauses: [[]] }, { family })).toMatchObject({
    polygon: 'unsat',
    equivalent: true,
  });
});

test.each([
  ['1/1000000', '2000001/1000000'],
  ['1/1000000000', '2000000001/1000000000'],
  ['0.93', '293/100'],
  ['999999/1000000', '2999999/1000000'],
  [1, 3],
  ['22/7', '36/7'],
  [1000, 1002],
])('epsilon %s gives the distance %s exactly', async (epsilon, distance) => {
  for (const [name, polygon] of [
    ['paper.cnf', 'sat'],
    ['p3sat/unsat-6.cnf', 'unsat'],
  ]) {
    const result = await check(await example(name), { epsilon });
    expect(result).toMatchObject({ polygon, equivalent: true, instance: { distance } });
    expect(classFault(result.instance.polygon, CLASSES_OF['rational'])).toBeUndefined();
  }
});

test.each([
  [{ epsilon: 0 }, InputError, 'expected a number above 0'],
  [{ epsilon: '-1/2' }, InputError, 'expected a number above 0'],
  [{ epsilon: 'half' }, InputError, 'epsilon: '],
  [{ epsilon: '1e-10' }, LimitError, 'above the limit of 10^9'],
  [{ epsilon: '1/2', family: 'integer' }, InputError, 'epsilon is for the rational family'],
  [{ family: 'thin' }, InputError, 'expected one of integer, rational, polyomino'],
  [{ maxVertices: 100 }, LimitError, 'but the limit is 100; maxVertices raises it'],
])('the options %j are refused', async (options, kind, message) => {
  const compiling = compile(await example('paper.cnf'), options);
  await expect(compiling).rejects.toThrow(kind);
  await expect(compiling).rejects.toThrow(message);
});

test('the size limit is met to the vertex', async () => {
  const formula = await example('p3sat/unsat-83.cnf');
  const { vertices } = (await compile(formula)).size;
  expect((await compile(formula, { maxVertices: vertices })).polygon.xs).toHaveLength(vertices);
  await expect(compile(formula, { maxVertices: vertices - 1 })).rejects.toThrow(
    `${vertices.toLocaleString('en')} vertices`,
  );
});

test('without one banning subpolygon, an unsatisfiable instance can be guarded, and the check says so', async () => {
  const instance = await compile(await example('p3sat/unsat-6.cnf'));
  const { shapes, gadgets, wires, formula } = instance.provenance;
  const { rooms, corridors } = instance.floorPlan!;
  const boxes = [rooms, corridors].flatMap((list) => Array.from({ length: list.length / 4 }, (_, i) => boxAt(list, i)));
  let failures = 0;
  for (const gadget of gadgets.filter(({ shape }) => ['2-clause', 'bend'].includes(shapes[shape].kind))) {
    const shape = shapes[gadget.shape];
    const banning = [...shape.rooms.slice(1), ...shape.corridors].map((box) => String(poseBox(gadget, box)));
    const polygon = unionOfBoxes(boxes.filter((box) => !banning.includes(String(box))).flat());
    // The gadget now covers both of its wires, which satisfies their clause for nothing.
    const { clause } = wires.find(({ to }) => gadgets[to] === gadget)!;
    const needed = isSatisfiable(formula.clauses.toSpliced(clause - 1, 1));
    const { problems, equivalent } = await checkInstance({ ...instance, polygon });
    expect([equivalent, problems[0]]).toEqual(
      needed ? [false, 'the formula is unsat, but the polygon is sat'] : [true, undefined],
    );
    if (needed) failures++;
  }
  expect(failures).toBeGreaterThan(0);
});

test('unused variables do not count towards the size limit', async () => {
  const { assignment } = await check({ variables: 1000, clauses: [[-1], [1, 1000]] }, { maxVertices: 2000 });
  expect([assignment!.length, assignment!.indexOf(true)]).toEqual([1000, 999]);
  await expect(compile({ variables: 2e9, clauses: [] })).rejects.toThrow('variables go up to 2,000,000,000');
});

test('a stopped check is unknown', async () => {
  const result = await check(await example('p3sat/unsat-795.cnf'), { shouldStop: () => true });
  expect(result).toMatchObject({ polygon: 'unknown', equivalent: null, problems: [] });
});
