// What it takes for the guards of two sites to keep their distance, as linear bounds.
//
// An *arm* is the distance from a site's guard to one of the site's corners. It is numbered 4 · site + corner. A shortest
// walk between two sites can be led through a corner of each, so every such way must be long enough:
//
//   +-------+                              arm + length + arm ≥ demand
//   |  g ---:- - - - - - - +-------+
//   +-------+    length    : - - h |       That is a *link*.
//                          +-------+
//
// Sites in one row are the exception, as a walk between them needs no corner. Their distance is the larger of two such
// sums, one for each guard being the higher, so either link will do. The same goes for a column.
import { exactLength, Wavefront } from '../../geometry/paths/wavefront.js';
import { boundaryOf, nextCorners, type Polygon } from '../../geometry/polygon.js';
import { NONE } from '../../geometry/sight/columns.js';
import { ListsBuilder, transpose, type Lists } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import { CELL, CORNERS, TALL, WIDE, type Mesh } from './mesh.js';

export interface Link {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/** What binds a site's guard to the others. Whatever holds for all points of both sites is left out. */
export interface Ties {
  /** The sites that are too close, wherever the two guards stand. */
  readonly conflicts: number[];
  /** Of each list one link must hold. They lead from the site itself, and those of one list to one other site. */
  readonly needs: Link[][];
}

export const siteOf = (arm: number): number => arm >> 2;

export class Links {
  /** No walk between two points of the polygon is as long as this. */
  readonly beyond: number;
  /** Four for each site: the node at each corner, and the walk along the site from corner 0 to it. */
  private readonly nodes: Int32Array;
  private readonly spans: Float64Array;
  private readonly arms: (readonly number[] | undefined)[];
  private readonly sitesAt: Lists;
  private readonly wavefront: Wavefront;
  /** Four for each node: its distance from each corner of the site in hand, if that is less than the radius. */
  private readonly distances: Float64Array;

  constructor(
    polygon: Polygon,
    readonly mesh: Mesh,
    readonly faces: readonly number[],
    tick: Tick,
  ) {
    this.beyond = beyondAllWalks(polygon);
    this.nodes = new Int32Array(4 * faces.length).map((_, arm) => mesh.cornerOf(faces[siteOf(arm)], arm & CELL));
    this.spans = new Float64Array(4 * faces.length).map((_, arm) => mesh.span(faces[siteOf(arm)], 0, arm & CELL));
    this.arms = faces.map(() => undefined);
    const starts = new Int32Array(faces.length + 1).map((_, site) => 4 * site);
    this.sitesAt = transpose({ starts, items: this.nodes }, mesh.xs.length);
    const neighbours = new ListsBuilder();
    for (let node = 0; node < mesh.xs.length; node++) {
      for (let way = 0; way < 4; way++) if (mesh.step(node, way) !== NONE) neighbours.push(mesh.step(node, way));
      neighbours.close();
    }
    const points = { ...polygon, xs: Float64Array.from(mesh.xs), ys: Float64Array.from(mesh.ys) };
    this.wavefront = new Wavefront(points, Infinity, tick, neighbours.build());
    this.distances = new Float64Array(mesh.faceRange).fill(Infinity);
  }

  /** A flat site has fewer than four. */
  armsOf(site: number): readonly number[] {
    const isOwn = (corner: number): boolean => (corner & ~this.faces[site]) === 0;
    return (this.arms[site] ??= CORNERS.filter(isOwn).map((corner) => 4 * site + corner));
  }

  /** The distance between the corners of two arms of one site. */
  between(arm: number, other: number): number {
    return this.spans[(arm & ~CELL) | ((arm ^ other) & CELL)];
  }

  longest(arm: number): number {
    return this.spans[arm | CELL];
  }

  /** The most that two arms of one site can add up to. Lengths that keep all these bounds are reached by some point. */
  room(arm: number, other: number): number {
    return 2 * this.longest(arm) - this.between(arm, other);
  }

