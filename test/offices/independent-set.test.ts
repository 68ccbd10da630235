// The independent-set step on made-up branches, which reach its rare cases far more often than real offices do.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ticker } from '../../src/geometry/stop.js';
import { seededRandom } from '../../src/random.js';
import { selectConfigurations, selectGuardingRoom } from '../../src/solver/offices/independent-set.js';

/** A room whose gates do not face each other. The two distances of a configuration differ by at most the gate's width. */
const crowdedRoom = fc.noBias(fc.nat()).map((seed) => {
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
      return { side: axis + 2 * random.below(2), from, to: from + width, configurations };
    });
    room[axis + 2]++;
    return list;
  });
  for (const branch of branches) branch.level = room[[1, 2, 3, 0][branch.side]];
  return { room, branches };
});

function postsOf({ side, level, from, to }, { low, high }) {
  return [
    [from, low],
    [to, high],
  ].map(([at, depth]) => (side % 2 === 0 ? [at, level, depth] : [level, at, depth]));
}

/** The least distance between guards of different branches. */
function separation(branches, chosen) {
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

const onGate = (chosen) => chosen.some(({ low, high }) => Math.min(low, high) === 0);

test.each([
  ['any choice', selectConfigurations, () => true],
  ['a choice that guards the room', selectGuardingRoom, onGate],
])('%s is found exactly if enumeration finds one', (_, select, allowed) => {
  fc.assert(
    fc.property(crowdedRoom, ({ room, branches }) => {
      const choices = branches.reduce(
        (all, b) => all.flatMap((some) => b.configurations.map((c) => [...some, c])),
        [[]],
      );
      const best = Math.max(0, ...choices.filter(allowed).map((chosen) => separation(branches, chosen)));
      expect(select(room, branches, best + 1, ticker())).toBeUndefined();
      if (best === 0) return;
      const chosen = select(room, branches, best, ticker());
      expect(separation(branches, chosen)).toBe(best);
      expect(allowed(chosen) && chosen.every((each, i) => branches[i].configurations.includes(each))).toBe(true);
    }),
    { numRuns: 500 },
  );
});
