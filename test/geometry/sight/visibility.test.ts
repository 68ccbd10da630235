import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unseenBoxes } from '../../../src/geometry/sight/coverage.js';
import { columnsOf } from '../../../src/geometry/sight/columns.js';
import { sweepUnseen } from '../../../src/geometry/sight/coverage-sweep.js';
import { visibilityRegion } from '../../../src/geometry/sight/visibility.js';
import { SortedSet } from '../../../src/support/sorted-set.js';
import { area, bruteForce, contains } from '../../support/brute-force.js';
import { floors, polygonWithGuards } from '../../support/polygons.js';

test('a region is exactly the cells that the vertex sees', () => {
  let withHoles = 0;
  fc.assert(
    fc.property(floors(7), (polygon) => {
      const slow = bruteForce(polygon);
      if (polygon.ringStarts.length > 2) withHoles++;
      for (const vertex of slow.vertices) {
        const boxes = visibilityRegion(polygon, vertex);
        const seen = slow.cells.filter((cell) => slow.sees(vertex, cell));
        expect(slow.cells.filter((cell) => boxes.some((box) => contains(box, cell)))).toEqual(seen);
        expect(area(boxes)).toBe(area(seen));
      }
    }),
  );
  expect(withHoles).toBeGreaterThan(25);
});

test('the unseen boxes are exactly the cells that no guard sees', () => {
  fc.assert(
    fc.property(polygonWithGuards(8, floors(8)), fc.integer({ min: 1, max: 6 }), ([polygon, some], stride) => {
      const guards = some.filter((_, i) => i % stride === 0);
      const slow = bruteForce(polygon);
      for (const boxes of [[...unseenBoxes(polygon, guards)], [...sweepUnseen(columnsOf(polygon), guards, () => {})]]) {
        expect(slow.cells.filter((cell) => boxes.some((box) => contains(box, cell)))).toEqual(slow.unseen(guards));
        expect(area(boxes)).toBe(area(slow.unseen(guards)));
      }
    }),
    { numRuns: 200 },
  );
});

test('a sorted set finds the neighbours that a scan finds', () => {
  const member = fc.oneof(fc.nat(70), fc.nat(39_999));
  fc.assert(
    fc.property(fc.array(member, { size: 'medium' }), (toggled) => {
      const set = new SortedSet(40_000);
      const members = new Set<number>();
      for (const value of [...toggled, ...toggled.slice(0, 20)]) {
        set.toggle(value);
        if (!members.delete(value)) members.add(value);
        const sorted = [...members].toSorted((a, b) => a - b);
        expect(set.below(value)).toBe(sorted.findLast((other) => other < value) ?? -1);
        expect(set.above(value)).toBe(sorted.find((other) => other > value) ?? -1);
      }
    }),
  );
});
