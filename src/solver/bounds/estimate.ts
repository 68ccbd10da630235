// Narrows the largest dispersion from both sides without ever listing all conflicts. This is for floors such as a
// warehouse, where each guard is too close to hundreds of vertices and the exact search may never finish.
import { closestPair } from '../../geometry/paths/geodesics.js';
import { ticker, type Tick } from '../../support/stop.js';
import type { RunOptions } from '../engine.js';
import type { Floor } from '../search/floor.js';
import { Neighbourhoods } from '../encoding/neighbourhoods.js';
import { findShortage } from './pigeonhole.js';
import type { Standing } from './standing.js';

/** Steps below this share of the dispersion are left to the exact search. */
const PRECISION = 1 / 100;

export function estimate(floor: Floor, standing: Standing, { shouldStop, onProgress }: RunOptions): void {
  const tick = ticker(shouldStop);
  const neighbourhoods = new Neighbourhoods(floor.polygon, tick);
  onProgress?.({ phase: 'search' });
  spreadGuards(floor, standing, neighbourhoods);
  onProgress?.({ phase: 'bound' });
  shrinkBalls(floor, standing, neighbourhoods, tick);
}

/** Asks the local search for ever more distance, in strides that shrink when one fails. */
function spreadGuards(floor: Floor, standing: Standing, neighbourhoods: Neighbourhoods): void {
  let share = 1 / 4;
  let failedAt = standing.high + 1;
  while (share > PRECISION / 2 && standing.low + 1 < failedAt) {
    const radius = Math.min(failedAt - 1, standing.low + Math.ceil(share * standing.low));
    const guards = floor.search(standing.guards!, (vertex) => neighbourhoods.closerThan(vertex, radius));
    if (guards) standing.raise(guards, closestPair(floor.polygon, guards)!.distance);
    else {
      failedAt = radius;
      share /= 3;
    }
  }
}

/** Bisects for the smallest balls of which there are too few. Below half the guards' dispersion there are enough. */
function shrinkBalls(floor: Floor, standing: Standing, neighbourhoods: Neighbourhoods, tick: Tick): void {
  let small = Math.ceil(standing.low / 2);
  let large = Math.min(standing.low, Math.ceil(standing.high / 2) - 1);
  while (large - small >= Math.floor(PRECISION * standing.low)) {
    const radius = Math.floor((small + large) / 2);
    if (findShortage(floor, neighbourhoods, radius, tick)) {
      standing.lower(2 * radius);
      large = radius - 1;
    } else small = radius + 1;
  }
}
