// In Triangle, a ring does not make a hole. Everything inside the outermost rings is floor, but for the regions that
// hold a hole point, a "seed". So a ring is a wall only if just one of the regions on its two sides is floor.
//
// A line sweeps from left to right and holds the horizontal edges that it cuts. The edge below a cell tells its region:
// the inside of that edge's ring, or else the region around that ring, which the sweep has found before.
import type { Fraction } from 'fraction.js';
import { boundaryOf, type Polygon } from '../../../geometry/polygon.js';
import { partsFromPoints } from '../../../geometry/rings.js';
import { counted } from '../../../support/counted.js';
import { InputError, type Warn } from '../../../support/errors.js';
import { SortedSet } from '../../../support/sorted-set.js';

interface Ring {
  readonly points: number[];
  /** The ring around this one. Both it and `seeded` are found by the sweep. */
  parent?: Ring;
  seeded?: boolean;
}

interface Edge {
  readonly ring: Ring;
  readonly y: number;
  readonly xs: readonly [number, number];
  readonly insideIsAbove: boolean;
}

/** The cell whose lower left corner is (x, y), and what to do with the ring that it lies in. */
interface Query {
  readonly x: number;
  readonly y: number;
  readonly answer: (ring: Ring | undefined) => void;
}

/** `parts` has all the rings, on one grid, as if every other level of them were a hole. */
export function carveHoles(parts: Polygon[], seeds: readonly (readonly [Fraction, Fraction])[], warn: Warn): Polygon[] {
  const { scale, decimal } = parts[0];
  const rings: Ring[] = [];
  const edges: Edge[] = [];
  const queries: Query[] = [];
  for (const { xs, ys, ringStarts } of parts.map(boundaryOf)) {
    for (let index = 0; index + 1 < ringStarts.length; index++) {
      const ring: Ring = { points: [] };
      const [start, end] = ringStarts.subarray(index, index + 2);
      let least = start;
      for (let from = start; from < end; from++) {
        const to = from + 1 < end ? from + 1 : start;
        const insideIsAbove = xs[from] < xs[to] === (index === 0);
        if (ys[from] === ys[to]) edges.push({ ring, y: ys[from], xs: [xs[from], xs[to]], insideIsAbove });
        if ((xs[from] - xs[least] || ys[from] - ys[least]) < 0) least = from;
        ring.points.push(xs[from], ys[from]);
      }
      queries.push({ x: xs[least], y: ys[least] - 1, answer: (parent) => Object.assign(ring, { parent }) });
      rings.push(ring);
    }
  }
  for (const seed of seeds) {
    const [x, y] = seed.map((value) => value.mul(scale).floor().valueOf());
    queries.push({ x, y, answer: (ring) => ring && Object.assign(ring, { seeded: true }) });
  }
  locate(edges, queries);

  const isFloor = (ring?: Ring): boolean => ring !== undefined && !ring.seeded;
  const walls = rings.filter((ring) => isFloor(ring) !== isFloor(ring.parent));
  if (walls.length === rings.length) return parts;
  if (walls.length === 0) throw new InputError('every region has a hole point, so there is no floor');
  const dropped = counted(rings.length - walls.length, 'ring');
  warn(`ignored ${dropped} with floor on both sides or on neither: only a hole point makes a hole`);
  const starts = [0];
  for (const { points } of walls) starts.push(starts.at(-1)! + points.length / 2);
  const points = Float64Array.from(walls.flatMap((ring) => ring.points));
  return partsFromPoints({ points, starts, scale, ...(decimal && { decimal }) });
}

function locate(unsorted: readonly Edge[], queries: readonly Query[]): void {
  const edges = unsorted.toSorted((a, b) => a.y - b.y);
  const events = edges.flatMap(({ xs }, edge) => xs.map((x) => ({ x, edge }))).toSorted((a, b) => a.x - b.x);
  const cut = new SortedSet(edges.length + 1);
  let swept = 0;
  for (const { x, y, answer } of queries.toSorted((a, b) => a.x - b.x || a.y - b.y)) {
    for (; swept < events.length && events[swept].x <= x; swept++) cut.toggle(events[swept].edge);
    let [low, high] = [0, edges.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (edges[middle].y <= y) low = middle + 1;
      else high = middle;
    }
    const below = edges[cut.below(low)] as Edge | undefined;
    answer(below?.insideIsAbove ? below.ring : below?.ring.parent);
  }
}
