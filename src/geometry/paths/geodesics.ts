// L1 distances between vertices along paths inside the polygon. All lengths are in grid steps.
import { NONE } from '../sight/columns.js';
import type { Polygon } from '../polygon.js';
import { orderBy } from '../../support/order.js';
import { ticker, type Stoppable, type Tick } from '../../support/stop.js';
import { exactLength, Wavefront } from './wavefront.js';

export interface Geodesic {
  readonly length: number;
  /** From one end to the other. Each two in a row span a rectangle in the polygon, so any staircase may join them. */
  readonly vertices: number[];
}

export interface ClosestPair {
  readonly vertices: [number, number];
  readonly distance: number;
}

/** A short path needs only the short edges of the sight graph, so a search starts small and widens by this factor. */
const GROWTH = 16;

const wavefronts = new WeakMap<Polygon, Wavefront>();

function wavefrontFrom(polygon: Polygon, source: number, radius: number): Wavefront {
  const earlier = wavefronts.get(polygon);
  const wavefront = earlier && earlier.maxRadius >= radius ? earlier : new Wavefront(polygon, 2 * radius, ticker());
  wavefronts.set(polygon, wavefront);
  wavefront.start(source, radius);
  return wavefront;
}

/** The other vertices that are closer than `radius` to `source`, each with its distance, nearest first. */
export function verticesWithin(polygon: Polygon, source: number, radius: number): Map<number, number> {
  const wavefront = wavefrontFrom(polygon, source, radius);
  const found = new Map<number, number>();
  for (let vertex = wavefront.next(); vertex !== NONE; vertex = wavefront.next()) {
    if (vertex !== source) found.set(vertex, wavefront.distance[vertex]);
  }
  return found;
}

/** The same for some vertices only. The search goes no further than it must, however large `radius` is. */
export function targetsWithin(
  polygon: Polygon,
  source: number,
  targets: ReadonlySet<number>,
  radius: number,
): Map<number, number> {
  const { xs, ys } = polygon;
  const wanted = targets.size - Number(targets.has(source));
  let span = 0;
  for (const target of targets) {
    span = Math.max(span, Math.abs(xs[target] - xs[source]) + Math.abs(ys[target] - ys[source]));
    if (span >= radius) break;
  }
  for (let reach = 2 * span + 1; ; reach *= GROWTH) {
    const wavefront = wavefrontFrom(polygon, source, Math.min(reach, radius));
    const found = new Map<number, number>();
    for (let vertex = wavefront.next(); vertex !== NONE && found.size < wanted; vertex = wavefront.next()) {
      if (vertex !== source && targets.has(vertex)) found.set(vertex, wavefront.distance[vertex]);
    }
    if (found.size === wanted || reach >= radius) return found;
  }
}

export function shortestPath(polygon: Polygon, from: number, to: number): Geodesic {
  const { xs, ys } = polygon;
  const span = Math.abs(xs[from] - xs[to]) + Math.abs(ys[from] - ys[to]);
  if (Number.isNaN(span)) throw new RangeError(`the polygon has no vertex ${from in xs ? to : from}`);
  for (let radius = 2 * span + 1; ; radius *= GROWTH) {
    const wavefront = wavefrontFrom(polygon, to, radius);
    let reached = wavefront.next();
    while (reached !== from && reached !== NONE) reached = wavefront.next();
    if (reached === NONE) continue;
    const vertices = [];
    for (let vertex = from; vertex !== NONE; vertex = wavefront.previous[vertex]) vertices.push(vertex);
    return { length: wavefront.distance[from], vertices };
  }
}

/** The closest two of some distinct vertices, or undefined if there are fewer than two. */
export function closestPair(
  polygon: Polygon,
  vertices: readonly number[],
  { shouldStop }: Stoppable = {},
): ClosestPair | undefined {
  if (vertices.length < 2) return undefined;
  const tick = ticker(shouldStop);
  const enough = closestAlongBoundary(polygon, vertices) + 1;
  for (let guess = GROWTH * shortSpan(polygon, vertices) + 1; ; guess *= GROWTH) {
    const radius = Math.min(guess, enough);
    const pair = meetingOfWaves(polygon, vertices, radius, tick);
    if (pair && pair.distance <= radius) return { ...pair, distance: exactLength(pair.distance) };
    if (radius === enough) throw new RangeError('no path joins the vertices');
  }
}

/**
 * One search spreads from all the vertices at once. The closest pair's waves meet across an edge, each by half way.
 * The result is the closest pair if that is closer than `radius`.
 */
function meetingOfWaves(
  polygon: Polygon,
  vertices: readonly number[],
  radius: number,
  tick: Tick,
): ClosestPair | undefined {
  const wavefront = new Wavefront(polygon, radius, tick);
  wavefront.start(vertices[0], radius);
  for (const vertex of vertices) wavefront.addSource(vertex);

  const { neighbours, distance, previous } = wavefront;
  const nearest = new Int32Array(polygon.xs.length).fill(NONE);
  let best: ClosestPair | undefined;
  for (let vertex = wavefront.next(); vertex !== NONE; vertex = wavefront.next()) {
    if (best && 2 * distance[vertex] >= best.distance) break;
    const own = previous[vertex] === NONE ? vertex : nearest[previous[vertex]];
    nearest[vertex] = own;
    for (let i = neighbours.starts[vertex]; i < neighbours.starts[vertex + 1]; i++) {
      const other = nearest[neighbours.items[i]];
      if (other === NONE || other === own) continue;
      const length = distance[vertex] + wavefront.span(vertex, neighbours.items[i]) + distance[neighbours.items[i]];
      if (best && length >= best.distance) continue;
      best = { vertices: [Math.min(own, other), Math.max(own, other)], distance: length };
    }
  }
  return best;
}

/** A guess at the scale of the closest pair: the least L1 span, through walls, from one vertex to the next by x. */
function shortSpan({ xs, ys }: Polygon, vertices: readonly number[]): number {
  const order = orderBy(xs, orderBy(ys, Int32Array.from(vertices)));
  let least = Infinity;
  for (let i = 1; i < order.length; i++) {
    least = Math.min(least, xs[order[i]] - xs[order[i - 1]] + Math.abs(ys[order[i]] - ys[order[i - 1]]));
  }
  return least;
}

/** An upper bound on the closest pair's distance, from walking along each ring. It may be infinite. */
function closestAlongBoundary({ xs, ys, ringStarts, ringVertices }: Polygon, vertices: readonly number[]): number {
  const chosen = new Uint8Array(xs.length);
  for (const vertex of vertices) chosen[vertex] = 1;
  let best = Infinity;
  for (let ring = 0; ring + 1 < ringStarts.length; ring++) {
    let lastChosen = NONE;
    let before = NONE;
    let walked = Infinity;
    for (let corner = ringStarts[ring]; corner < ringStarts[ring + 1]; corner++) {
      const vertex = ringVertices ? ringVertices[corner] : corner;
      if (before !== NONE) walked += Math.abs(xs[vertex] - xs[before]) + Math.abs(ys[vertex] - ys[before]);
      before = vertex;
      if (!chosen[vertex]) continue;
      if (vertex !== lastChosen) best = Math.min(best, walked);
      lastChosen = vertex;
      walked = 0;
    }
  }
  return best;
}
