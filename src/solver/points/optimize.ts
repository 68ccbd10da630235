// The largest dispersion of point guards, between exact bounds.
//
//   0 ....... low ============== high
//             the best guards    a demand that fails
//
// The vertex optimum is the first `low`, and the demand doubles until it fails. Then the gap is halved. Guards that meet a
// demand are pushed as far apart as their sites allow, which gives an exact fraction. If that is the optimum, the demand
// for anything more fails, and only this proves it. So that demand gets its turn after each two failures in a row.
import { Fraction } from 'fraction.js';
import { formatExact, parseExact, type Exact } from '../../geometry/exact.js';
import { pointAt, type Point, type Polygon } from '../../geometry/polygon.js';
import { InputError, option } from '../../support/errors.js';
import { ticker } from '../../support/stop.js';
import { bundledEngine } from '../bundled-engine.js';
import type { Engine, Progress } from '../engine.js';
import { withinLimits } from '../limits.js';
import { optimize } from '../optimize.js';
import type { Answer, SolveOptions } from '../solve.js';
import { confirm } from '../verify.js';
import type { PointClauses } from './clauses.js';
import { Demand } from './demand.js';
import { Gallery } from './gallery.js';
import { Placement } from './placement.js';
import type { Sites } from './sites.js';

/** Unless a gap is given, it is this part of the lower bound. */
const DEFAULT_GAP = new Fraction(1, 1000);

export interface Outcome {
  readonly answer: Answer<Point>;
  /** The clauses behind a "no", or behind the upper bound. */
  readonly refuted?: PointClauses;
}

/** The bounds are in grid steps. A stop leaves both true. */
export class Search {
  private best?: ReturnType<typeof confirm<Point>>;
  private low = new Fraction(0);
  private refuted?: PointClauses;
  private readonly askedGap?: Fraction;

  constructor(
    private readonly polygon: Polygon,
    private readonly options: SolveOptions,
  ) {
    const { gap } = options;
    this.askedGap = gap === undefined ? undefined : parseExact(gap, option('gap')).mul(polygon.scale);
    if (this.askedGap?.lt(0)) throw new InputError(`${option('gap')}: expected a number from 0 up, but found ${gap}`);
  }

  async run(): Promise<Outcome> {
    const stop = await withinLimits(() => this.closeIn());
    const { best, refuted } = this;
    const cut = stop && { cutShort: true, ...(stop.reason && { reason: stop.reason }) };
    if (!best) return { answer: { status: 'unknown', ...cut } };
    const found = { ...best, ...this.bounds() };
    if (found.lowerBound === found.upperBound) return { answer: { status: 'optimal', ...found }, refuted };
    return { answer: { status: 'feasible', ...found, ...(cut ?? { gap: this.exact(this.gap) }) }, refuted };
  }

  private get high(): Fraction | undefined {
    return this.refuted?.demand.steps;
  }

  private get gap(): Fraction {
    return this.askedGap ?? this.low.mul(DEFAULT_GAP);
  }

  private async closeIn(): Promise<undefined> {
    const { polygon, options } = this;
    await this.startFromVertices();
    if (this.isWithin(this.gap)) return;
    options.onProgress?.({ phase: 'witnesses' });
    const gallery = new Gallery(polygon, options);
    options.onProgress?.({ phase: 'search' });
    for (let failures = 0; !this.isWithin(this.gap);) {
      const demand = failures < 2 ? new Demand(this.nextAim(gallery.sites)) : new Demand(this.low, true);
      failures = (await this.meet(gallery, demand)) ? 0 : failures + 1;
    }
    if (!this.askedGap && !this.isWithin(new Fraction(0))) await this.meet(gallery, new Demand(this.low, true));
  }

  private isWithin(gap: Fraction): boolean {
    if (this.best?.dispersion === 'infinity') return true;
    return this.high !== undefined && this.high.sub(this.low).lte(gap);
  }

  /** Moves one of the bounds, and says whether that was the lower one. */
  private async meet(gallery: Gallery, demand: Demand): Promise<boolean> {
    const found = await gallery.decide(demand);
    if (found instanceof Placement)
      this.raise(this.pushedApart(gallery.sites, found, demand).points(this.polygon.scale));
    else {
      this.refuted = found;
      this.options.onProgress?.(this.bounds());
    }
    return found instanceof Placement;
  }

  /** The bounds from above of that search say nothing of point guards, so only its guards are passed on. */
  private async startFromVertices(): Promise<void> {
    const { polygon, options } = this;
    const asPoints = (guards: readonly number[]): Point[] => guards.map((guard) => pointAt(polygon, guard));
    const onProgress = ({ phase, guards }: Progress): void => {
      if (phase ?? guards)
        options.onProgress?.({ ...(phase && { phase }), ...(guards && { points: asPoints(guards) }) });
    };
    // Where the vertex optimum is itself hard to find, guards that come near it are as good a start.
    const engine: Engine = (clauses, run) => bundledEngine(clauses, { ...run, glance: true });
    const optimum = await optimize(polygon, { engine, shouldStop: options.shouldStop, onProgress });
    if ('guards' in optimum) this.raise(asPoints(optimum.guards));
  }

  /** A number near the middle of the gap, on as coarse a grid as has one: whole numbers, then halves, and so on. */
  private nextAim({ geometry }: Sites): Fraction {
    const { low, high, polygon } = this;
    const unit = new Fraction(polygon.scale);
    if (!high) {
      const twice = low.mul(2).floor().add(1);
      const whole = twice.gt(unit) ? twice.div(unit).ceil().mul(unit) : twice;
      return whole.lt(geometry.beyond) ? whole : new Fraction(geometry.beyond);
    }
    for (let step = unit; ; step = step.div(2)) {
      const aim: Fraction = low.add(high).div(2).roundTo(step);
      if (aim.gt(low) && aim.lt(high)) return aim;
    }
  }

  private pushedApart({ geometry }: Sites, found: Placement, demand: Demand): Placement {
    const aim = Math.min(2 * demand.times(1), this.refuted?.demand.times(1) ?? Infinity);
    const chosen = new Set(found.sites);
    const links = found.sites.flatMap((site) => {
      const { needs } = geometry.tiesOf(site, (other) => other > site && chosen.has(other), demand.times(1), aim);
      return needs.map((either) => found.longerOf(either));
    });
    return new Placement(geometry, found.sites, links, demand, new Fraction(aim), ticker(this.options.shouldStop));
  }

  private raise(points: Point[]): void {
    this.best = confirm(this.polygon, points, this.exact(this.low));
    const { dispersion } = this.best;
    if (dispersion !== 'infinity') this.low = parseExact(dispersion).mul(this.polygon.scale);
    this.options.onProgress?.({ points, ...this.bounds() });
  }

  private bounds(): { lowerBound: Exact; upperBound: Exact } {
    return { lowerBound: this.best?.dispersion ?? 0, upperBound: this.high ? this.exact(this.high) : 'infinity' };
  }

  private exact(steps: Fraction): Exact {
    return formatExact(steps.div(this.polygon.scale));
  }
}
