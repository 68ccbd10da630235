import fc from 'fast-check';
import { expect } from 'vitest';
import { boundaryOf, type Point, type Polygon } from '../../src/geometry/polygon.js';
import { polygonFromRings } from '../../src/geometry/rings.js';
import { compile } from '../../src/pipeline/compile.js';
import { listsOf, transpose } from '../../src/support/lists.js';
import type { bruteForce } from '../support/brute-force.js';

export { listsOf };

/** Every model, as a bit set in which variable `v` is bit `v - 1`. */
export function modelsOf(variables: number, clauses: readonly (readonly number[])[]) {
  const all = Array.from({ length: 2 ** variables }, (_, bits) => bits);
  return all.filter((bits) =>
    clauses.every((clause) => clause.some((l) => ((bits >> (Math.abs(l) - 1)) & 1) === +(l > 0))),
  );
}

export const clauseOver = (variables: number, minLength: number, maxLength: number) =>
  fc.noBias(
    fc.uniqueArray(
      fc
        .tuple(fc.integer({ min: 1, max: variables }), fc.constantFrom(1, -1))
        .map(([variable, sign]) => variable * sign),
      { minLength, maxLength, selector: Math.abs },
    ),
  );

/** Viewers and conflicts that come from no polygon, so that they can be small and yet need a search. */
export function abstractClauses(vertices: number) {
  const some = (minLength: number, maxLength: number) => fc.uniqueArray(fc.nat(vertices - 1), { minLength, maxLength });
  const viewers = fc.array(some(2, 4), { minLength: vertices / 2, maxLength: 1.5 * vertices, size: 'max' });
  const pairs = fc.array(some(2, 2), { minLength: vertices, maxLength: 3 * vertices, size: 'max' });
  return fc.noBias(fc.tuple(viewers, pairs)).map(([lists, close]) => {
    const others = (v: number) => new Set(close.flatMap(([a, b]) => (a === v ? [b] : b === v ? [a] : [])));
    const conflicts = listsOf(Array.from({ length: vertices }, (_, v) => [...others(v)]));
    return { viewers: listsOf(lists), seenBy: transpose(listsOf(lists), vertices), conflicts };
  });
}

/** One pigeon more than holes. The optimum is 3, and it takes a search to rule out 4. */
export function pigeonholeOffice(holes: number) {
  const places = Array.from({ length: holes + 1 }, (_, p) =>
    Array.from({ length: holes }, (__, h) => p * holes + h + 1),
  );
  const apart = places.flatMap((own, p) => places.slice(0, p).flatMap((other) => own.map((v, h) => [-v, -other[h]])));
  return compile({ variables: holes * (holes + 1), clauses: [...places, ...apart] });
}

/** One of the eight ways to turn and mirror a polygon with integer coordinates. */
export function posed(polygon: Polygon, symmetry: number) {
  const { xs, ys, ringStarts } = boundaryOf(polygon);
  const points = Array.from(xs, (_, i): Point => {
    const [x, y] = [symmetry & 1 ? -xs[i] : xs[i], symmetry & 2 ? -ys[i] : ys[i]];
    return symmetry & 4 ? [y, x] : [x, y];
  });
  const [outer, ...holes] = Array.from(ringStarts.subarray(1), (end, ring) => points.slice(ringStarts[ring], end));
  return polygonFromRings({ outer, holes });
}

export function expectValidWithNoneToSpare(slow: ReturnType<typeof bruteForce>, guards: number[], radius: number) {
  expect(slow.unseen(guards)).toEqual([]);
  expect(slow.dispersion(guards)).toBeGreaterThanOrEqual(radius);
  for (const i of guards.keys()) expect(slow.unseen(guards.toSpliced(i, 1))).not.toEqual([]);
}
