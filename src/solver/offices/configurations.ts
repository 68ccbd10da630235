// The subproblem of one room: from the configurations of the branches that leave it, those of the branch that it is in.
//
//        gate 0 *   * gate 1
//               |   |
//     +-- near 0*   *near 1 --+
//     |         room          |
//
// Only its own vertices see the corridor, and a second guard at the same end would see nothing new. So a configuration
// has a guard on one gate post, or else on one near post. That guard fixes the distance to the gate post on its own
// side; what remains is to keep all guards as far as possible from the other. That makes at most four configurations.
import { doorwayAt, type Office } from '../../geometry/classes/office.js';
import { boxAt } from '../../geometry/box.js';
import type { Box, Polygon } from '../../geometry/polygon.js';
import { axisAcross, axisOf, opposite } from '../../support/direction.js';
import type { Tick } from '../../support/stop.js';
import { allMargins, keepingAway, leastMargin, type Branch, type Configuration, type Spot } from './branch.js';
import { selectConfigurations, selectGuardingRoom, type Selection } from './independent-set.js';

export interface Subproblem {
  readonly polygon: Polygon;
  readonly office: Office;
  readonly room: number;
  /** The branches that leave the room, in the order that `selectConfigurations` needs. */
  readonly branches: readonly Branch[];
  /** The dispersion being tried, in grid steps. */
  readonly distance: number;
  readonly tick: Tick;
}

/** Guards for the room, with a configuration for each of its branches. */
export type RoomGuards = Pick<Configuration, 'guards' | 'parts'>;

/** The whole answer, at the root of the tree. */
export function guardRoot(problem: Subproblem): RoomGuards | undefined {
  for (const guard of [...cornersOf(problem), undefined]) {
    const parts = select(problem, problem.branches, guard);
    if (parts) return { guards: guard === undefined ? [] : [guard], parts };
  }
  return undefined;
}

/** The branch of the corridor that leaves the room's wall `side` towards the root. It may have no configuration. */
export function extendBranch(problem: Subproblem, corridor: number, side: number): Branch {
  const { office, distance } = problem;
  const postsAt = (wall: number): number[] => [0, 1].map((end) => office.doorposts[doorwayAt(corridor, wall) + end]);
  const [near, gate] = [postsAt(side), postsAt(opposite(side))];
  const [width, length] = [near[1], gate[0]].map((post) => between(spotOf(problem, near[0]), spotOf(problem, post)));

  const configurations: Configuration[] = [];
  for (const end of [0, 1]) {
    const [own, other] = [spotOf(problem, near[end]), spotOf(problem, near[1 - end])];
    const add = (toOwn: number, toOther: number, { guards, parts }: RoomGuards): void => {
      configurations.push(
        end === 0 ? { low: toOwn, high: toOther, guards, parts } : { low: toOther, high: toOwn, guards, parts },
      );
    };

    const inside = furthestFrom(problem, problem.branches, near[end], other, width);
    if (inside) add(length, length + inside.margin, inside);

    // With a guard on the gate, the room is guarded from a near post, from a corner, or from the gate of a branch.
    const branches = keepingAway(problem.branches, own, distance - length);
    const enough = Math.max(0, width - length);
    let best: Furthest | undefined;
    for (const guard of [...cornersOf(problem), undefined, ...near]) {
      if (guard !== undefined && length + between(spotOf(problem, guard), own) < distance) continue;
      const found = furthestFrom(problem, branches, guard, other, enough);
      if (found && found.margin > (best?.margin ?? -1)) best = found;
      if (best?.margin === enough) break;
    }
    if (best) add(0, Math.min(width, length + best.margin), { ...best, guards: [...best.guards, gate[end]] });
  }

  const [from, to] = gate.map((post) => spotOf(problem, post)[axisAcross(side)]);
  const level = spotOf(problem, gate[0])[axisOf(side)];
  return { side: opposite(side), level, from, to, configurations: configurations.sort((a, b) => b.high - a.high) };
}

interface Furthest extends RoomGuards {
  readonly margin: number;
}

/** The choice with `guard` whose guards keep furthest from `spot`, where more than `enough` is no better. */
function furthestFrom(
  problem: Subproblem,
  branches: readonly Branch[],
  guard: number | undefined,
  spot: Spot,
  enough: number,
): Furthest | undefined {
  let parts = select(problem, branches, guard);
  if (!parts) return undefined;
  const most = guard === undefined ? enough : Math.min(enough, between(spotOf(problem, guard), spot));
  const reached = leastMargin(branches, parts, spot);
  if (reached < most) {
    const targets = allMargins(branches, spot).filter((value) => reached < value && value < most);
    targets.push(most);
    for (let low = 0, high = targets.length; low < high;) {
      const middle = (low + high) >>> 1;
      const better = select(problem, keepingAway(branches, spot, targets[middle]), guard);
      if (better) [parts, low] = [better, middle + 1];
      else high = middle;
    }
  }
  const margin = Math.min(most, leastMargin(branches, parts, spot));
  return { guards: guard === undefined ? [] : [guard], parts, margin };
}

/** Configurations that go with a guard on the room's walls, or that guard the room themselves if there is none. */
function select(problem: Subproblem, branches: readonly Branch[], guard: number | undefined): Selection {
  const { office, room, distance, tick } = problem;
  const box: Box = boxAt(office.rooms, room);
  if (guard === undefined) return selectGuardingRoom(box, branches, distance, tick);
  return selectConfigurations(box, keepingAway(branches, spotOf(problem, guard), distance), distance, tick);
}

const cornersOf = ({ office, room }: Subproblem): Int32Array => office.roomCorners.subarray(4 * room, 4 * room + 4);

const spotOf = ({ polygon }: Subproblem, vertex: number): Spot => [polygon.xs[vertex], polygon.ys[vertex]];

const between = (a: Spot, b: Spot): number => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);
