// The union of rectangles that may overlap, in O((n + k) log n) time for n rectangles and k corners.
//
// A sweep from left to right counts how many rectangles cover each band. Where a band becomes covered, the union has a
// left wall, and where it becomes bare, a right wall. A left wall stands for the box from it to x = 0, and a right wall
// for the box from x = 0 to it. Their votes in union.ts cancel on that line, and leave the corners of the union.
import { indices } from '../support/lists.js';
import type { Polygon } from './polygon.js';
import { CoverCounts } from './sight/cover-counts.js';
import { partsOfBoxes } from './union.js';

/** The connected parts of the union, as `partsOfBoxes` gives them. `boxes` is a flat list. */
export function partsOfOverlappingBoxes(boxes: Float64Array, scale = 1): Polygon[] {
  const levels = Float64Array.from(new Set(boxes.filter((_, index) => index % 2 === 1))).sort();
  const bandAt = new Map(Array.from(levels, (y, band) => [y, band]));
  const counts = new CoverCounts(levels.length);
  counts.add(0, levels.length, -1);

  // Side 2b is the left one of box b. Left sides come first, so that boxes which only touch leave no wall between them.
  const sides = indices(boxes.length / 2).sort((a, b) => boxes[2 * a] - boxes[2 * b] || (a % 2) - (b % 2));
  const walls: number[] = [];
  for (const side of sides) {
    const [x, box, isRight] = [boxes[2 * side], side >> 1, side % 2 === 1];
    const [low, high] = [bandAt.get(boxes[4 * box + 1])!, bandAt.get(boxes[4 * box + 3])!];
    if (isRight) counts.add(low, high, -1);
    counts.eachBare(low, high, (from, to) => walls.push(isRight ? 0 : x, levels[from], isRight ? x : 0, levels[to]));
    if (!isRight) counts.add(low, high, 1);
  }
  return partsOfBoxes(walls, scale);
}
