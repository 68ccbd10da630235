import { expect, test } from 'vitest';
import { bodyOf } from '../../src/gadgets/geometry.js';
import { hull } from '../../src/geometry/box.js';
import { poseBox } from '../../src/gadgets/pose.js';
import { check } from '../../src/pipeline/check.js';
import { selfTest } from '../../src/pipeline/selftest.js';
import { BROKEN, builtIn, mutant } from '../support/gadgets.js';

test('the built-in gadgets pass, on both kinds of formula', async () => {
  const { satisfiable, unsatisfiable, failure } = await selfTest({ runs: 40 });
  expect(failure).toBeUndefined();
  expect(satisfiable + unsatisfiable).toBe(40);
  expect(Math.min(satisfiable, unsatisfiable)).toBeGreaterThanOrEqual(10);
});

test.each(Object.entries(BROKEN))('the self-test catches a broken %s', async (_, gadget) => {
  const { failure } = await selfTest({ gadgets: [gadget] });
  expect(failure?.check.problems.join()).toMatch(/but the polygon is|does not satisfy|fail:/);
  expect(failure!.culprits[0].message).toMatch(new RegExp(`^${gadget.name}: it`));
  expect((await check(failure!.formula, { family: gadget.family })).equivalent).toBe(true);
});

test('the self-test catches a gadget that is out of its class', async () => {
  const { failure } = await selfTest({ gadgets: [mutant('polyomino/link', { rooms: [[0, 0, 3, 2]] })] });
  expect(failure?.check.problems).toEqual([expect.stringMatching('out of its class: it is not thin')]);
});

const LINK = builtIn('polyomino/link');
const EITHER = [['a'], ['b']];

test.each([
  ['a widening that no tile needs', [{ ...LINK, name: 'wrong', kind: 'widening', table: EITHER }]],
  [
    'a gadget with a cheaper rival',
    [
      builtIn('polyomino/bend'),
      {
        name: 'wrong',
        version: 2,
        family: 'polyomino',
        kind: 'bend',
        rows: ['...##b', '...#', '####', 'a'],
        table: EITHER,
      },
    ],
  ],
])('the self-test places %s, and blames it', async (_, gadgets) => {
  const { passed, failure } = await selfTest({ gadgets });
  expect(passed).toBe(false);
  const { shapes, gadgets: placed } = failure!.check.instance.provenance;
  const copies = placed.filter(({ shape }) => shapes[shape].name === 'wrong');
  const boxes = copies.map((gadget) => poseBox(gadget, hull(bodyOf(shapes[gadget.shape]))));
  expect(failure!.culprits.length).toBeGreaterThan(0);
  for (const { message, box } of failure!.culprits) {
    expect(message).toBe('wrong: its guards cover {a, b}');
    expect(boxes).toContainEqual(box);
  }
});

test('the self-test goes on until each gadget is placed, and fails on one that it cannot place or certify', async () => {
  const gadgets = [LINK, { ...LINK, name: 'odd', kind: 'custom' }, mutant('polyomino/bend', { table: [['a']] })];
  const { passed, placed, doubts, failure } = await selfTest({ gadgets, runs: 1 });
  expect([passed, failure, placed.odd]).toEqual([false, undefined, 0]);
  expect(placed.link).toBeGreaterThan(0);
  expect(doubts).toEqual([
    expect.stringMatching('^bend is not certified'),
    expect.stringMatching('^odd was never placed'),
  ]);
});
