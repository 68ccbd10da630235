import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decide } from '../../../src/solver/decide.js';
import { argue } from '../../../src/solver/explain/argument.js';
import { checkReason } from '../../../src/solver/explain/check-reason.js';
import { excerptOf } from '../../../src/solver/explain/excerpt.js';
import { ReasonFinder } from '../../../src/solver/explain/find-reason.js';
import { shrink } from '../../../src/solver/explain/shrink.js';
import { wordsFor } from '../../../src/solver/explain/wording.js';
import { compile } from '../../../src/pipeline/compile.js';
import { findShortage } from '../../../src/solver/bounds/pigeonhole.js';
import { Neighbourhoods } from '../../../src/solver/encoding/neighbourhoods.js';
import { eachList, listAt } from '../../../src/support/lists.js';
import { ticker } from '../../../src/support/stop.js';
import { bruteForce } from '../../support/brute-force.js';
import { floors, polygonFromPicture } from '../../support/polygons.js';
import { abstractClauses } from '../support.js';
import { canMeet } from './support.js';

async function reasonsFor(polygon, radius, change = (grounds) => grounds) {
  let grounds;
  await decide(polygon, radius, { onRefuted: (found) => (grounds = found) });
  const reasons = [];
  for await (const reason of new ReasonFinder(polygon, radius, undefined, {}).fromGrounds(change(grounds)))
    reasons.push(reason);
  return reasons;
}

const problemOf = (polygon, radius, reason) => checkReason(polygon, radius, [], reason, ticker()).problem;

test('the check takes exactly the true viewers of a piece of floor', () => {
  fc.assert(
    fc.property(floors(5), fc.nat(), fc.nat(), (polygon, cell, vertex) => {
      const slow = bruteForce(polygon);
      const [box, viewers] = [slow.cells, slow.viewers].map((list) => list[cell % list.length]);
      const other = vertex % polygon.xs.length;
      const wrong = viewers.includes(other) ? viewers.filter((v) => v !== other) : [...viewers, other];
      const claim = (witness) => ({
        witnesses: [witness],
        required: [],
        groups: [],
        evidence: { by: 'steps', steps: [] },
      });
      expect(problemOf(polygon, 1, claim({ box, viewers }))).toContain('contradiction');
      expect(problemOf(polygon, 1, claim({ box, viewers: wrong }))).toContain('viewers');
      expect(problemOf(polygon, 1, claim({ box: [99, 99, 100, 100], viewers: [] }))).toContain('viewers');
    }),
    { numRuns: 60 },
  );
});

const aisles = polygonFromPicture(['#####', ...Array(12).fill('#.#.#'), '#####']);
const byCount = (grounds) => ({
  ...grounds,
  shortage: findShortage(grounds.floor, new Neighbourhoods(aisles, ticker()), 4, ticker()),
});
const chain = (length) => ({
  variables: length,
  clauses: [[1], ...Array.from({ length: length - 1 }, (_, i) => [-i - 1, i + 2]), [-length]],
});

test.each([
  ['steps', async () => aisles, 9],
  ['count', async () => aisles, 9, byCount],
  ['proof', async () => (await compile(chain(26), { family: 'hall' })).polygon, 6],
])('evidence by %s passes the check, and fails it with anything taken away', async (by, make, radius, change) => {
  const polygon = await make();
  const reason = (await reasonsFor(polygon, radius, change)).at(-1);
  expect([reason.evidence.by, reason.minimal, problemOf(polygon, radius, reason)]).toEqual([by, true, undefined]);
  expect(problemOf(polygon, 2, reason)).toContain('not close');
  expect(problemOf(polygon, radius, { ...reason, groups: reason.groups.slice(1) })).toContain('contradiction');
  const witnesses = reason.witnesses.with(0, reason.witnesses[1]);
  expect(problemOf(polygon, radius, { ...reason, witnesses })).toContain('contradiction');
  expect(wordsFor(reason, [])?.lines).toMatchSnapshot();
});

test('made-up clauses shrink to a minimal set, whose steps follow from each other', async () => {
  let cases = 0;
  await fc.assert(
    fc.asyncProperty(abstractClauses(12), async (clauses) => {
      const needs = Array.from(eachList(clauses.viewers), (list) => [...list]);
      const isClose = (a, b) => listAt(clauses.conflicts, a).includes(b);
      fc.pre(!canMeet(needs, isClose));
      const kept = (await shrink(clauses)).map((need) => needs[need]);
      expect([...kept.keys(), kept.length].map((i) => canMeet(kept.toSpliced(i, 1), isClose))).toEqual([
        ...kept.map(() => true),
        false,
      ]);

      const follow = (steps, before) => {
        const banned = [...before];
        for (const step of steps) {
          const guards = step.among ?? kept[step.need].filter((v) => !banned.includes(v));
          expect([guards.length === 0, step.bans.length === 0]).toEqual([step === steps.at(-1), step === steps.at(-1)]);
          expect(guards.every((guard) => step.bans.every((v) => isClose(guard, v)))).toBe(true);
          if (step.among) follow(step.steps, [...banned, ...step.bans]);
          cases += Number('among' in step);
          banned.push(...(step.among ?? step.bans));
        }
      };
      follow(argue(excerptOf(kept, (v) => listAt(clauses.conflicts, v))), []);
    }),
    { numRuns: Number(process.env.RUNS ?? 60) },
  );
  expect(cases).toBeGreaterThan(3);
});
