// A polygon with the witnesses that its decisions use. In a wide room with many obstacles, some witnesses are seen from
// nearly everywhere. They are costly to list and seldom matter, so they join only once some guards leave them unseen.
// A "no" for some of the witnesses is a no for all.
import Flatbush from 'flatbush';
import { Fraction } from 'fraction.js';
import { meet } from '../../geometry/box.js';
import { fromGrid } from '../../geometry/exact.js';
import { inWholeSteps, stationed } from '../../geometry/guards.js';
import type { Point, Polygon } from '../../geometry/polygon.js';
import { unseenBoxes } from '../../geometry/sight/coverage.js';
import { listAt, listCount } from '../../support/lists.js';
import { ticker, type Tick } from '../../support/stop.js';
import { PointClauses } from './clauses.js';
import { decidePoints, type PointOptions } from './decide.js';
import type { Demand } from './demand.js';
import { Mesh } from './mesh.js';
import { Placement } from './placement.js';
import { cellsInSight, findSites, type Sites } from './sites.js';

/** The witnesses that join at one time may have this many viewers, and more for each vertex. */
const BUDGET = 4_000_000;
const BUDGET_FOR_A_VERTEX = 200;

export class Gallery {
  sites: Sites;
  private readonly mesh: Mesh;
  private readonly tick: Tick;
  private waiting: number[];

  constructor(
    private readonly polygon: Polygon,
    private readonly options: PointOptions,
    private readonly budget = BUDGET + BUDGET_FOR_A_VERTEX * polygon.xs.length,
  ) {
    this.tick = ticker(options.shouldStop);
    this.mesh = new Mesh(polygon, this.tick);
    this.waiting = this.mesh.witnesses;
    this.sites = this.withSome([], this.waiting);
  }

  /** Guards that meet the demand, wherever they move on their sites; or clauses that contradict each other. */
  async decide(demand: Demand): Promise<Placement | PointClauses> {
    for (;;) {
      const found = this.loneGuard(demand) ?? (await decidePoints(this.sites, demand, this.options));
      const unseen = found instanceof PointClauses ? new Set<number>() : this.unseenFrom(found.sites);
      if (unseen.size === 0) return found;
      this.sites = this.withSome(this.sites.cells, [...unseen]);
    }
  }

  /** The sites for the witnesses so far and those of the new ones that have the fewest viewers. */
  private withSome(cells: readonly number[], more: readonly number[]): Sites {
    const { polygon, mesh, tick } = this;
    const joining = new Set<number>();
    for (let most = Math.ceil(this.budget / more.length); joining.size === 0; most *= 2) {
      for (const cell of more) if (cellsInSight(mesh, cell, tick, most).length < most) joining.add(cell);
    }
    this.waiting = this.waiting.filter((cell) => !joining.has(cell));
    return findSites(polygon, mesh, [...cells, ...joining], tick);
  }

  private loneGuard(demand: Demand): Placement | undefined {
    const { geometry, viewers, seenBy } = this.sites;
    const site = listAt(viewers, 0).find((each) => listAt(seenBy, each).length === listCount(viewers));
    return site === undefined ? undefined : new Placement(geometry, [site], [], demand, new Fraction(0), this.tick);
  }

  /** The middle of a site sees no more than any other point of it. */
  private unseenFrom(sites: readonly number[]): Set<number> {
    const { polygon, mesh, waiting } = this;
    const unseen = new Set<number>();
    if (waiting.length === 0) return unseen;
    const index = new Flatbush(waiting.length);
    for (const cell of waiting) index.add(...mesh.boxOf(cell));
    index.finish();
    const middles = sites.map((site): Point => {
      const [x0, y0, x1, y1] = mesh.boxOf(this.sites.geometry.faces[site]);
      return [fromGrid(x0 + x1, 2 * polygon.scale), fromGrid(y0 + y1, 2 * polygon.scale)];
    });
    const { polygon: finer, vertices, fineness } = stationed(polygon, middles);
    for (const hidden of unseenBoxes(finer, vertices, this.options)) {
      const box = inWholeSteps(hidden, fineness);
      for (const place of index.search(...box)) if (meet(box, mesh.boxOf(waiting[place]))) unseen.add(waiting[place]);
    }
    return unseen;
  }
}
