import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDimacs } from '../../../src/formats/dimacs/dimacs.js';
import { fromGrid } from '../../../src/geometry/exact.js';
import { loadHighs } from '../../../src/solver/highs.js';
import { writeDimacsModel } from '../../../src/solver/models/dimacs.js';
import { writeLpModel } from '../../../src/solver/models/lp.js';
import { bruteForce } from '../../support/brute-force.js';
import { polygonWithGuards, smallPolygon } from '../../support/polygons.js';

test('the models of the DIMACS file are the guard sets that keep the distance', () => {
  const met = [0, 0];
  fc.assert(
    fc.property(polygonWithGuards(4), fc.nat(3), ([polygon, guards], radius) => {
      const slow = bruteForce(polygon);
      const { clauses } = parseDimacs([...writeDimacsModel(polygon, fromGrid(radius, polygon.scale))].join(''));
      const isModel = clauses.every((clause) => clause.some((l) => guards.includes(Math.abs(l) - 1) === l > 0));
      met[Number(isModel)]++;
      expect(isModel).toBe(slow.unseen(guards).length === 0 && slow.dispersion(guards) >= radius);
    }),
    { numRuns: 200 },
  );
  expect(Math.min(...met)).toBeGreaterThan(20);
});

test('the LP file has the optimum of an exhaustive search, and no solution beyond it', async () => {
  const highs = await loadHighs();
  fc.assert(
    fc.property(smallPolygon(5), (polygon) => {
      const solve = (steps?: number) =>
        highs.solve([...writeLpModel(polygon, steps && fromGrid(steps, polygon.scale))].join(''), {
          output_flag: false,
        });
      const optimum = bruteForce(polygon).optimum();
      const best = solve();
      expect(best.Status).toBe('Optimal');
      if (optimum === Infinity) return;
      expect(best.ObjectiveValue * polygon.scale).toBeCloseTo(optimum, 3);
      expect([solve(optimum).Status, solve(optimum + 1).Status]).toEqual(['Optimal', 'Infeasible']);
    }),
    { numRuns: 8 },
  );
});
