// All that some guards see, as a near-linear number of boxes, which may overlap.
//
// Take the quadrant to the upper right, and sweep from left to right. Each guard starts a beam from its own level, the
// beam's base, up to the ceiling. A wall ends the beams whose bases it meets, and lowers the tops of those that only
// reach up to it. Whatever a beam loses becomes a box, from its guard to the sweep line.
//
//   . . . . . . . . . . +----      The wall lowers the beams of a and b alike. From here on, b sees all that a sees
//   :       :           | wall     above b's base, whatever walls may follow. So a's top drops to that base, and no
//   :       :           +----      later wall up there has to lower both. A new guard takes over in the same way.
//   :       b . . . . . . . .
//   a . . . . . . . . . . . .
//
// Any two beams are nested or apart, so they form a forest, and each wall flattens one path of it. As with path
// compression, that costs a logarithmic number of boxes on average. The other quadrants are mirror images.
import { LEFT, RIGHT } from '../../support/direction.js';
import { IntList } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import type { Columns } from './columns.js';
import { QUADRANTS, type Quadrant } from './visibility.js';

/** Four numbers for each box: a place on its left side, its lowest level, a place on its right side, its highest level. */
export function seenBoxes(columns: Columns, guards: readonly number[], tick: Tick): Int32Array {
  const isGuard = new Uint8Array(columns.placeOf.length);
  for (const guard of guards) isGuard[columns.placeOf[guard]] = 1;
  const boxes = new IntList();
  for (const quadrant of QUADRANTS) sweep(columns, isGuard, quadrant, boxes, tick);
  return boxes.view();
}

function sweep(columns: Columns, isGuard: Uint8Array, { side, up }: Quadrant, boxes: IntList, tick: Tick): void {
  const { levelAt, xAt, floor, ceiling } = columns;
  const behind = side === RIGHT ? LEFT : RIGHT;
  const highest = columns.heights.length - 1;
  const mirrored = (level: number): number => (up ? level : highest - level);
  const [bottoms, tops] = up ? [floor, ceiling] : [ceiling, floor];
  const beams = new Beams(highest);
  const guardOf = new Int32Array(highest);

  /** Takes the bands from `low` to `high` away from all beams. The column's floor, `lowest`, bounds the search. */
  const shade = (place: number, lowest: number, low: number, high: number): void => {
    let limit = low;
    for (let base = beams.lastAbove(low, lowest, high); base >= 0; base = beams.lastAbove(low, lowest, base)) {
      const guard = guardOf[base];
      if (xAt[guard] !== xAt[place]) {
        const from = mirrored(Math.max(base, limit));
        const to = mirrored(beams.top(base));
        boxes.push(Math.min(guard, place));
        boxes.push(Math.min(from, to));
        boxes.push(Math.max(guard, place));
        boxes.push(Math.max(from, to));
      }
      beams.setTop(base, base < limit ? limit : 0);
      limit = Math.min(limit, base);
    }
  };

  for (let step = 0; step < levelAt.length; step++) {
    tick();
    const place = side === RIGHT ? step : levelAt.length - 1 - step;
    const level = levelAt[place];
    if (columns.insideOfWall(place) === behind) {
      const lowest = mirrored(bottoms[columns.besideOf(place, behind)]);
      if (up) shade(place, lowest, level, levelAt[place + 1]);
      else shade(place, lowest, mirrored(levelAt[place + 1]), mirrored(level));
    }
    if (!isGuard[place]) continue;
    const column = columns.besideOf(place, side);
    if (!columns.spans(column, up ? level : level - 1)) continue;
    const base = mirrored(level);
    shade(place, mirrored(bottoms[column]), base, base + 1);
    beams.setTop(base, mirrored(tops[column]));
    guardOf[base] = place;
  }
}

/** The top of the beam that is based at each level, or 0, in a binary tree whose nodes hold the highest top below them. */
class Beams {
  private readonly leaves: number;
  private readonly tops: Int32Array;

  constructor(levels: number) {
    this.leaves = 2 ** (32 - Math.clz32(levels));
    this.tops = new Int32Array(2 * this.leaves);
  }

  top(base: number): number {
    return this.tops[this.leaves + base];
  }

  setTop(base: number, top: number): void {
    const { tops } = this;
    for (let node = this.leaves + base; node > 0 && tops[node] !== top; node >>= 1) {
      tops[node] = top;
      top = Math.max(top, tops[node ^ 1]);
    }
  }

  /** The highest base below `end` whose beam reaches above `level`, or -1. It may overlook those below `first`. */
  lastAbove(level: number, first: number, end: number): number {
    const { tops, leaves } = this;
    // Step left through ever larger subtrees, then descend into the first that has such a beam.
    let node = leaves + end;
    for (let size = 1; end > first; size *= 2, node >>= 1) {
      if ((node & 1) === 0) continue;
      node--;
      end -= size;
      if (tops[node] <= level) continue;
      while (node < leaves) node = tops[2 * node + 1] > level ? 2 * node + 1 : 2 * node;
      return node - leaves;
    }
    return -1;
  }
}
