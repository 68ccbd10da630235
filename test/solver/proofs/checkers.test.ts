import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkRefutation } from '../../../src/solver/proofs/check-proof.js';
import { findCore, type Core } from '../../../src/solver/proofs/core.js';
import { parseDrat } from '../../../src/solver/proofs/drat.js';
import { parseLrat, writeLrat } from '../../../src/solver/proofs/lrat.js';
import { ADD, DELETE } from '../../../src/solver/proofs/proof.js';
import { trim } from '../../../src/solver/proofs/trim.js';
import { ticker } from '../../../src/support/stop.js';
import { clauseOver, listsOf, modelsOf } from '../support.js';
import { faultInLrat, isRat, isRup, propagate } from './slow-checker.js';
import { cnfOf, faultsIn, textOf } from './support.js';

const formulas = fc.noBias(fc.array(clauseOver(6, 2, 3), { minLength: 12, maxLength: 30, size: 'max' }));
/** A clause to add, or the index of one to delete. */
const moves = fc.array(fc.oneof(clauseOver(7, 1, 3), clauseOver(7, 1, 2), clauseOver(7, 1, 2), fc.nat()), {
  minLength: 40,
  maxLength: 40,
});

/** Keeps the moves that the definition allows, and the first `lapses` that it does not. */
function play(formula: number[][], tried: (number | number[])[], lapses = 0) {
  const clauses = [...formula];
  const steps: number[][] = [];
  const wrong: number[] = [];
  for (const move of tried) {
    const units = propagate(clauses);
    if (!units) break;
    if (typeof move === 'number') {
      if (clauses.length === 0) break;
      // What has been derived stays true, and deleting a unit does nothing.
      const [deleted] = clauses.splice(move % clauses.length, 1);
      steps.push([DELETE, ...deleted.toReversed()]);
      for (const unit of units) if (!clauses.some((c) => c.length === 1 && c[0] === unit)) clauses.push([unit]);
      continue;
    }
    if (!isRup(clauses, move) && (!isRat(clauses, move) || units.has(-move[0]))) {
      if (wrong.length === lapses) continue;
      wrong.push(steps.length + 1);
    }
    steps.push([ADD, ...move]);
    clauses.push(move);
  }
  return { proof: listsOf(steps), refutes: !propagate(clauses), wrong };
}

test('a DRAT proof that the definition accepts is accepted, and so are its trimmed forms by the definition', () => {
  const met = { refuted: 0, open: 0, rat: 0 };
  fc.assert(
    fc.property(formulas, moves, (clauses, tried) => {
      const [formula, { proof, refutes }] = [listsOf(clauses), play(clauses, tried)];
      met[refutes ? 'refuted' : 'open']++;
      expect(checkRefutation(formula, proof, ticker()).valid).toBe(refutes);
      if (!refutes) return;
      expect(modelsOf(6, clauses)).toEqual([]);
      const core = findCore(formula, { steps: proof }, ticker()) as Core;
      met.rat += Number(core.resolvedOn.size > 0);
      expect(faultsIn(cnfOf(formula), trim(core, ticker()))).toEqual([]);
    }),
    { numRuns: 600 },
  );
  expect(Math.min(met.refuted, met.open)).toBeGreaterThan(100);
  expect(met.rat).toBeGreaterThan(5);
});

test('a DRAT proof with wrong steps refutes nothing that has a model, and only a wrong step is blamed', () => {
  const met = { harmless: 0, blamed: 0 };
  fc.assert(
    fc.property(formulas, moves, fc.constantFrom(1, 1, 4), (clauses, tried, lapses) => {
      const { proof, refutes, wrong } = play(clauses, tried, lapses);
      fc.pre(refutes && wrong.length > 0);
      const verdict = checkRefutation(listsOf(clauses), proof, ticker());
      met[verdict.valid ? 'harmless' : 'blamed']++;
      if (verdict.valid) expect(modelsOf(6, clauses)).toEqual([]);
      else expect(wrong).toContain(Number(/^step (\d+)/.exec(verdict.problem)![1]));
    }),
    { numRuns: 500 },
  );
  expect(Math.min(met.harmless, met.blamed)).toBeGreaterThan(5);
});

test('an LRAT proof that the definition accepts is accepted, and none is for a formula with a model', () => {
  const met = { accepted: 0, satisfiable: 0 };
  fc.assert(
    fc.property(formulas, moves, fc.nat(), clauseOver(6, 1, 3), (clauses, tried, index, other) => {
      const core = findCore(listsOf(clauses), { steps: play(clauses, tried).proof }, ticker());
      fc.pre(!('problem' in core));
      const lrat = textOf(writeLrat(trim(core as Core, ticker())));
      const changed = clauses.with(index % clauses.length, other);
      const { valid } = checkRefutation(listsOf(changed), parseLrat(Buffer.from(lrat)), ticker());
      const [accepted, satisfiable] = [!faultInLrat(cnfOf(listsOf(changed)), lrat), modelsOf(6, changed).length > 0];
      met.accepted += Number(accepted);
      met.satisfiable += Number(satisfiable);
      if (accepted || satisfiable) expect(valid).toBe(accepted);
    }),
    { numRuns: 200 },
  );
  expect(Math.min(met.accepted, met.satisfiable)).toBeGreaterThan(10);
});

const allFour = listsOf([1, -1].flatMap((a) => [2, -2].map((b) => [a, b])));

test.each([
  ['1 0\n0\n', undefined],
  ['1 0\n', undefined],
  ['9 -1 0\n-9 1 0\n9 0\n', undefined],
  ['d 1 7 0\n1 -1 0\n1 1 0\n', undefined],
  ['0\n', 'step 1 of the proof does not follow from the clauses before it'],
  ['d 2 1 0\nd -1 2 0\n2 0\n', 'step 3 of the proof does not follow from the clauses before it'],
  ['', 'the proof ends without a contradiction'],
])('the DRAT proof %j of all four clauses on two variables', (text, problem) => {
  expect(checkRefutation(allFour, parseDrat(Buffer.from(text)), ticker())).toEqual({ valid: !problem, problem });
});

test.each([
  ['5 1 0 1 2 0\n9 0 5 3 4 0', undefined],
  ['5 1 0 1 2 0', 'the proof ends without'],
  ['5 0 0', 'step 1 '],
  ['5 1 0 1 0', 'step 1 '],
  ['5 1 0 5 0', 'step 1 '],
  ['5 0 1 2 0', 'step 1 '],
  ['4 d 2 0\n5 1 0 1 2 0', 'step 2 '],
  ['5 3 1 0 0\n6 -3 -1 0 0\n7 1 0 1 2 0\n8 0 7 3 4 0', undefined],
  ['5 3 0 0\n6 -3 0 0', 'step 2 '],
  ['5 3 0 0\n6 -3 0 -5 0', 'step 2 '],
  ['5 3 1 0 0\n6 -3 0 -5 1 2 0\n7 0 6 5 3 4 0', undefined],
  ['5 3 1 0 0\n6 -3 0 -5 1 0', 'step 2 '],
  ['5 3 0 0\n5 d 5 0\n6 -3 0 0\n7 0 5 6 0', 'step 4 '],
])('the LRAT proof %j of the same', (text, problem) => {
  expect(checkRefutation(allFour, parseLrat(Buffer.from(text)), ticker())).toEqual({
    valid: !problem,
    problem: problem && expect.stringContaining(problem),
  });
});
