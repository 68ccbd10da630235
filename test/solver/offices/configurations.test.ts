import fc from 'fast-check';
import { expect, test } from 'vitest';
import { recoverOffice } from '../../../src/geometry/classes/office.js';
import { ascends, axisAcross } from '../../../src/support/direction.js';
import { ticker } from '../../../src/support/stop.js';
import { unionOfBoxes } from '../../../src/geometry/union.js';
import { extendBranch } from '../../../src/solver/offices/configurations.js';
import { allChoices, crowdedRoom, postsOf, separation } from './made-up-branches.js';
import { pointsOf } from './slow.js';

const between = (a, b) => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);
const guardsGate = ({ low, high }) => Math.min(low, high) === 0;
const asGood = (a, b) => a.low >= b.low && a.high >= b.high && guardsGate(a) >= guardsGate(b);

/** One of the branches becomes the room's way out, as a corridor of this length. */
function subproblem({ room, branches: all }, pick, length, distance) {
  const { side, level, from, to } = all[pick % all.length];
  const outside = (start, end, overhang) => {
    const [low, high] = ascends(side) ? [level + start, level + end] : [level - end, level - start];
    return axisAcross(side) === 0
      ? [from - overhang, low, to + overhang, high]
      : [low, from - overhang, high, to + overhang];
  };
  const polygon = unionOfBoxes([...room, ...outside(0, length, 0), ...outside(length, length + 1, 1)]);
  const { office } = recoverOffice(polygon);
  const index = String(office.rooms.subarray(0, 4)) === String(room) ? 0 : 1;
  const branches = all.toSpliced(pick % all.length, 1);
  return { problem: { polygon, office, room: index, branches, distance, tick: ticker() }, side };
}

/** The distances from the gate's posts to these guards, or undefined if they leave a spot dark or are too close. */
function measure({ polygon, office, room, branches, distance }, guards, parts) {
  const points = pointsOf(polygon);
  const [near, gate] = [true, false].map((inside) =>
    [...office.doorposts].filter((post) => (office.roomOf[post] === room) === inside),
  );
  const viaPosts = (post, point) =>
    Math.min(...near.map((other) => between(points[post], points[other]) + between(points[other], point)));
  const reach = (vertex, point) => (gate.includes(vertex) ? viaPosts(vertex, point) : between(points[vertex], point));
  const apart = (a, b) =>
    gate.includes(a) && gate.includes(b)
      ? between(points[a], points[b])
      : Math.max(reach(a, points[b]), reach(b, points[a]));
  const behind = branches.flatMap((branch, i) => postsOf(branch, parts[i]));
  const nearest = (vertex, others) =>
    Math.min(...others.map((guard) => apart(vertex, guard)), ...behind.map((post) => reach(vertex, post) + post[2]));

  const lit = guards.some((guard) => !gate.includes(guard)) || parts.some(guardsGate);
  if (!lit || !guards.some((guard) => office.doorposts.includes(guard))) return undefined;
  if (guards.some((guard, i) => nearest(guard, guards.slice(0, i)) < distance)) return undefined;
  if (separation(branches, parts) < distance) return undefined;
  const [low, high] = gate.map((post) => nearest(post, guards));
  return { low, high };
}

test('a branch gets true configurations, and one as good as any guard set that enumeration finds', () => {
  const small = crowdedRoom.filter(({ branches }) => branches.length <= 4);
  const upTo = (max) => fc.noBias(fc.integer({ min: 1, max }));
  fc.assert(
    fc.property(small, upTo(12), upTo(6), upTo(8), (crowded, pick, length, distance) => {
      const { problem, side } = subproblem(crowded, pick, length, distance);
      const { configurations } = extendBranch(problem, 0, side);
      for (const { low, high, guards, parts } of configurations)
        expect(measure(problem, guards, parts)).toEqual({ low, high });

      // A third guard among these eight vertices would see nothing new.
      const { doorposts, roomCorners } = problem.office;
      const vertices = [...doorposts, ...roomCorners.subarray(4 * problem.room, 4 * problem.room + 4)];
      const placements = [...doorposts].flatMap((post, i) => [[post], ...vertices.slice(i + 1).map((v) => [post, v])]);
      const possible = allChoices(problem.branches).flatMap((parts) =>
        placements.flatMap((guards) => measure(problem, guards, parts) ?? []),
      );
      expect(possible.filter((one) => !configurations.some((other) => asGood(other, one)))).toEqual([]);
    }),
    { numRuns: 600 },
  );
});