  /** For a demand from `radius` up to `reach`, both in whole steps. `matters` picks the other sites. */
  tiesOf(site: number, matters: (other: number) => boolean, radius: number, reach = radius): Ties {
    const reached = this.spread(site, reach);
    const ties: Ties = { conflicts: [], needs: [] };
    const met = new Set([site]);
    const { starts, items } = this.sitesAt;
    const isTooShort = ({ from, to, length }: Link): boolean => this.longest(from) + length + this.longest(to) < radius;
    for (const node of reached) {
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        const other = items[i];
        if (met.has(other) || !matters(other)) continue;
        met.add(other);
        const needs = this.alongStrip(site, other) ?? this.throughCorners(site, other);
        if (needs.some((links) => links.every(isTooShort))) ties.conflicts.push(other);
        else ties.needs.push(...needs);
      }
    }
    for (const node of reached) this.distances.fill(Infinity, 4 * node, 4 * node + 4);
    return ties;
  }

  /** Fills in `distances`, and returns the nodes that have one. */
  private spread(site: number, radius: number): number[] {
    const { wavefront, distances } = this;
    const reached = [];
    for (const arm of this.armsOf(site)) {
      wavefront.start(this.nodes[arm], radius);
      for (let node = wavefront.next(); node !== NONE; node = wavefront.next()) {
        const at = 4 * node;
        if (Math.min(distances[at], distances[at + WIDE], distances[at + TALL]) === Infinity) reached.push(node);
        distances[at + (arm & CELL)] = wavefront.distance[node];
      }
    }
    return reached;
  }

  private lengthOf(from: number, to: number): number {
    return this.distances[4 * this.nodes[to] + (from & CELL)];
  }

  /** A way that passes another corner of either site adds nothing to the way from that corner. */
  private throughCorners(site: number, other: number): Link[][] {
    const needs = [];
    const [froms, tos] = [this.armsOf(site), this.armsOf(other)];
    for (const from of froms) {
      for (const to of tos) {
        const length = this.lengthOf(from, to);
        if (length === Infinity) continue;
        if (froms.some((via) => via !== from && this.between(from, via) + this.lengthOf(via, to) <= length)) continue;
        if (tos.some((via) => via !== to && this.lengthOf(from, via) + this.between(via, to) <= length)) continue;
        needs.push([{ from, to, length }]);
      }
    }
    return needs;
  }

  /** Each link joins facing corners on opposite sides of the strip. It counts the strip's breadth once too often. */
  private alongStrip(site: number, other: number): Link[][] | undefined {
    const { mesh, faces } = this;
    const across = mesh.shareStrip(faces[site], faces[other], WIDE) ? WIDE : TALL;
    if (!mesh.shareStrip(faces[site], faces[other], across)) return undefined;
    const along = CELL ^ across;
    const coordinates = along === WIDE ? mesh.xs : mesh.ys;
    const endOf = (each: number, corner: number): number => coordinates[this.nodes[4 * each + corner]];
    const isAhead = endOf(site, 0) + endOf(site, along) < endOf(other, 0) + endOf(other, along);
    const [own, facing] = isAhead ? [along & faces[site], 0] : [0, along & faces[other]];
    const length = Math.abs(endOf(site, own) - endOf(other, facing)) - this.spans[4 * site + across];
    return [
      [0, across].map((side) => ({ from: 4 * site + own + side, to: 4 * other + facing + across - side, length })),
    ];
  }
}

/** A straight line, with a detour along each wall that it meets, is at most one and a half perimeters long. */
function beyondAllWalks(polygon: Polygon): number {
  const boundary = boundaryOf(polygon);
  const { xs, ys } = boundary;
  let perimeter = 0;
  nextCorners(boundary).forEach((next, corner) => {
    perimeter += Math.abs(xs[next] - xs[corner]) + Math.abs(ys[next] - ys[corner]);
  });
  // The sums in a link or a bound stay within a few times this.
  return exactLength(8 * perimeter) / 4;
}
