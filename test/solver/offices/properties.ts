// Properties that `npm test` samples and that test/shared sweeps.
import fc from 'fast-check';
import { expect } from 'vitest';
import { fromGrid, parseExact, toGrid } from '../../../src/geometry/exact.js';
import { decide } from '../../../src/solver/decide.js';
import { solveByDynamicProgram } from '../../../src/solver/offices/dynamic-program.js';
import { placeGuards } from '../../../src/solver/offices/worst-case.js';
import { verify } from '../../../src/solver/verify.js';
import { busyOffice, gridOffice, stackedIn, stackedOffice, tightOffice, wideOffice } from './arbitraries.js';

export function expectWorstCase(polygon, bound) {
  const placement = placeGuards(polygon);
  expect(verify(polygon, placement.guards, bound).problem).toBeUndefined();
  return placement;
}

export const reachesThree = fc.property(fc.oneof(tightOffice(300), stackedOffice, gridOffice), ({ polygon }) => {
  const { guards, phases } = expectWorstCase(polygon, 3);
  expect(phases).toHaveLength(guards.length);
});

export const reachesTwo = fc.property(
  fc.constantFrom(2, 3, 1000).chain((unit) => fc.oneof(tightOffice(300, { denominator: unit }), stackedIn(unit))),
  ({ polygon }) => void expectWorstCase(polygon, 2),
);

const tightTree = fc
  .constantFrom(1, 1, 1, 4)
  .chain((denominator) => tightOffice(120, { denominator, holes: false, independent: true }));

/** The verifier confirms the dynamic program's guards, and the SAT solver finds none that are a grid step better. */
export const equalsSat = fc.asyncProperty(fc.oneof(tightTree, busyOffice, wideOffice), async ({ polygon }) => {
  const { status, guards, dispersion } = solveByDynamicProgram(polygon);
  expect(status).toBe('optimal');
  expect(verify(polygon, guards)).toMatchObject({ valid: true, dispersion });
  if (dispersion === 'infinity') return;
  const better = fromGrid(toGrid(parseExact(dispersion), polygon.scale) + 1, polygon.scale);
  expect(await decide(polygon, better)).toEqual({ status: 'unsat' });
});
