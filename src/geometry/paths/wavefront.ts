import { LimitError } from '../../support/errors.js';
import { NONE } from '../sight/columns.js';
import type { Lists } from '../../support/lists.js';
import type { Polygon } from '../polygon.js';
import { sightGraph } from './sight-graph.js';
import type { Tick } from '../../support/stop.js';

/** Dijkstra's search, one vertex at a time. A search costs only as much as it reaches, so one object serves many. */
export class Wavefront {
  /** In grid steps. Final for the vertices that `next` has returned. */
  readonly distance: Float64Array;
  /** The vertex before this one on a shortest path, or `NONE` for a source. */
  readonly previous: Int32Array;
  private readonly reachedIn: Int32Array;
  private search = 0;
  private radius = 0;
  /** A binary heap of vertices by distance, and where each vertex is in it. */
  private readonly heap: Int32Array;
  private readonly slotOf: Int32Array;
  private size = 0;

  /** No search may have a radius above `maxRadius`. */
  constructor(
    private readonly polygon: Polygon,
    readonly maxRadius: number,
    private readonly tick: Tick,
    readonly neighbours: Lists = sightGraph(polygon, maxRadius, tick),
  ) {
    const vertices = polygon.xs.length;
    this.distance = new Float64Array(vertices);
    this.previous = new Int32Array(vertices);
    this.reachedIn = new Int32Array(vertices);
    this.heap = new Int32Array(vertices);
    this.slotOf = new Int32Array(vertices);
  }

  /** Starts a new search for the vertices that are closer than `radius` to `source`. */
  start(source: number, radius: number): void {
    this.search++;
    this.size = 0;
    this.radius = radius;
    this.addSource(source);
  }

  addSource(source: number): void {
    this.reach(source, 0, NONE);
  }

  /** The nearest vertex that has not been returned yet, or `NONE`. */
  next(): number {
    if (this.size === 0) return NONE;
    this.tick();
    const vertex = this.pop();
    const distance = exactLength(this.distance[vertex]);
    const { starts, items } = this.neighbours;
    for (let i = starts[vertex]; i < starts[vertex + 1]; i++) {
      this.reach(items[i], distance + this.span(vertex, items[i]), vertex);
    }
    return vertex;
  }

  /** The length of the edge between two neighbours. */
  span(a: number, b: number): number {
    const { xs, ys } = this.polygon;
    return Math.abs(xs[a] - xs[b]) + Math.abs(ys[a] - ys[b]);
  }

  private reach(vertex: number, length: number, from: number): void {
    const { heap, slotOf, distance } = this;
    // Lengths beyond the safe integers may be rounded, so those are kept for `next` to refuse.
    if (length >= this.radius && this.radius <= Number.MAX_SAFE_INTEGER) return;
    const known = this.reachedIn[vertex] === this.search;
    if (known && distance[vertex] <= length) return;
    this.reachedIn[vertex] = this.search;
    distance[vertex] = length;
    this.previous[vertex] = from;
    let slot = known ? slotOf[vertex] : this.size++;
    for (; slot > 0 && distance[heap[(slot - 1) >> 1]] > length; slot = (slot - 1) >> 1) {
      this.put(heap[(slot - 1) >> 1], slot);
    }
    this.put(vertex, slot);
  }

  private pop(): number {
    const { heap, distance } = this;
    const nearest = heap[0];
    const last = heap[--this.size];
    let slot = 0;
    for (let child = 1; child < this.size; slot = child, child = 2 * child + 1) {
      if (child + 1 < this.size && distance[heap[child + 1]] < distance[heap[child]]) child++;
      if (distance[heap[child]] >= distance[last]) break;
      this.put(heap[child], slot);
    }
    this.put(last, slot);
    return nearest;
  }

  private put(vertex: number, slot: number): void {
    this.heap[slot] = vertex;
    this.slotOf[vertex] = slot;
  }
}

/** Passes on a sum of lengths, unless it is too large to be sure that it was not rounded. */
export function exactLength(length: number): number {
  if (length < Number.MAX_SAFE_INTEGER) return length;
  throw new LimitError('a path in the polygon is longer than the limit of 2^53 grid steps');
}
