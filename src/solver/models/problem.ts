import type { Exact } from '../../geometry/exact.js';
import type { Lists } from '../../support/lists.js';
import type { Polygon } from '../../geometry/polygon.js';
import { ticker } from '../../support/stop.js';
import { buildCovering } from '../encoding/clauses.js';
import { findConflicts } from '../encoding/conflicts.js';
import { gridDistance } from '../distance.js';
import { Ladder } from '../encoding/ladder.js';
import { dispersionBound, loneGuard } from '../bounds/upper-bound.js';

/** What a model file asks, whatever its language. */
export type Problem = { readonly title: string; readonly viewers: Lists } & (
  | { readonly goal: 'decide'; readonly conflicts: Lists }
  | { readonly goal: 'maximize'; readonly ladder: Ladder }
  | { readonly goal: 'lone guard' }
);

export const decisionTitle = (distance: Exact): string => `Is there a guard set with dispersion ${distance} or more?`;

/** The decision at `distance`, or else the optimum. */
export function poseProblem(polygon: Polygon, distance?: Exact): Problem {
  const tick = ticker();
  const radius = distance === undefined ? undefined : gridDistance(polygon, distance);
  const covering = buildCovering(polygon, tick);
  const { viewers } = covering;
  if (radius !== undefined) {
    return {
      goal: 'decide',
      title: decisionTitle(distance!),
      viewers,
      conflicts: findConflicts(polygon, radius, tick),
    };
  }
  if (loneGuard(covering) !== undefined) {
    return { goal: 'lone guard', title: 'The dispersion is infinite, as one guard is enough. Find one.', viewers };
  }
  const ladder = new Ladder(polygon, dispersionBound(polygon, covering, Infinity, tick), tick);
  return { goal: 'maximize', title: 'Find the guard set with the largest dispersion.', viewers, ladder };
}
