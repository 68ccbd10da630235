import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Board } from '../../src/search/board.js';
import { portsIn } from '../../src/gadgets/file.js';
import { randomGadget, setsOf, slowly } from '../certify/slow.js';

test('the fast evaluator agrees with brute force', () => {
  const met = { coverable: 0, uncoverable: 0, large: 0, counted: 0 };
  fc.assert(
    fc.property(randomGadget, ({ drawn, outline, distance }) => {
      const board = new Board(distance, false);
      expect(board.load(drawn)).toBe(true);
      board.survey();
      const { can, duty, helpedDuty, ownVertices, dispersion } = slowly(outline);
      expect(board.vertices).toBe(ownVertices.length);
      if (board.vertices > 32) met.large++;
      for (const set of setsOf(outline.ports.length)) {
        const coverable = can(duty(portsIn(set)), distance);
        expect(board.guardSets.canCover(set)).toBe(coverable);
        expect(board.guardSets.countWithHelp(set, 1) > 0).toBe(can(helpedDuty(portsIn(set)), distance));
        met[coverable ? 'coverable' : 'uncoverable']++;
      }

      if (board.vertices > 10) return;
      const lists = helpedDuty([0]);
      const sees = (guards: number[]) => lists.every((list) => list.some((v) => guards.includes(v)));
      const all = setsOf(board.vertices)
        .map((bits) => ownVertices.filter((_, index) => bits & (1 << index)))
        .filter((guards) => dispersion(guards) >= distance && sees(guards));
      const minimal = all.filter((guards) => !guards.some((_, spare) => sees(guards.toSpliced(spare, 1))));
      expect(board.guardSets.countWithHelp(1, Infinity)).toBeGreaterThanOrEqual(minimal.length);
      expect(board.guardSets.countWithHelp(1, Infinity)).toBeLessThanOrEqual(all.length);
      met.counted++;
    }),
    { numRuns: 120 },
  );
  for (const count of Object.values(met)) expect(count).toBeGreaterThan(5);
});
