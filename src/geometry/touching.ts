// Makes one vertex of each point where two corners touch.
//
// Orthogonal rings that neither cross nor share an edge can meet only corner to corner, with floor in two opposite
// quadrants. A file may lead its rings through such a point in either of two ways:
//
//     wall  |   floor           wall    |  floor
//    -------'                           '-------
//             .-------         -------.
//     floor   |  wall           floor |    wall
//
//     keeping to the walls       keeping to the floor
//
// Here every ring keeps to its wall, so it turns right. Then each ring bounds one wall, the holes are the walls that the
// floor surrounds, and a ring touches itself only where the floor hangs together by that one point.
import { IntList } from '../support/lists.js';
import { orderBy } from '../support/order.js';
import { nextCorners, type Boundary, type Polygon } from './polygon.js';

/** The rings must be valid and have the floor on their left. Vertices are numbered as the new rings first meet them. */
export function joinTouchingCorners(boundary: Boundary): Polygon {
  const { xs, ys } = boundary;
  const order = orderBy(xs, orderBy(ys));
  const twin = twinsOf(boundary, order);
  const touches = twin.reduce((sum, other) => sum + Number(other >= 0), 0) / 2;
  if (touches === 0) return boundary;

  const kept = nextKeepingTo('wall', boundary, twin);
  const vertexOf = new Int32Array(xs.length).fill(-1);
  const polygon = { ...boundary, xs: new Float64Array(xs.length - touches), ys: new Float64Array(xs.length - touches) };
  const ringVertices = new IntList();
  const ringStarts = [0];
  let vertices = 0;
  const trace = (start: number): void => {
    for (let corner = start; vertexOf[corner] < 0; corner = kept[corner]) {
      const known = twin[corner] < 0 ? -1 : vertexOf[twin[corner]];
      vertexOf[corner] = known < 0 ? vertices++ : known;
      polygon.xs[vertexOf[corner]] = xs[corner];
      polygon.ys[vertexOf[corner]] = ys[corner];
      ringVertices.push(vertexOf[corner]);
    }
    ringStarts.push(ringVertices.length);
  };
  trace(firstOnRing(kept, order[0]));
  for (let corner = 0; corner < xs.length; corner++) if (vertexOf[corner] < 0) trace(corner);
  return { ...polygon, ringStarts: Int32Array.from(ringStarts), ringVertices: ringVertices.view() };
}

/** For each corner, the other one at the same point, or -1. `order` sorts the corners by x, then y. */
export function twinsOf({ xs, ys }: Boundary, order = orderBy(xs, orderBy(ys))): Int32Array {
  const twin = new Int32Array(xs.length).fill(-1);
  for (let i = 1; i < order.length; i++) {
    const [a, b] = [order[i - 1], order[i]];
    if (xs[a] !== xs[b] || ys[a] !== ys[b]) continue;
    twin[a] = b;
    twin[b] = a;
  }
  return twin;
}

/** The corner after each one, once every turn to the wrong side at a touching point has taken its twin's way out. */
export function nextKeepingTo(side: 'wall' | 'floor', boundary: Boundary, twin: Int32Array): Int32Array {
  const { xs, ys } = boundary;
  const next = nextCorners(boundary);
  const kept = next.slice();
  for (let from = 0; from < next.length; from++) {
    const corner = next[from];
    if (twin[corner] < 0) continue;
    const to = next[corner];
    const turn =
      Math.sign(xs[corner] - xs[from]) * Math.sign(ys[to] - ys[corner]) -
      Math.sign(ys[corner] - ys[from]) * Math.sign(xs[to] - xs[corner]);
    if (side === 'wall' ? turn > 0 : turn < 0) kept[corner] = next[twin[corner]];
  }
  return kept;
}

function firstOnRing(next: Int32Array, start: number): number {
  let first = start;
  for (let corner = next[start]; corner !== start; corner = next[corner]) first = Math.min(first, corner);
  return first;
}
