// Asks a polygon why. A "no" gets a reason that has passed the check, and a "yes" its forced and banned vertices.
import type { Exact } from '../../geometry/exact.js';
import { pointAt, type Point, type Polygon } from '../../geometry/polygon.js';
import type { Warned } from '../../support/errors.js';
import { ticker, type Stoppable } from '../../support/stop.js';
import { conditionsAsPoints, conditionsOf, hiddenFloor, type Conditions, type WhatIf } from '../conditions.js';
import { decide, type Grounds } from '../decide.js';
import { gridDistance, nextDistance } from '../distance.js';
import type { Progress, RunOptions } from '../engine.js';
import { withinLimits } from '../limits.js';
import { optimize } from '../optimize.js';
import { confirm } from '../verify.js';
import { withGuardSets } from './all-sets.js';
import { checkReason } from './check-reason.js';
import { describeReason, type Explanation } from './explanation.js';
import { ReasonFinder } from './find-reason.js';
import type { Reason } from './reason.js';

export interface ExplainOptions extends WhatIf, Stoppable, Warned {
  /** The default is the instance's own. Without either, it is the least that is better than the optimum. */
  readonly distance?: Exact;
  readonly onProgress?: (progress: ExplainProgress) => void;
}

export interface ExplainProgress extends Progress {
  /** The best so far, which says what is `unfinished` in it. */
  readonly explanation?: Explanation;
}

export async function explainPolygon(polygon: Polygon, options: ExplainOptions = {}): Promise<Explanation> {
  const inquiry = new Inquiry(polygon, conditionsOf(polygon, options), options);
  const limit = await withinLimits(() => inquiry.run());
  const { best } = inquiry;
  return limit?.reason ? { ...best, unfinished: `${limit.reason}, so ${best.unfinished}` } : best;
}

/** `best` is true at every moment, so a stop can come at any. */
class Inquiry {
  best: Explanation;
  private readonly options: RunOptions & { readonly conditions?: Conditions };

  constructor(
    private readonly polygon: Polygon,
    private readonly conditions: Conditions | undefined,
    private readonly asked: ExplainOptions,
  ) {
    const { distance, shouldStop, onProgress } = asked;
    this.options = { shouldStop, onProgress, conditions };
    this.best = {
      status: 'unknown',
      ...(distance !== undefined && { distance }),
      ...(conditions && {
        conditions: conditionsAsPoints(polygon, conditions),
      }),
      unfinished: distance === undefined ? 'the optimum is not known' : 'the distance is not decided',
    };
  }

  async run(): Promise<undefined | { reason?: string }> {
    const { polygon, conditions, options } = this;
    this.learn({}, this.best.unfinished);
    let { distance } = this.asked;
    const hidden = hiddenFloor(polygon, conditions, options);
    if (hidden) return this.refute(gridDistance(polygon, distance ?? 0), (finder) => finder.fromHiddenFloor(hidden));
    if (distance === undefined) {
      const found = await optimize(polygon, options);
      if (found.status !== 'optimal') return found;
      const optimum = found.dispersion;
      distance = optimum === 'infinity' ? optimum : nextDistance(polygon, optimum);
      this.learn({ status: optimum === 'infinity' ? 'sat' : 'unsat', distance, optimum }, 'there is no reason yet');
    }

    let grounds: Grounds | undefined;
    const decision = await decide(polygon, distance, { ...options, onRefuted: (found) => (grounds = found) });
    if (decision.status === 'unknown') return decision;
    const radius = gridDistance(polygon, distance);
    if (decision.status === 'unsat') return this.refute(radius, (finder) => finder.fromGrounds(grounds!));
    if (this.best.status === 'unsat')
      throw new Error(`one run rules out the distance ${distance}, and another reaches it`);
    confirm(polygon, decision.guards, distance);
    return this.settle(distance);
  }

  private async refute(radius: number, reasonsBy: (finder: ReasonFinder) => AsyncIterable<Reason>): Promise<undefined> {
    const { polygon, conditions, options } = this;
    const forbidden = conditions?.forbid ?? [];
    this.learn({ status: 'unsat' }, 'there is no reason yet');
    options.onProgress?.({ phase: 'reason' });
    const start = this.best;
    for await (const reason of reasonsBy(new ReasonFinder(polygon, radius, conditions, options))) {
      const verdict = checkReason(polygon, radius, forbidden, reason, ticker(options.shouldStop));
      if ('problem' in verdict) throw new Error(`the check rejects the reason that was found: ${verdict.problem}`);
      this.best = start;
      this.learn(
        describeReason(polygon, reason, verdict.distances, forbidden),
        reason.minimal ? undefined : 'the reason may not be minimal',
      );
    }
  }

  private async settle(distance: Exact): Promise<undefined> {
    const found = { forced: [] as number[], banned: [] as number[] };
    const report = (unfinished?: string): void =>
      this.learn({ status: 'sat', forced: this.points(found.forced), banned: this.points(found.banned) }, unfinished);
    const partly = 'more vertices may be forced or banned';
    report(partly);
    try {
      await withGuardSets(this.polygon, distance, this.options, (sets) => {
        for (const { vertex, isGuard } of sets.eachSettled()) found[isGuard ? 'forced' : 'banned'].push(vertex);
      });
    } finally {
      report(partly);
    }
    report();
  }

  private learn(news: Partial<Explanation>, unfinished?: string): void {
    const { unfinished: _, ...known } = this.best;
    this.best = { ...known, ...news, ...(unfinished && { unfinished }) };
    this.asked.onProgress?.({ explanation: this.best });
  }

  private points(vertices: readonly number[]): Point[] {
    return vertices.toSorted((a, b) => a - b).map((vertex) => pointAt(this.polygon, vertex));
  }
}
