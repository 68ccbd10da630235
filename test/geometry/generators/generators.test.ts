import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeInstance } from '../../../src/formats/json/instance-writer.js';
import { parseInstance } from '../../../src/formats/polygon/parse-instance.js';
import { classify } from '../../../src/geometry/classes/classify.js';
import {
  optimumThreeOffice,
  packingOffice,
  ratioHistogram,
  ratioOffice,
} from '../../../src/geometry/generators/families.js';
import { randomOffice } from '../../../src/geometry/generators/random-office.js';
import { recoverOffice } from '../../../src/geometry/classes/office.js';

const textOf = (generated) => [...writeInstance(generated)].join('');

test('a random office is what was asked for', () => {
  const wishes = fc.record({
    vertices: fc.integer({ min: 4, max: 300 }),
    seed: fc.nat(),
    holes: fc.boolean(),
    independent: fc.constantFrom(undefined, true, false),
    spacing: fc.constantFrom('tight', 'roomy'),
    denominator: fc.constantFrom(1, 1, 7, 1_000_000),
    hub: fc.constantFrom(0, 0, 3, 12),
  });
  return fc.assert(
    fc.asyncProperty(wishes, async (options) => {
      const { vertices, holes, independent, denominator, hub } = options;
      const { polygon } = await parseInstance(textOf(randomOffice(options)));
      const facts = classify(polygon);
      expect(facts).toMatchObject({
        officeLike: true,
        unitSpaced: true,
        independent: independent ?? facts.independent,
      });
      expect(facts.holes > 0).toBe(holes);
      expect(denominator % polygon.scale).toBe(0);
      expect(facts.vertices).toBeGreaterThanOrEqual(vertices);
      expect(facts.vertices).toBeLessThanOrEqual(Math.max(vertices + 7, 24, 8 * hub + 8));
      const { wallStarts } = recoverOffice(polygon).office;
      const degrees = Array.from({ length: facts.rooms }, (_, room) => wallStarts[4 * room + 4] - wallStarts[4 * room]);
      expect(Math.max(...degrees)).toBeGreaterThanOrEqual(hub);
    }),
    { numRuns: 100 },
  );
});

test('a seed stands for one office, in every release', () => {
  const digest = (seed) => {
    const { xs, ys } = randomOffice({ vertices: 400, holes: true, seed }).polygon;
    return createHash('sha256').update(`${xs.join()} ${ys.join()}`).digest('hex').slice(0, 16);
  };
  expect(digest(1)).toMatchInlineSnapshot(`"2913f873f7a98e6e"`);
  expect(digest(2)).not.toBe(digest(1));
});

test.each([
  [() => randomOffice({ vertices: 3 }), 'vertices: expected a whole number from 4 up, but found 3'],
  [() => randomOffice({ vertices: 1e9 }), 'the limit is 10000000'],
  [() => randomOffice({ vertices: 40, seed: 0.5 }), 'seed: expected a whole number'],
  [() => randomOffice({ vertices: 40, hub: 1001 }), 'hub: expected at most 1000'],
  [() => randomOffice({ vertices: 40, denominator: 1e7 }), 'denominator: expected at most 1000000'],
  [() => randomOffice({ vertices: 40, spacing: 'toString' }), 'expected tight or roomy'],
  [() => optimumThreeOffice(2), 'corridors: expected a whole number from 3 up'],
  [() => packingOffice({ epsilon: 2 }), 'epsilon: expected a number above 0 and at most 1'],
  [() => packingOffice({ epsilon: '1/2', tau: '1/4' }), 'below epsilon/2 = 1/4'],
  [() => packingOffice({ epsilon: '1e-20' }), 'too fine'],
  [() => ratioOffice(2000), 'would have 16000000 vertices'],
  [() => ratioHistogram(1), 'k: expected a whole number from 2 up'],
])('a bad parameter is refused by name (%#)', (generate, message) => expect(generate).toThrow(message));
