import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDimacs } from '../../../src/formats/dimacs/dimacs.js';
import { fromGrid } from '../../../src/geometry/exact.js';
import { loadHighs } from '../../../src/solver/search/highs.js';
import { writeDimacsModel } from '../../../src/solver/models/dimacs.js';
import { writeLpModel } from '../../../src/solver/models/lp.js';
import { bruteForce } from '../../support/brute-force.js';
import { polygonWithGuards, smallPolygon, touchingPolygon } from '../../support/polygons.js';

test('the models of the DIMACS file are the guard sets that keep the distance', () => {
  const met = [0, 0];
  fc.assert(
    fc.property(
      fc.oneof(polygonWithGuards(4), polygonWithGuards(4, touchingPolygon(4))),
      fc.nat(3),
      ([polygon, guards], radius) => {
        const slow = bruteForce(polygon);
        const { clauses } = parseDimacs([...writeDimacsModel(polygon, fromGrid(radius, polygon.scale))].join(''));
        const isModel = clauses.every((clause) => clause.some((l) => guards.includes(Math.abs(l) - 1) === l > 0));
        met[Number(isModel)]++;
        expect(isModel).toBe(slow.unseen(guards).length === 0 && slow.dispersion(guards) >= radius);
      },
    ),
    { numRuns: 200 },
  );
  expect(Math.min(...met)).toBeGreaterThan(20);
});

test('no row or column of an LP file is named by a word of that format', () => {
  const reserved =
    /^(max(imi[sz]e|imum)?|min(imi[sz]e|imum)?|subject|such|st|s\.t\.?|bounds?|free|inf(inity)?|bin(ary|aries)?|gen(erals?)?|int(egers?)?|semis?|sos[12]?|lazy|user|end|e\d*)$/i;
  const names = new Set<string>();
  fc.assert(
    fc.property(smallPolygon(4), fc.constantFrom(undefined, 3), (polygon, distance) => {
      const rows = [...writeLpModel(polygon, distance)].join('').match(/^ .*/gm)!;
      for (const [name] of rows.join().matchAll(/[a-z]+/gi)) names.add(name);
    }),
    { numRuns: 60 },
  );
  expect([...names].filter((name) => reserved.test(name))).toEqual([]);
  expect([...names].toSorted()).toEqual(['alone', 'apart', 'ceiling', 'cover', 'dispersion', 'objective', 'x']);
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
