// The boundary of a union of rectangles that may touch but do not overlap.
//
// Every rectangle votes +1 at its lower left and upper right corners and -1 at the other two. Votes cancel wherever
// the boundary does not turn, so the points with a non-zero sum are the corners, and a sum of ±2 is two corners that
// touch. Along any one line the corners pair up, in order, into edges.
import { InputError } from '../support/errors.js';
import { eachList, groupBy, indices, listAt, listCount, ListsBuilder, type Lists } from '../support/lists.js';
import { orderBy } from '../support/order.js';
import { SortedSet } from '../support/sorted-set.js';
import { describePoint, type Boundary, type FloorPlan, type Polygon } from './polygon.js';
import { joinTouchingCorners } from './touching.js';

/** `boxes` is a flat list. The union must be connected, and its boundary must not touch itself. */
export function unionOfBoxes(boxes: ArrayLike<number>, scale = 1): Polygon {
  const corners = survivingCorners(boxes);
  const { xs, ys, votes } = corners;
  const at = (corner: number): string => describePoint(xs[corner], ys[corner], scale);
  const touch = votes.findIndex((vote) => Math.abs(vote) > 1);
  if (touch >= 0) throw new InputError(`the boundary touches itself at ${at(touch)}`);
  const rings = traceRings(corners, rowOrder(corners));
  for (let ring = 1; ring < listCount(rings); ring++) {
    const start = rings.items[rings.starts[ring]];
    if (votes[start] > 0) throw new InputError(`the part at ${at(start)} is not connected to the rest`);
  }
  return boundaryThrough(corners, rings, scale);
}

export function unionOfPlan({ rooms, corridors }: FloorPlan, scale = 1): Polygon {
  const boxes = new Float64Array(rooms.length + corridors.length);
  boxes.set(rooms);
  boxes.set(corridors, rooms.length);
  return unionOfBoxes(boxes, scale);
}

/**
 * The connected parts of the union, in the order of their leftmost lowest corners.
 * Boxes that share only a corner are connected, and that corner is one vertex.
 */
export function partsOfBoxes(boxes: ArrayLike<number>, scale = 1): Polygon[] {
  const corners = survivingCorners(boxes);
  const byRow = rowOrder(corners);
  const rings = traceRings(corners, byRow);
  return Array.from(eachList(ringsByPart(corners, byRow, rings)), (part) => {
    const own = new ListsBuilder();
    for (const ring of part) {
      for (const corner of listAt(rings, ring)) own.push(corner);
      own.close();
    }
    return joinTouchingCorners(boundaryThrough(corners, own.build(), scale));
  });
}

/** Sorted by x, then y, so that `corner ^ 1` is across a vertical edge from `corner`. */
interface Corners {
  xs: Float64Array;
  ys: Float64Array;
  votes: Int8Array;
}

function survivingCorners(boxes: ArrayLike<number>): Corners {
  const total = boxes.length;
  const allXs = new Float64Array(total);
  const allYs = new Float64Array(total);
  for (let corner = 0; corner < total; corner++) {
    const box = corner & ~3;
    allXs[corner] = boxes[box + 2 * (corner & 1)];
    allYs[corner] = boxes[box + 1 + (corner & 2)];
  }
  const order = orderBy(allXs, orderBy(allYs));

  const xs = new Float64Array(total);
  const ys = new Float64Array(total);
  const votes = new Int8Array(total);
  let count = 0;
  for (let i = 0; i < total;) {
    const x = allXs[order[i]];
    const y = allYs[order[i]];
    let sum = 0;
    for (; i < total && allXs[order[i]] === x && allYs[order[i]] === y; i++) sum += (order[i] & 3) % 3 === 0 ? 1 : -1;
    for (let copies = Math.abs(sum); copies > 0; copies--, count++) {
      xs[count] = x;
      ys[count] = y;
      votes[count] = sum;
    }
  }
  return { xs: xs.subarray(0, count), ys: ys.subarray(0, count), votes: votes.subarray(0, count) };
}

/** The corners by y, then x. Two that touch are ordered so that each keeps to one wall. */
function rowOrder({ ys, votes }: Corners): Int32Array {
  const byRow = orderBy(ys);
  for (let i = 1; i < byRow.length; i += 2) {
    // With walls to the upper left and lower right, the corner whose edge goes up also has the edge to the left.
    if (votes[byRow[i]] === 2) byRow.subarray(i, i + 2).reverse();
  }
  return byRow;
}

/** The corners of each ring from its leftmost lowest one, where a part votes for and a hole against. */
function traceRings({ votes }: Corners, byRow: Int32Array): Lists {
  const acrossRow = new Int32Array(byRow.length);
  for (let i = 0; i < byRow.length; i++) acrossRow[byRow[i]] = byRow[i ^ 1];
  const rings = new ListsBuilder();
  const visited = new Uint8Array(byRow.length);
  for (let start = 0; start < byRow.length; start++) {
    if (visited[start]) continue;
    let horizontal = votes[start] > 0;
    for (let corner = start; !visited[corner]; horizontal = !horizontal) {
      visited[corner] = 1;
      rings.push(corner);
      corner = horizontal ? acrossRow[corner] : corner ^ 1;
    }
    rings.close();
  }
  return rings.build();
}

/** A sweep from left to right: a hole belongs to the same part as the edge below its first corner. */
function ringsByPart({ votes }: Corners, byRow: Int32Array, rings: Lists): Lists {
  const edgeOf = new Int32Array(byRow.length);
  for (let i = 0; i < byRow.length; i++) edgeOf[byRow[i]] = i >> 1;
  const partOfEdge = new Int32Array(byRow.length / 2);
  const partOfRing = new Int32Array(listCount(rings));
  const cut = new SortedSet(partOfEdge.length);
  let parts = 0;
  let swept = 0;
  for (let ring = 0; ring < partOfRing.length; ring++) {
    const start = rings.items[rings.starts[ring]];
    for (; swept < start; swept++) cut.toggle(edgeOf[swept]);
    partOfRing[ring] = votes[start] > 0 ? parts++ : partOfEdge[cut.below(edgeOf[start])];
    for (const corner of listAt(rings, ring)) partOfEdge[edgeOf[corner]] = partOfRing[ring];
  }
  return groupBy(indices(partOfRing.length), parts, (ring) => partOfRing[ring]);
}

function boundaryThrough(corners: Corners, { starts, items }: Lists, scale: number): Boundary {
  const xs = new Float64Array(items.length);
  const ys = new Float64Array(items.length);
  for (let i = 0; i < items.length; i++) {
    xs[i] = corners.xs[items[i]];
    ys[i] = corners.ys[items[i]];
  }
  return { xs, ys, scale, ringStarts: starts.slice() };
}
