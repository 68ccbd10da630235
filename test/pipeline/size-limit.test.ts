import { expect, test } from 'vitest';
import { certifyLibrary } from '../../src/certify/certified-library.js';
import { VertexBudget } from '../../src/pipeline/size-limit.js';
import { pricesOf } from '../../src/reduction/offices/reduction.js';

const EMPTY = { variables: 0, clauses: [] };
const budgetOf = async (family, maxVertices) =>
  new VertexBudget({ input: 'p3sat', prices: pricesOf(await certifyLibrary({ family })) }, EMPTY, maxVertices);

test('crossings have a limit of their own, which grows with that on vertices', async () => {
  const budget = await budgetOf('polyomino', 20e6);
  expect(budget.crossingsBeside(1000)).toBe(200_000);
  expect((await budgetOf('polyomino', 50e6)).crossingsBeside(1000)).toBe(500_000);
  expect(budget.refusal(1000, 412_345).message).toMatch(
    /^the formula would have an estimated 412,000 crossings or more, but the limit is 200,000; maxVertices raises/,
  );
  expect(budget.refusal(1000, 2e6).message).toMatch(/^the polygon would have an estimated 32,000,000 vertices or more/);
});

test('variables that are too many by themselves leave room for no crossing', async () => {
  const budget = await budgetOf('integer', 4000);
  expect([budget.crossingsBeside(100), budget.crossingsBeside(101) < 0]).toEqual([0, true]);
});
