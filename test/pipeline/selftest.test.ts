import { expect, test } from 'vitest';
import { check } from '../../src/pipeline/check.js';
import { selfTest } from '../../src/pipeline/selftest.js';
import { BROKEN, mutant } from '../support/gadgets.js';

test('the built-in gadgets pass, on both kinds of formula', async () => {
  const { satisfiable, unsatisfiable, failure } = await selfTest({ runs: 40 });
  expect(failure).toBeUndefined();
  expect(satisfiable + unsatisfiable).toBe(40);
  expect(Math.min(satisfiable, unsatisfiable)).toBeGreaterThanOrEqual(10);
});

test.each(Object.entries(BROKEN))('the self-test catches a broken %s', async (_, gadget) => {
  const { failure } = await selfTest({ gadgets: [gadget] });
  expect(failure?.check.problems.join()).toMatch(/but the polygon is|does not satisfy|fail:/);
  expect((await check(failure!.formula, { family: gadget.family })).equivalent).toBe(true);
});

test('the self-test catches a gadget that is out of its class', async () => {
  const { failure } = await selfTest({ gadgets: [mutant('polyomino/link', { rooms: [[0, 0, 3, 2]] })] });
  expect(failure?.check.problems).toEqual([expect.stringMatching('out of its class: it is not thin')]);
});
