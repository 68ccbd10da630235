import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ticker } from '../../../src/support/stop.js';
import { selectConfigurations, selectGuardingRoom } from '../../../src/solver/offices/independent-set.js';
import { allChoices, crowdedRoom, separation } from './made-up-branches.js';

const onGate = (chosen) => chosen.some(({ low, high }) => Math.min(low, high) === 0);

test.each([
  ['any choice', selectConfigurations, () => true],
  ['a choice that guards the room', selectGuardingRoom, onGate],
])('%s is found exactly if enumeration finds one', (_, select, allowed) => {
  fc.assert(
    fc.property(crowdedRoom, ({ room, branches }) => {
      const best = Math.max(
        0,
        ...allChoices(branches)
          .filter(allowed)
          .map((chosen) => separation(branches, chosen)),
      );
      expect(select(room, branches, best + 1, ticker())).toBeUndefined();
      if (best === 0) return;
      const chosen = select(room, branches, best, ticker());
      expect(separation(branches, chosen)).toBe(best);
      expect(allowed(chosen) && chosen.every((each, i) => branches[i].configurations.includes(each))).toBe(true);
    }),
    { numRuns: 500 },
  );
});
