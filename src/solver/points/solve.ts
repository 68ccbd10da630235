// The entrance for point guards: one distance, or the largest dispersion.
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
import { listAt, listCount } from '../../support/lists.js';
import { ticker } from '../../support/stop.js';
import { bundledEngine } from '../bundled-engine.js';
import { gridDistance } from '../distance.js';
import type { Engine, Progress } from '../engine.js';
import { withinLimits } from '../limits.js';
import { optimize } from '../optimize.js';
import type { Answer, SolveOptions } from '../solve.js';
import { confirm } from '../verify.js';
import { PointClauses } from './clauses.js';
import { decidePoints } from './decide.js';
import { Demand } from './demand.js';
import { Placement } from './placement.js';
import { findSites, type Sites } from './sites.js';

/** Unless a gap is given, it is this part of the lower bound. */
const DEFAULT_GAP = new Fraction(1, 1000);

interface Outcome {
  readonly answer: Answer<Point>;
  /** The clauses behind a "no", or behind the upper bound. */
  readonly refuted?: PointClauses;
}

export async function solveForPoints(polygon: Polygon, options: SolveOptions): Promise<Answer<Point>> {
  const { distance } = options;
  const outcome = await withinLimits(() =>
    distance === undefined ? new Search(polygon, options).run() : reach(polygon, distance, options),
  );
  if ('status' in outcome) return { ...outcome, cutShort: true };
  const { answer, refuted } = outcome;
  if (!options.proof || !refuted || answer.cutShort) return answer;
  options.onProgress?.({ phase: 'proof check' });
  const { certify } = await import('./proofs/certify.js');
  const proof = await withinLimits(() => certify(refuted, options));
  if ('status' in proof) return { ...answer, cutShort: true, reason: proof.reason };
  return { ...answer, proof: { ...proof, distance: distance ?? proof.distance } };
}

async function reach(polygon: Polygon, distance: Exact, options: SolveOptions): Promise<Outcome> {
  const wholeSteps = gridDistance(polygon, distance);
  options.onProgress?.({ phase: 'witnesses' });
  const sites = findSites(polygon, ticker(options.shouldStop));
  const { beyond } = sites.geometry;
  const steps = wholeSteps > beyond ? new Fraction(beyond) : parseExact(distance).mul(polygon.scale);
  options.onProgress?.({ phase: 'search' });
  // Even at the distance 0, no two guards are put on one point.
  const found = loneGuard(sites, options) ?? (await decidePoints(sites, new Demand(steps, wholeSteps === 0), options));
  if (found instanceof PointClauses) return { answer: { status: 'unsat' }, refuted: found };
  options.onProgress?.({ phase: 'verify' });
  return { answer: { status: 'sat', ...confirm(polygon, found.points(polygon.scale), distance) } };
}

function loneGuard({ geometry, viewers, seenBy }: Sites, { shouldStop }: SolveOptions): Placement | undefined {
  const site = listAt(viewers, 0).find((each) => listAt(seenBy, each).length === listCount(viewers));
  const any = new Demand(new Fraction(0));
  return site === undefined ? undefined : new Placement(geometry, [site], [], any, any.steps, ticker(shouldStop));
}

/** The bounds are in grid steps. A stop leaves both true. */
class Search {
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
    if (this.best?.dispersion === 'infinity') return;
    const sites = findSites(polygon, ticker(options.shouldStop));
    const lone = loneGuard(sites, options);
    if (lone) return this.raise(lone.points(polygon.scale));
    options.onProgress?.({ phase: 'search' });
    for (let failures = 0; !this.isWithin(this.gap);) {
      const demand = failures < 2 ? new Demand(this.nextAim(sites)) : new Demand(this.low, true);
      failures = (await this.meet(sites, demand)) ? 0 : failures + 1;
    }
    if (!this.askedGap && !this.isWithin(new Fraction(0))) await this.meet(sites, new Demand(this.low, true));
  }

  private isWithin(gap: Fraction): boolean {
    return this.high !== undefined && this.high.sub(this.low).lte(gap);
  }

  /** Moves one of the bounds, and says whether that was the lower one. */
  private async meet(sites: Sites, demand: Demand): Promise<boolean> {
    const found = await decidePoints(sites, demand, this.options);
    if (found instanceof Placement) this.raise(this.pushedApart(sites, found, demand).points(this.polygon.scale));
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
      const twice = low
        .mul(2)
        .ceil()
        .add(low.n === 0n ? 1 : 0);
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

  private raise(points: Point[]): undefined {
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
