// The boundary of a union of rectangles that may touch but do not overlap.
//
// Every rectangle votes +1 at its lower left and upper right corners and -1 at the other two. Votes cancel wherever
// the boundary does not turn, so the points with a non-zero sum are the vertices. Along any one line the vertices
// pair up, in order, into edges; no sweep is needed.
import { InputError } from '../support/errors.js';
import { describePoint, type Polygon } from './polygon.js';
import { orderBy } from '../support/order.js';

/** `boxes` is a flat list. The union must be connected, and its boundary must not touch itself. */
export function unionOfBoxes(boxes: ArrayLike<number>, scale = 1): Polygon {
  const { xs, ys, votes } = survivingCorners(boxes, scale);
  const count = xs.length;

  // The corners come sorted by x, then y, so `v ^ 1` is across a vertical edge from `v`.
  const byRow = orderBy(ys);
  const acrossRow = new Int32Array(count);
  for (let i = 0; i < count; i++) acrossRow[byRow[i]] = byRow[i ^ 1];

  const polygon = { xs: new Float64Array(count), ys: new Float64Array(count), scale };
  const ringStarts = [0];
  const visited = new Uint8Array(count);
  let written = 0;
  for (let start = 0; start < count; start++) {
    if (visited[start]) continue;
    // A ring is first met at its lowest leftmost corner, where a piece votes +1 and a hole -1.
    if (start > 0 && votes[start] > 0) {
      throw new InputError(`the part at ${describePoint(xs[start], ys[start], scale)} is not connected to the rest`);
    }
    let horizontal = start === 0;
    for (let v = start; !visited[v]; v = horizontal ? acrossRow[v] : v ^ 1, horizontal = !horizontal) {
      visited[v] = 1;
      polygon.xs[written] = xs[v];
      polygon.ys[written++] = ys[v];
    }
    ringStarts.push(written);
  }
  return { ...polygon, ringStarts: Int32Array.from(ringStarts) };
}

interface Corners {
  xs: Float64Array;
  ys: Float64Array;
  votes: Int8Array;
}

function survivingCorners(boxes: ArrayLike<number>, scale: number): Corners {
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
    if (sum === 0) continue;
    if (Math.abs(sum) > 1) throw new InputError(`the boundary touches itself at ${describePoint(x, y, scale)}`);
    xs[count] = x;
    ys[count] = y;
    votes[count++] = sum;
  }
  return { xs: xs.subarray(0, count), ys: ys.subarray(0, count), votes };
}
