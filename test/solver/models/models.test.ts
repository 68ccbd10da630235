import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { fromGrid } from '../../../src/geometry/exact.js';
import { polygonFromRings } from '../../../src/geometry/rings.js';
import { loadHighs } from '../../../src/solver/search/highs.js';
import { writeLpModel } from '../../../src/solver/models/lp.js';
import { bruteForce } from '../../support/brute-force.js';
import { root } from '../../support/cli.js';
import { smallPolygon } from '../../support/polygons.js';

test('an LP file warns of distances that floats cannot tell apart', () => {
  const lpOf = (name: string, distance?: number) => {
    const warn = vi.fn();
    const polygon = polygonFromRings(JSON.parse(readFileSync(join(root, 'test/solver/fixtures', name), 'utf8')));
    return [[...writeLpModel(polygon, distance, warn)].join('').includes('\\ WARNING'), warn.mock.calls.flat()];
  };
  expect(lpOf('fine-grid.json')).toEqual([true, [expect.stringMatching(/tolerance cannot tell the distances/)]]);
  expect(lpOf('fine-grid.json', 5)).toEqual([false, []]);
  expect(lpOf('five-rooms.json')).toEqual([false, []]);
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
