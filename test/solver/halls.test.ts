import { expect, test } from 'vitest';
import type { Polygon } from '../../src/geometry/polygon.js';
import { compile } from '../../src/pipeline/compile.js';
import { Floor } from '../../src/solver/search/floor.js';
import { solve } from '../../src/solver/solve.js';
import { verify } from '../../src/solver/verify.js';
import { seededRandom } from '../../src/support/random.js';
import { ticker } from '../../src/support/stop.js';
import { isSatisfiable } from '../support/satisfiable.js';
import { posed } from './support.js';

async function randomHall(variables: number, seed: number) {
  const random = seededRandom(seed);
  const literal = () => random.between(1, variables) * (2 * random.below(2) - 1);
  const clauses = Array.from({ length: 150 }, () => [literal(), literal(), literal()]);
  return { clauses, ...(await compile({ variables, clauses }, { family: 'hall', distance: 40 })) };
}

test('a hall with too many cells to walk is decided as its formula is, in any pose', async () => {
  const met = new Set();
  for (let symmetry = 0; symmetry < 8; symmetry++) {
    const { clauses, polygon: upright } = await randomHall(symmetry % 3 === 0 ? 14 : 70, symmetry);
    const polygon = posed(upright, symmetry);
    expect(Floor.of(polygon, ticker()).isSampled).toBe(true);
    const { status } = await solve(polygon, { distance: 40 });
    expect(status).toBe(isSatisfiable(clauses) ? 'sat' : 'unsat');
    met.add(status);
  }
  expect(met.size).toBe(2);
});

test('a stop on an open floor leaves verified guards and true bounds', async () => {
  const { polygon } = await randomHall(14, 0);
  const run = (shouldStop: () => boolean, fresh: Polygon = structuredClone(polygon)) => solve(fresh, { shouldStop });
  let polls = 0;
  expect(await run(() => ++polls < 0)).toMatchObject({ status: 'optimal', dispersion: 5 });
  for (const share of [0.5, 0.8, 0.95]) {
    let left = Math.floor(share * polls);
    const { guards, dispersion, upperBound, cutShort } = await run(() => left-- <= 0);
    expect(verify(polygon, guards!)).toMatchObject({ valid: true, dispersion });
    expect([cutShort, upperBound === 'infinity' || Number(upperBound) >= 5]).toEqual([true, true]);
  }
});
