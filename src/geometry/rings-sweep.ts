// Checks that rings neither touch nor cross, and that the holes lie side by side in the outer ring, in O(n log n).
//
// Every vertex has one horizontal and one vertical edge. So if no vertex lies on another edge, the vertices of each
// row and each column pair up, in sorted order, into edges; the first pair that is no edge shows a touch. That leaves
// proper crossings. A line sweeps from left to right and holds the horizontal edges that it cuts, ordered by height:
// none may lie between the ends of a vertical edge. The one just below a hole's first corner tells what the hole is in.
import { InputError } from '../support/errors.js';
import { SortedSet } from '../support/sorted-set.js';
import { orderBy } from '../support/order.js';
import { describePoint, type Polygon } from './polygon.js';

/** The rings must already be orthogonal, oriented and free of points that are no corners. */
export function checkRingsAreApart({ xs, ys, ringStarts, scale }: Polygon): void {
  const count = xs.length;
  const ringOf = new Int32Array(count);
  for (let ring = 1; ring + 1 < ringStarts.length; ring++) ringOf.fill(ring, ringStarts[ring], ringStarts[ring + 1]);
  const next = (v: number): number => (v + 1 < ringStarts[ringOf[v] + 1] ? v + 1 : ringStarts[ringOf[v]]);
  const at = (v: number): string => describePoint(xs[v], ys[v], scale);
  const meeting = (verb: string, a: number, b: number, place: string): InputError => {
    const [first, second] = [ringOf[a], ringOf[b]].toSorted((p, q) => q - p);
    return new InputError(`${ringName(first)} ${verb} ${first === second ? 'itself' : ringName(second)} at ${place}`);
  };

  const byColumn = orderBy(xs, orderBy(ys));
  const byRow = orderBy(ys, byColumn);
  for (let i = 1; i < count; i++) {
    const a = byColumn[i - 1];
    const b = byColumn[i];
    if (xs[a] === xs[b] && ys[a] === ys[b]) throw meeting('touches', a, b, at(b));
  }
  for (const order of [byColumn, byRow]) {
    for (let i = 0; i < count; i += 2) {
      const a = order[i];
      const b = order[i + 1];
      if (next(a) !== b && next(b) !== a) throw meeting('touches', a, b, at(b));
    }
  }

  // Horizontal edge e runs from byRow[2e] on the left to byRow[2e + 1].
  const edgeOf = new Int32Array(count);
  for (let i = 0; i < count; i++) edgeOf[byRow[i]] = i >> 1;
  const cut = new SortedSet(count / 2);
  const met = new Uint8Array(ringStarts.length);
  let misplaced: string | undefined;
  for (let i = 0; i < count; i += 2) {
    const low = byColumn[i];
    const high = byColumn[i + 1];
    const below = cut.below(edgeOf[high]);
    const left = below < 0 ? -1 : byRow[2 * below];
    if (below > edgeOf[low]) throw meeting('crosses', low, left, describePoint(xs[low], ys[left], scale));

    const ring = ringOf[low];
    // The inside is above an edge exactly if the edge runs to the right.
    if (ring > 0 && !met[ring] && (below < 0 || next(left) !== byRow[2 * below + 1])) {
      const around = below < 0 ? 0 : ringOf[left];
      const where = around === 0 ? 'outside the outer ring' : `inside hole ${around}`;
      misplaced ??= `hole ${ring}, at ${at(low)}, lies ${where}`;
    }
    met[ring] = 1;
    cut.toggle(edgeOf[low]);
    cut.toggle(edgeOf[high]);
  }
  // Only now is it certain that the hole does not cross into the right place further on.
  if (misplaced) throw new InputError(misplaced);
}

export function ringName(ring: number): string {
  return ring === 0 ? 'the outer ring' : `hole ${ring}`;
}
