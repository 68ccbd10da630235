// For the facts that a proof rests on.
import { clearance, cornersOf, meet } from '../geometry/box.js';
import { verticesWithin } from '../geometry/paths/geodesics.js';
import { describeBox, describeVertex, type Box, type GridPoint, type Polygon } from '../geometry/polygon.js';
import { visibilityRegion } from '../geometry/sight/visibility.js';

/** Measures a polygon. Each `unless…` yields the ways in which its claim fails. */
export class Survey {
  private readonly regions: Box[][];

  constructor(
    private readonly polygon: Polygon,
    private readonly gap: number,
  ) {
    this.regions = Array.from(polygon.xs, (_, vertex) => visibilityRegion(polygon, vertex));
  }

  cornersOf([x0, y0, x1, y1]: Box): number[] {
    const { xs, ys } = this.polygon;
    return [...xs.keys()].filter((vertex) => [x0, x1].includes(xs[vertex]) && [y0, y1].includes(ys[vertex]));
  }

  /** The vertices that see some of the box. */
  viewersOf(box: Box): number[] {
    return [...this.regions.keys()].filter((vertex) => this.regions[vertex].some((seen) => meet(seen, box)));
  }

  /** No guard set whose dispersion is the gap has one guard among `some` and another among `others`. */
  *unlessExclusive(some: readonly number[], others: readonly number[]): Generator<string> {
    for (const vertex of some) {
      const near = verticesWithin(this.polygon, vertex, this.gap);
      for (const other of others) {
        if (other === vertex || near.has(other)) continue;
        const [a, b] = [vertex, other].map((each) => describeVertex(this.polygon, each));
        yield `${a} and ${b} are ${this.gap} or more apart`;
      }
    }
  }

  /** One of these vertices sees all four corners of the box, and so all of it. */
  *unlessSeenWhole(box: Box, guards: readonly number[]): Generator<string> {
    const sees = (guard: number, [x, y]: GridPoint): boolean =>
      this.regions[guard].some((seen) => clearance(seen, [x, y, x, y]) <= 0);
    if (guards.some((guard) => cornersOf(box).every((corner) => sees(guard, corner)))) return;
    yield `no guard sees all of the area ${describeBox(box, this.polygon)}`;
  }

  /** These vertices, and no others, see some of the box. */
  *unlessSeenOnlyBy(box: Box, viewers: readonly number[]): Generator<string> {
    const actual = new Set(this.viewersOf(box));
    for (const vertex of this.regions.keys()) {
      const sees = actual.has(vertex);
      if (sees === viewers.includes(vertex)) continue;
      yield `${describeVertex(this.polygon, vertex)} ${sees ? 'sees' : 'does not see'} the area ${describeBox(box, this.polygon)}`;
    }
  }
}
