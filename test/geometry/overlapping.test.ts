import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellsIn } from '../../src/gadgets/cells.js';
import { partsOfOverlappingBoxes } from '../../src/geometry/overlapping.js';
import { partsOfBoxes } from '../../src/geometry/union.js';

test('the union of overlapping boxes is that of their unit squares', () => {
  const [at, side] = [fc.integer({ min: -4, max: 4 }), fc.integer({ min: 1, max: 4 })];
  const box = fc.tuple(at, at, side, side).map(([x, y, width, height]) => [x, y, x + width, y + height] as const);
  fc.assert(
    fc.property(fc.array(box, { maxLength: 12 }), (boxes) => {
      const cells = new Map(boxes.flatMap(cellsIn).map(([x, y]) => [`${x} ${y}`, [x, y, x + 1, y + 1]]));
      expect(partsOfOverlappingBoxes(Float64Array.from(boxes.flat()))).toEqual(
        partsOfBoxes([...cells.values()].flat()),
      );
    }),
    { numRuns: 300 },
  );
});
