// Checks that rings meet at most corner to corner, and finds how they are nested, in O(n log n).
//
// Every corner has one horizontal and one vertical edge. So if no edges overlap, the corners of each row and each column
// pair up, in sorted order, into edges; the first pair that is no edge shows an overlap. Of two corners at one point,
// the one whose edge ends there is sorted first. That leaves proper crossings. A line sweeps from left to right and
// holds the horizontal edges that it cuts, ordered by height: none may lie between the ends of a vertical edge. The one
// just below a hole's first corner tells what the hole is in.
import { DisjointSets } from '../support/disjoint-sets.js';
import { InputError } from '../support/errors.js';
import { SortedSet } from '../support/sorted-set.js';
import { orderBy } from '../support/order.js';
import { describePoint, nextCorners, type Boundary } from './polygon.js';

/** How rings that do not cross lie to each other. */
export interface Nesting {
  readonly touching: boolean;
  /** Describes the first hole that is not in the floor, if there is one. */
  readonly misplaced?: string;
  /** Set for each such hole. It would fit as an outer ring, if it ran the other way. */
  readonly reversed: Uint8Array;
  /** Rings are in one set if they bound the same piece of floor, or touch. */
  readonly parts: DisjointSets;
}

/** The rings must already be orthogonal, oriented and free of points that are no corners. */
export function checkRings(boundary: Boundary): Nesting {
  const { xs, ys, ringStarts } = boundary;
  const count = xs.length;
  const ringOf = new Int32Array(count);
  for (let ring = 1; ring + 1 < ringStarts.length; ring++) ringOf.fill(ring, ringStarts[ring], ringStarts[ring + 1]);
  const next = nextCorners(boundary);
  const at = (corner: number): string => describePoint(xs[corner], ys[corner], boundary);
  const meeting = (verb: string, a: number, b: number, place: string): InputError => {
    const [first, second] = [ringOf[a], ringOf[b]].toSorted((p, q) => q - p);
    return new InputError(`${ringName(first)} ${verb} ${first === second ? 'itself' : ringName(second)} at ${place}`);
  };
  const checkPairs = (order: Int32Array): void => {
    for (let i = 0; i < count; i += 2) {
      const a = order[i];
      const b = order[i + 1];
      if (next[a] === b || next[b] === a) continue;
      throw meeting('shares an edge with', a, b, `${at(b)}; rings may touch only at corners`);
    }
  };

  const byColumn = orderBy(xs, orderBy(ys, upperEndsFirst(ys, next)));
  checkPairs(byColumn);
  const byRow = orderBy(ys, byColumn);
  const parts = new DisjointSets(ringStarts.length - 1);
  let touching = false;
  for (let i = 1; i + 1 < count; i += 2) {
    const a = byRow[i];
    const b = byRow[i + 1];
    if (xs[a] !== xs[b] || ys[a] !== ys[b]) continue;
    touching = true;
    parts.unite(ringOf[a], ringOf[b]);
    if (next[b] === byRow[i - 1] || next[byRow[i - 1]] === b) byRow.set([b, a], i);
  }
  checkPairs(byRow);

  // Horizontal edge e runs from byRow[2e] on the left to byRow[2e + 1].
  const edgeOf = new Int32Array(count);
  for (let i = 0; i < count; i++) edgeOf[byRow[i]] = i >> 1;
  const cut = new SortedSet(count / 2);
  const met = new Uint8Array(ringStarts.length);
  const reversed = new Uint8Array(ringStarts.length);
  let misplaced: string | undefined;
  for (let i = 0; i < count; i += 2) {
    const low = byColumn[i];
    const high = byColumn[i + 1];
    let below = cut.below(edgeOf[high]);
    if (below >= 0 && ys[byRow[2 * below]] === ys[high]) below = cut.below(below); // That edge only touches.
    const left = below < 0 ? -1 : byRow[2 * below];
    if (below >= 0 && ys[left] > ys[low])
      throw meeting('crosses', low, left, describePoint(xs[low], ys[left], boundary));

    const ring = ringOf[low];
    // The inside is above an edge exactly if the edge runs to the right.
    const isNewHole = ring > 0 && !met[ring];
    if (isNewHole && below >= 0 && (next[left] === byRow[2 * below + 1]) !== (reversed[ringOf[left]] === 1)) {
      parts.unite(ring, ringOf[left]);
    } else if (isNewHole) {
      reversed[ring] = 1;
      const around = below < 0 ? 0 : ringOf[left];
      const where = around === 0 ? 'outside the outer ring' : `inside hole ${around}`;
      misplaced ??= `hole ${ring}, at ${at(low)}, lies ${where}`;
    }
    met[ring] = 1;
    cut.toggle(edgeOf[low]);
    cut.toggle(edgeOf[high]);
  }
  return { touching, misplaced, reversed, parts };
}

/** The upper ends of all vertical edges, then the lower ends. */
function upperEndsFirst(ys: Float64Array, next: Int32Array): Int32Array {
  const ends = new Int32Array(ys.length);
  let edge = 0;
  for (let from = 0; from < ys.length; from++) {
    const to = next[from];
    if (ys[from] === ys[to]) continue;
    ends[edge] = ys[from] < ys[to] ? to : from;
    ends[ys.length / 2 + edge] = ys[from] < ys[to] ? from : to;
    edge++;
  }
  return ends;
}

export function ringName(ring: number): string {
  return ring === 0 ? 'the outer ring' : `hole ${ring}`;
}
