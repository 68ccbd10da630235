// Chooses one configuration for each branch of a room so that no two are too close.
//
// Among the branches of two opposite walls a greedy pass is enough: going along the walls, take the configuration that
// leaves most room ahead. That is best for the two corners ahead as well. A vertical and a horizontal branch meet round
// one corner of the room, and only at the lower left one is neither pass at its best. There every way of sharing the
// distance between the two is tried. At the upper left and lower right corners one pass is at its best, so whatever
// conflicts with it can be discarded from the other.
import type { Box } from '../../geometry/polygon.js';
import { ascends, axisOf, DOWN, LEFT, RIGHT, UP } from '../../support/direction.js';
import type { Tick } from '../../support/stop.js';
import {
  allMargins,
  guardsGate,
  keepingAway,
  leastMargin,
  type Branch,
  type Configuration,
  type Spot,
} from './branch.js';

/** One configuration for each branch, in the branches' order, or undefined if there is no such choice. */
export type Selection = Configuration[] | undefined;

/** `branches` lists the vertical ones from left to right, and then the horizontal ones from bottom to top. */
export function selectConfigurations(room: Box, branches: readonly Branch[], distance: number, tick: Tick): Selection {
  const vertical = branches.filter(({ side }) => side === DOWN || side === UP);
  const horizontal = branches.filter(({ side }) => side === LEFT || side === RIGHT);
  const lowerLeft: Spot = [room[0], room[1]];

  const hopeful = settleThreeCorners(room, vertical, horizontal, distance, tick);
  if (!hopeful) return undefined;
  const [upright, level] = hopeful;
  if (leastMargin(vertical, upright, lowerLeft) + leastMargin(horizontal, level, lowerLeft) >= distance) {
    return upright.concat(level);
  }
  for (const share of allMargins(vertical, lowerLeft)) {
    const remaining = keepingAway(vertical, lowerLeft, share);
    if (!selectGreedily(room, remaining, distance)) break;
    const found = settleThreeCorners(
      room,
      remaining,
      keepingAway(horizontal, lowerLeft, distance - share),
      distance,
      tick,
    );
    if (found) return found[0].concat(found[1]);
    if (share >= distance) break;
  }
  return undefined;
}

/** The same, where one of the configurations must guard the room from its gate. */
export function selectGuardingRoom(room: Box, branches: readonly Branch[], distance: number, tick: Tick): Selection {
  const free = selectConfigurations(room, branches, distance, tick);
  if (!free || free.some(guardsGate)) return free;
  for (const [i, branch] of branches.entries()) {
    const configurations = branch.configurations.filter(guardsGate);
    if (configurations.length === 0) continue;
    const found = selectConfigurations(room, branches.with(i, { ...branch, configurations }), distance, tick);
    if (found) return found;
  }
  return undefined;
}

/** A choice without conflicts, except perhaps round the lower left corner. Each round but the last discards something. */
function settleThreeCorners(
  room: Box,
  vertical: readonly Branch[],
  horizontal: readonly Branch[],
  distance: number,
  tick: Tick,
): [Configuration[], Configuration[]] | undefined {
  const upperLeft: Spot = [room[0], room[3]];
  const upperRight: Spot = [room[2], room[3]];
  const lowerRight: Spot = [room[2], room[1]];
  for (;;) {
    tick(1 + vertical.length + horizontal.length);
    const upright = selectGreedily(room, vertical, distance);
    if (!upright) return undefined;
    horizontal = keepingAway(horizontal, lowerRight, distance - leastMargin(vertical, upright, lowerRight));
    const level = selectGreedily(room, horizontal, distance);
    if (!level) return undefined;

    const owed = (corner: Spot): number => distance - leastMargin(horizontal, level, corner);
    if (leastMargin(vertical, upright, upperRight) < owed(upperRight)) return undefined;
    if (leastMargin(vertical, upright, upperLeft) >= owed(upperLeft)) return [upright, level];
    vertical = keepingAway(vertical, upperLeft, owed(upperLeft));
  }
}

/** For branches on two opposite walls, in order along them. */
function selectGreedily(room: Box, branches: readonly Branch[], distance: number): Selection {
  const chosen: Configuration[] = [];
  // For each of the two walls, where a guard standing on it would be as near to what lies ahead as those chosen are.
  const reach = [-Infinity, -Infinity];
  for (const { side, from, to, configurations } of branches) {
    const wall = Number(ascends(side));
    const across = room[axisOf(side) + 2] - room[axisOf(side)];
    const behind = Math.min(from - reach[wall], from - reach[1 - wall] + across);
    const best = configurations.find(({ low }) => low + behind >= distance);
    if (!best) return undefined;
    chosen.push(best);
    reach[wall] = Math.max(reach[wall], to - best.high);
  }
  return chosen;
}
