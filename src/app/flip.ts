// Flips a variable among guards that a solver chose.
//
// Each assignment has its standard guards, and those of two assignments differ only along the variables in which they
// differ. A solver's guards stand elsewhere all over the polygon, so replacing them would move them all. Instead only
// the standard guards that the flip brings in are placed, and each pushes out the guards that are too close to it. If
// that leaves floor unseen that the standard guards see, the one that sees it follows, and so on.
import { stationed, type Guard } from '../geometry/guards.js';
import { verticesWithin } from '../geometry/paths/geodesics.js';
import { unseenBoxes } from '../geometry/sight/coverage.js';
import { visibilityRegion } from '../geometry/sight/visibility.js';
import { clearance } from '../geometry/box.js';
import type { Polygon } from '../geometry/polygon.js';
import type { CompiledInstance } from '../reduction/instance.js';
import { gridDistance } from '../solver/distance.js';

/** `before` and `after` are the standard guards. The result keeps the distance, and sees all that `after` sees. */
export function carryOverFlip(
  { polygon, distance }: CompiledInstance,
  own: readonly Guard[],
  before: readonly Guard[],
  after: readonly Guard[],
): Guard[] {
  const all = [...new Set([...own, ...before, ...after])];
  const { polygon: finer, vertices } = stationed(polygon, all);
  const vertexOf = new Map(all.map((guard, index) => [guard, vertices[index]]));
  const guardOn = new Map(all.map((guard, index) => [vertices[index], guard]));
  const [mine, old, next] = [own, before, after].map((guards) => guards.map((guard) => vertexOf.get(guard)!));
  return carryOver(finer, gridDistance(finer, distance), mine, old, next).map((vertex) => guardOn.get(vertex)!);
}

function carryOver(polygon: Polygon, radius: number, own: number[], before: number[], after: number[]): number[] {
  const [wasStandard, isStandard] = [new Set(before), new Set(after)];
  const guards = new Set(own.filter((guard) => isStandard.has(guard) || !wasStandard.has(guard)));
  const place = (guard: number): void => {
    for (const near of verticesWithin(polygon, guard, radius).keys()) guards.delete(near);
    guards.add(guard);
  };
  after.filter((guard) => !wasStandard.has(guard)).forEach(place);

  const absent = after.filter((guard) => !guards.has(guard));
  const regions = new Map(absent.map((guard) => [guard, visibilityRegion(polygon, guard)]));
  for (;;) {
    const needed = new Set<number>();
    for (const gap of unseenBoxes(polygon, [...guards])) {
      const viewer = absent.find(
        (guard) => !guards.has(guard) && regions.get(guard)!.some((box) => clearance(box, gap) < 0),
      );
      if (viewer !== undefined) needed.add(viewer);
    }
    if (needed.size === 0) return [...guards];
    needed.forEach(place);
  }
}
