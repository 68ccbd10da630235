// Places guards on their sites so that some links hold, or finds loops of links that cannot.
//
// A link says that two arms are long together, and a site that two of its arms are short together. So a long arm forces
// the other arms of its site to be short, and these force the arms at the far end of their links to be long:
//
//   far arm ≥ arm + demand − (the link's length + the room of the two arms of the site)
//
// That is a system of longest paths. It has a solution unless some loop of k links is shorter than k times the demand.
// Aiming high, and lowering the aim to the mean of each loop that is too short, finds the best distance for these links.
import { Fraction } from 'fraction.js';
import { formatExact } from '../../geometry/exact.js';
import { exactLength } from '../../geometry/paths/wavefront.js';
import type { Point } from '../../geometry/polygon.js';
import { NONE } from '../../geometry/sight/columns.js';
import type { Tick } from '../../support/stop.js';
import type { Demand } from './demand.js';
import { siteOf, type Link, type Links } from './links.js';
import { CELL, TALL, WIDE } from './mesh.js';

/** A link, taken in one of its directions after a turn within the site. Its ends are arms, numbered by guard. */
interface Step {
  readonly tail: number;
  readonly head: number;
  readonly length: number;
  readonly link: Link;
}

export class Placement {
  /** Each is too short for the demand. No two share a link. */
  readonly loops: Link[][] = [];
  private readonly guardOf: Map<number, number>;
  /** By the arm of a guard, in units of one over the denominator of `reached`. */
  private readonly least: Float64Array;
  private lengths?: Float64Array;

  /** The guards keep the links at the distance `reached`, in grid steps, unless there are `loops`. */
  constructor(
    private readonly geometry: Links,
    readonly sites: readonly number[],
    private readonly links: readonly Link[],
    demand: Demand,
    public reached: Fraction,
    tick: Tick,
  ) {
    this.guardOf = new Map(sites.map((site, guard) => [site, guard]));
    this.least = new Float64Array(4 * sites.length);
    let steps = links.flatMap((link) => [
      ...this.stepsOver(link, link.from, link.to),
      ...this.stepsOver(link, link.to, link.from),
    ]);
    for (let found = this.relax(steps, tick); found.length > 0; found = this.relax(steps, tick)) {
      const broken = new Set<Link>();
      for (const loop of found) {
        const length = exactLength(loop.reduce((sum, step) => sum + step.length, 0));
        if (length >= demand.times(loop.length)) {
          if (this.reached.mul(loop.length).gt(length)) this.reached = new Fraction(length, loop.length);
        } else if (!loop.some(({ link }) => broken.has(link))) {
          this.loops.push([...new Set(loop.map(({ link }) => link))]);
          for (const { link } of loop) broken.add(link);
        }
      }
      if (broken.size > 0) steps = steps.filter(({ link }) => !broken.has(link));
    }
  }

  /** Which of two links along a strip is the longer one, as the guards stand. */
  longerOf(links: readonly Link[]): Link {
    const lengths = (this.lengths ??= this.armLengths());
    const sumOf = ({ from, to }: Link): number => lengths[this.own(from)] + lengths[this.own(to)];
    return links.reduce((best, link) => (sumOf(link) > sumOf(best) ? link : best));
  }

  /** Lengths of the arms that keep all links and fit their sites, in half units: midway between least and most. */
  private armLengths(): Float64Array {
    const { geometry, least } = this;
    const unit = Number(this.reached.d);
    const lengths = new Float64Array(least.length);
    for (const arms of this.sites.map((site) => geometry.armsOf(site))) {
      for (const arm of arms) {
        const most = Math.min(...arms.map((other) => unit * geometry.room(arm, other) - least[this.own(other)]));
        lengths[this.own(arm)] = least[this.own(arm)] + most;
      }
    }
    return lengths;
  }

  /** Each guard in turn goes as far left, and then down, as its links allow. That keeps the numbers simple. */
  points(scale: number): Point[] {
    const { geometry, reached } = this;
    const unit = 2 * Number(reached.d);
    const lengths = this.armLengths();
    const linksAt = Array.from(lengths, (): { far: number; length: number }[] => []);
    for (const { from, to, length } of this.links) {
      linksAt[this.own(from)].push({ far: this.own(to), length });
      linksAt[this.own(to)].push({ far: this.own(from), length });
    }
    const needOf = (arm: number): number =>
      linksAt[arm].reduce(
        (most, { far, length }) => Math.max(most, 2 * Number(reached.n) - unit * length - lengths[far]),
        0,
      );
    return this.sites.map((site, guard) => {
      const [x0, y0, x1, y1] = geometry.mesh.boxOf(geometry.faces[site]);
      const [width, height] = [unit * (x1 - x0), unit * (y1 - y0)];
      exactLength(8 * (width + height));
      const [lowerLeft, lowerRight, upperLeft] = [0, WIDE, TALL].map((corner) => needOf(4 * guard + corner));
      const x = Math.max(0, lowerLeft - height, upperLeft - height, (lowerLeft + upperLeft - height) / 2);
      const y = Math.max(0, lowerLeft - x, lowerRight - (width - x));
      lengths.set([x + y, width - x + y, x + height - y, width - x + height - y], 4 * guard);
      const exact = (start: number, offset: number): Point[0] =>
        formatExact(new Fraction(2 * offset, 2 * unit).add(start).div(scale));
      return [exact(x0, x), exact(y0, y)];
    });
  }

  private own(arm: number): number {
    return 4 * this.guardOf.get(siteOf(arm))! + (arm & CELL);
  }

  private stepsOver(link: Link, near: number, far: number): Step[] {
    const { geometry } = this;
    const head = this.own(far);
    return geometry
      .armsOf(siteOf(near))
      .map((arm) => ({ tail: this.own(arm), head, length: geometry.room(arm, near) + link.length, link }));
  }

  /** Bellman and Ford's method. It returns the loops that it runs into, or none once `least` is a solution. */
  private relax(steps: readonly Step[], tick: Tick): Step[][] {
    const { least } = this;
    const [distance, unit] = [Number(this.reached.n), Number(this.reached.d)];
    const reasons = Array.from(least, (): Step | undefined => undefined);
    least.fill(0);
    for (let changed = true; changed;) {
      changed = false;
      tick(steps.length);
      for (const step of steps) {
        const bound = least[step.tail] + distance - unit * step.length;
        if (bound <= least[step.head]) continue;
        least[step.head] = bound;
        exactLength(8 * (bound + distance));
        reasons[step.head] = step;
        changed = true;
      }
      const loops = loopsIn(reasons);
      if (loops.length > 0) return loops;
    }
    return [];
  }
}

function loopsIn(reasons: readonly (Step | undefined)[]): Step[][] {
  const loops = [];
  const metFrom = new Int32Array(reasons.length).fill(NONE);
  for (let start = 0; start < reasons.length; start++) {
    let arm = start;
    for (; metFrom[arm] === NONE && reasons[arm]; arm = reasons[arm]!.tail) metFrom[arm] = start;
    if (metFrom[arm] !== start) continue;
    const loop = [reasons[arm]!];
    while (loop.at(-1)!.tail !== arm) loop.push(reasons[loop.at(-1)!.tail]!);
    loops.push(loop);
  }
  return loops;
}
