// Made-up branches reach the rare cases of one room's subproblem far more often than real offices do.
import fc from 'fast-check';
import { axisAcross, DOWN, LEFT, RIGHT, UP } from '../../../src/support/direction.js';
import { seededRandom } from '../../../src/support/random.js';

/** A room whose gates do not face each other. The two distances of a configuration differ by at most the gate's width. */
export const crowdedRoom = fc.noBias(fc.nat()).map((seed) => {
  const random = seededRandom(seed);
  const depth = random.between(0, 8);
  const room = [0, 0, 0, 0];
  const branches = [0, 1].flatMap((axis) => {
    const list = Array.from({ length: random.between(1, 3) }, () => {
      const [from, width] = [room[axis + 2] + 1, random.between(1, 6)];
      room[axis + 2] = from + width;
      const configurations = Array.from({ length: random.between(2, 4) }, () => {
        const near = random.between(depth >> 2, depth >> 1);
        const [low, high] = random.shuffle([near, near + random.between(width >> 1, width)]);
        return { low, high };
      }).sort((a, b) => b.high - a.high);
      return { side: [DOWN, RIGHT, UP, LEFT][axis + 2 * random.below(2)], from, to: from + width, configurations };
    });
    room[axis + 2]++;
    return list;
  });
  for (const branch of branches) branch.level = room[[2, 3, 0, 1][branch.side]];
  return { room, branches };
});

/** The gate's posts, each as x, y and the distance to the nearest guard behind it. */
export function postsOf({ side, level, from, to }, { low, high }) {
  return [
    [from, low],
    [to, high],
  ].map(([at, depth]) => (axisAcross(side) === 0 ? [at, level, depth] : [level, at, depth]));
}

/** The least distance between guards of different branches. */
export function separation(branches, chosen) {
  const posts = branches.map((branch, i) => postsOf(branch, chosen[i]));
  let least = Infinity;
  for (let i = 0; i < posts.length; i++) {
    for (const [x, y, depth] of posts[i]) {
      for (const other of posts.slice(0, i).flat()) {
        least = Math.min(least, depth + Math.abs(x - other[0]) + Math.abs(y - other[1]) + other[2]);
      }
    }
  }
  return least;
}

/** Every way to choose one configuration for each branch. */
export const allChoices = (branches) =>
  branches.reduce((all, branch) => all.flatMap((some) => branch.configurations.map((c) => [...some, c])), [[]]);
