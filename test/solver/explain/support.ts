import fc from 'fast-check';
import { parseExact, toGrid } from '../../../src/geometry/exact.js';
import { vertexAtPoint } from '../../../src/geometry/vertex-finder.js';
import { bruteForce } from '../../support/brute-force.js';

/** A polygon, a radius up to just above its optimum or far above it, and often some conditions. */
export const questions = (polygons) =>
  fc
    .noBias(
      fc.tuple(polygons, fc.constantFrom(-1, 0, 0, 1, 1, 20), fc.uniqueArray(fc.nat(99), { maxLength: 5 }), fc.nat(2)),
    )
    .map(([polygon, above, picks, required]) => {
      const slow = bruteForce(polygon);
      const chosen = picks.length < 2 ? [] : [...new Set(picks.map((pick) => pick % polygon.xs.length))];
      const radius = Math.max(0, Math.min(slow.optimum(), 30) + above);
      const whatIf = { require: chosen.slice(0, required), forbid: chosen.slice(required) };
      return { polygon, slow, radius, whatIf, distance: `${radius}/${polygon.scale}` };
    });

/** Every choice of guards that meets the needs, by trying each vertex for the first need that is open. */
export function* choices(needs, isClose, { require = [], forbid = [] }) {
  function* extend(guards, out) {
    const open = [...require.map((v) => [v]), ...needs].filter((need) => !need.some((v) => guards.includes(v)));
    if (open.length === 0) return yield guards.toSorted((a, b) => a - b);
    const [free] = open
      .map((need) => need.filter((v) => !out.includes(v) && !guards.some((guard) => isClose(guard, v))))
      .sort((a, b) => a.length - b.length);
    for (const [i, v] of free.entries()) yield* extend([...guards, v], [...out, ...free.slice(0, i)]);
  }
  yield* extend([], forbid);
}

export const canMeet = (needs, isClose, whatIf = {}) => !choices(needs, isClose, whatIf).next().done;

export const inGrid = (polygon) => ({
  vertex: (point) => vertexAtPoint(polygon, point),
  steps: (length) => toGrid(parseExact(length), polygon.scale),
});
