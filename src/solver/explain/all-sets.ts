import type { Exact } from '../../geometry/exact.js';
import type { Polygon } from '../../geometry/polygon.js';
import { ticker } from '../../support/stop.js';
import type { Conditions } from '../conditions.js';
import { gridDistance } from '../distance.js';
import { findConflicts } from '../encoding/conflicts.js';
import type { RunOptions } from '../engine.js';
import { Floor } from '../search/floor.js';
import { GuardSets, withConflicts } from './guard-sets.js';

/** Lends `work` all guard sets of a polygon that reach a distance. */
export function withGuardSets<T>(
  polygon: Polygon,
  distance: Exact,
  { conditions, shouldStop, onProgress }: RunOptions & { readonly conditions?: Conditions },
  work: (sets: GuardSets) => T,
): Promise<T> {
  onProgress?.({ phase: 'guard sets' });
  const tick = ticker(shouldStop);
  const floor = Floor.of(polygon, tick, conditions);
  const conflicts = findConflicts(polygon, gridDistance(polygon, distance), tick);
  const options = { shouldStop, forbidden: conditions?.forbid };
  return withConflicts(conflicts, (solver) => work(new GuardSets(solver, conflicts, floor, options)));
}
