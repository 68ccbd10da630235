// The maximum dispersion of a hole-free independent office, in polynomial time (Fekete et al., Theorem 8).
//
// The rooms form a tree. To decide one distance, each room in turn sums up its part of the tree in at most four
// configurations. A search over the distance then finds the optimum; as distances are whole grid steps, it is exact.
import { fromGrid, type Exact } from '../../geometry/exact.js';
import type { Office } from '../../geometry/classes/office.js';
import { boundsOf, type Polygon } from '../../geometry/polygon.js';
import { Stopped, ticker, type Stoppable, type Tick } from '../../support/stop.js';
import type { Decision } from '../decide.js';
import { gridDistance } from '../distance.js';
import type { Branch } from './branch.js';
import { extendBranch, guardRoot, type RoomGuards, type Subproblem } from './configurations.js';
import { roomTree, type RoomNode } from './room-tree.js';

/** Guards are vertex indices, and none is redundant. */
export type DynamicProgramResult =
  | { readonly status: 'optimal'; readonly guards: number[]; readonly dispersion: Exact }
  /** Stopped early. The guards reach at least `lowerBound`, and no guard set exceeds `upperBound`. */
  | { readonly status: 'feasible'; readonly guards: number[]; readonly lowerBound: Exact; readonly upperBound: Exact }
  | { readonly status: 'unknown' };

/** Refuses any other polygon, naming a hole or a dependent pair. A single room has the dispersion `'infinity'`. */
export function solveByDynamicProgram(polygon: Polygon, options: Stoppable = {}): DynamicProgramResult {
  const { office, nodes } = roomTree(polygon);
  if (nodes.length === 1) return { status: 'optimal', guards: [office.roomCorners[0]], dispersion: 'infinity' };

  const tick = ticker(options.shouldStop);
  let guards: number[] | undefined;
  let [lower, upper] = [0, upperBound(polygon)];
  while (lower < upper) {
    const distance = Math.min(2 * lower + 1, lower + Math.ceil((upper - lower) / 2));
    const decision = decideSteps(polygon, office, nodes, distance, tick);
    if (decision.status === 'unknown') break;
    if (decision.status === 'sat') [guards, lower] = [decision.guards, distance];
    else upper = distance - 1;
  }
  if (!guards) return { status: 'unknown' };
  const [least, most] = [fromGrid(lower, polygon.scale), fromGrid(upper, polygon.scale)];
  if (lower === upper) return { status: 'optimal', guards, dispersion: least };
  return { status: 'feasible', guards, lowerBound: least, upperBound: most };
}

/** Whether a hole-free independent office has a guard set of at least this dispersion. */
export function decideByDynamicProgram(polygon: Polygon, distance: Exact, options: Stoppable = {}): Decision {
  const { office, nodes } = roomTree(polygon);
  const steps = Math.max(1, gridDistance(polygon, distance));
  return decideSteps(polygon, office, nodes, Math.min(steps, upperBound(polygon) + 1), ticker(options.shouldStop));
}

function decideSteps(
  polygon: Polygon,
  office: Office,
  nodes: readonly RoomNode[],
  distance: number,
  tick: Tick,
): Decision {
  try {
    const root = guardTree(nodes, { polygon, office, distance, tick });
    return root ? { status: 'sat', guards: withoutRedundant(office, guardsOf(root)) } : { status: 'unsat' };
  } catch (error) {
    if (error instanceof Stopped) return { status: 'unknown' };
    throw error;
  }
}

function guardTree(nodes: readonly RoomNode[], shared: Omit<Subproblem, 'room' | 'branches'>): RoomGuards | undefined {
  const branchOf = new Map<number, Branch>();
  for (const { room, children, exit } of nodes) {
    const problem = { ...shared, room, branches: children.map((corridor) => branchOf.get(corridor)!) };
    for (const corridor of children) branchOf.delete(corridor);
    if (!exit) return guardRoot(problem);
    const branch = extendBranch(problem, exit.corridor, exit.side);
    if (branch.configurations.length === 0) break;
    branchOf.set(exit.corridor, branch);
  }
  return undefined;
}

/** A corridor's guard has a monotone path to the guard of the room at its other end, so they are no further apart. */
function upperBound(polygon: Polygon): number {
  const [x0, y0, x1, y1] = boundsOf(polygon);
  return x1 - x0 + (y1 - y0);
}

function guardsOf(root: RoomGuards): number[] {
  const guards: number[] = [];
  for (const pending = [root]; pending.length > 0;) {
    const next = pending.pop()!;
    guards.push(...next.guards);
    for (const part of next.parts) pending.push(part);
  }
  return guards.sort((a, b) => a - b);
}

/** In an independent office, exactly the vertices of a room or a corridor see all of it. */
function withoutRedundant({ roomOf, doorposts, rooms, corridors }: Office, guards: number[]): number[] {
  const corridorOf = new Int32Array(roomOf.length).fill(-1);
  for (let post = 0; post < doorposts.length; post++) corridorOf[doorposts[post]] = post >> 2;
  const [inRoom, inCorridor] = [new Int32Array(rooms.length / 4), new Int32Array(corridors.length / 4)];
  const count = (guard: number, change: number): void => {
    inRoom[roomOf[guard]] += change;
    if (corridorOf[guard] >= 0) inCorridor[corridorOf[guard]] += change;
  };
  for (const guard of guards) count(guard, 1);
  return guards.filter((guard) => {
    const needed = inRoom[roomOf[guard]] === 1 || (corridorOf[guard] >= 0 && inCorridor[corridorOf[guard]] === 1);
    if (!needed) count(guard, -1);
    return needed;
  });
}
