// The faces into which rings cut the plane. Two regions that share only a point are two faces.
//
// Each ring is followed with its face on the left, and turns left wherever two corners touch. The rings of one face are
// then found by a sweep from left to right: beside each ring's leftmost wall is a cell of its face, and the edge below
// that cell bounds the same face. For a ring around a hole, that edge is another ring's.
import { DisjointSets } from '../support/disjoint-sets.js';
import { eachList, groupBy, indices } from '../support/lists.js';
import { orderBy } from '../support/order.js';
import { SortedSet } from '../support/sorted-set.js';
import { boundaryOf, type Boundary, type GridPoint, type Polygon } from './polygon.js';
import { nextKeepingTo, twinsOf } from './touching.js';

export interface Faces {
  /** The corners of all the boundaries, and the one that follows each around its face. */
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly next: Int32Array;
  /** Names the face to the left of the edge that leaves a corner. */
  readonly faceOf: (corner: number) => number;
  /** The face of each cell that was asked for, and that around everything. */
  readonly located: readonly number[];
  readonly outside: number;
}

/** The faces on the left of the boundaries. A cell is given by its lower left corner, and must lie in one of them. */
export function facesOf(boundaries: readonly Boundary[], cells: readonly GridPoint[] = []): Faces {
  const count = boundaries.reduce((sum, { xs }) => sum + xs.length, 0);
  const [xs, ys, next] = [new Float64Array(count), new Float64Array(count), new Int32Array(count)];
  let offset = 0;
  for (const boundary of boundaries) {
    xs.set(boundary.xs, offset);
    ys.set(boundary.ys, offset);
    const first = offset;
    next.set(
      nextKeepingTo('floor', boundary, twinsOf(boundary)).map((corner) => first + corner),
      first,
    );
    offset += boundary.xs.length;
  }

  // The members are the corners, then the outside, then the cells.
  const faces = new DisjointSets(count + 1 + cells.length);
  const queries = cells.map(([x, y], cell) => ({ x, y, member: count + 1 + cell }));
  const visited = new Uint8Array(count);
  for (let start = 0; start < count; start++) {
    let leftmost = -1;
    for (let corner = start; !visited[corner]; corner = next[corner]) {
      visited[corner] = 1;
      faces.unite(corner, start);
      if (ys[next[corner]] > ys[corner] && (leftmost < 0 || xs[corner] < xs[leftmost])) leftmost = corner;
    }
    if (leftmost >= 0) queries.push({ x: xs[leftmost] - 1, y: ys[leftmost], member: start });
  }

  const edges = orderBy(
    ys,
    indices(count).filter((corner) => xs[next[corner]] > xs[corner]),
  );
  const ends = Float64Array.from(
    { length: 2 * edges.length },
    (_, end) => xs[end & 1 ? next[edges[end >> 1]] : edges[end >> 1]],
  );
  const events = orderBy(ends);
  const cut = new SortedSet(edges.length + 1);
  let swept = 0;
  for (const { x, y, member } of queries.toSorted((a, b) => a.x - b.x)) {
    for (; swept < events.length && ends[events[swept]] <= x; swept++) cut.toggle(events[swept] >> 1);
    let [low, high] = [0, edges.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ys[edges[middle]] <= y) low = middle + 1;
      else high = middle;
    }
    const below = cut.below(low);
    faces.unite(member, below < 0 ? count : edges[below]);
  }
  const faceOf = (member: number): number => faces.find(member);
  return { xs, ys, next, faceOf, located: cells.map((_, cell) => faceOf(count + 1 + cell)), outside: faceOf(count) };
}

/** The polygon as a GIS wants it: pieces whose insides are connected, with rings that pass no point twice. */
export function simplePieces(polygon: Polygon): Boundary[] {
  const boundary = boundaryOf(polygon);
  const vertexAt = polygon.ringVertices;
  if (!vertexAt) return [boundary];
  const { xs, ys, next, faceOf } = facesOf([boundary]);

  // A walk that comes to a point again has gone round a ring, which is cut off there.
  const rings: number[][] = [];
  const visited = new Uint8Array(xs.length);
  const placeOf = new Int32Array(polygon.xs.length).fill(-1);
  for (let start = 0; start < xs.length; start++) {
    const walk: number[] = [];
    for (let corner = start; !visited[corner] || walk.length > 0; corner = next[corner]) {
      if (placeOf[vertexAt[corner]] >= 0) {
        rings.push(walk.splice(placeOf[vertexAt[corner]]));
        for (const passed of rings.at(-1)!) placeOf[vertexAt[passed]] = -1;
      }
      if (visited[corner]) break;
      visited[corner] = 1;
      placeOf[vertexAt[corner]] = walk.push(corner) - 1;
    }
  }

  const byFace = groupBy(indices(rings.length), xs.length + 1, (ring) => faceOf(rings[ring][0]));
  const leftOf = rings.map((ring) => ring.reduce((least, corner) => Math.min(least, xs[corner]), Infinity));
  const pieces = [...eachList(byFace)].filter((piece) => piece.length > 0);
  if (pieces.length === 1) return [boundary];
  return pieces.map((piece) => {
    const own = Array.from(
      piece.toSorted((a, b) => leftOf[a] - leftOf[b]),
      (ring) => rings[ring],
    );
    const ringStarts = new Int32Array(own.length + 1);
    for (const [index, ring] of own.entries()) ringStarts[index + 1] = ringStarts[index] + ring.length;
    const pick = (values: Float64Array): Float64Array => Float64Array.from(own.flat(), (corner) => values[corner]);
    return { ...boundary, xs: pick(xs), ys: pick(ys), ringStarts };
  });
}
