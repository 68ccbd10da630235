import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eachList } from '../../../src/support/lists.js';
import { ticker } from '../../../src/support/stop.js';
import { checkRefutation } from '../../../src/solver/proofs/check-proof.js';
import { DratChecker } from '../../../src/solver/proofs/checker.js';
import { parseDrat, writeDrat } from '../../../src/solver/proofs/drat.js';
import { ADD, DELETE, type Proof } from '../../../src/solver/proofs/proof.js';
import { clauseOver, listsOf, modelsOf } from '../support.js';

const stepsOf = (proof: Proof) => Array.from(eachList(proof), (step) => [...step]);
const parse = (text: string) => parseDrat(Buffer.from(text, 'latin1'), 'p.drat');

/** The literals that unit propagation makes true, or undefined at a conflict. */
function propagate(clauses: number[][]) {
  const known = new Set<number>();
  for (let size = -1; size < known.size;) {
    size = known.size;
    for (const clause of clauses) {
      const open = clause.filter((literal) => !known.has(-literal));
      if (open.length === 0) return undefined;
      if (open.length === 1) known.add(open[0]);
    }
  }
  return known;
}

const isRup = (clauses: number[][], lemma: number[]) => !propagate([...clauses, ...lemma.map((literal) => [-literal])]);
const isRat = (clauses: number[][], lemma: number[]) =>
  clauses.every(
    (clause) => !clause.includes(-lemma[0]) || isRup(clauses, [...lemma, ...clause.filter((l) => l !== -lemma[0])]),
  );

test('the checker accepts the lemmas that the definition does, and refutes only what has no model', () => {
  const met = { rup: 0, rat: 0, rejected: 0, refuted: 0 };
  const formulas = fc.array(clauseOver(6, 2, 3), { minLength: 8, maxLength: 24 });
  const steps = fc.array(fc.oneof(clauseOver(7, 1, 3), clauseOver(7, 1, 2), fc.nat()), {
    minLength: 25,
    maxLength: 25,
  });
  fc.assert(
    fc.property(formulas, steps, (formula, moves) => {
      const clauses = [...formula];
      const checker = new DratChecker(7, 5, ticker());
      for (const clause of clauses) checker.add(clause);
      for (const move of moves) {
        if (checker.refuted || clauses.length === 0) break;
        if (typeof move === 'number') {
          const units = Array.from(propagate(clauses)!, (literal) => [literal]);
          checker.delete(clauses.splice(move % clauses.length, 1)[0].toReversed());
          clauses.push(...units);
          continue;
        }
        const kind = isRup(clauses, move)
          ? 'rup'
          : isRat(clauses, move) && !propagate(clauses)!.has(-move[0])
            ? 'rat'
            : 'rejected';
        met[kind]++;
        expect(checker.follows(move)).toBe(kind !== 'rejected');
        if (kind === 'rejected') continue;
        checker.add(move);
        clauses.push(move);
        expect(checker.refuted).toBe(!propagate(clauses));
      }
      if (!checker.refuted) return;
      met.refuted++;
      expect(modelsOf(6, formula)).toEqual([]);
    }),
    { numRuns: 400 },
  );
  expect(Math.min(...Object.values(met))).toBeGreaterThan(20);
});

test.each([
  ['1 0\n0\n', undefined],
  ['1 0\n', undefined],
  ['9 -1 0\n-9 1 0\n9 0\n', undefined],
  ['0\n', 'step 1 of the proof does not follow from the clauses before it'],
  ['d 2 1 0\nd -1 2 0\n2 0\n', 'step 3 of the proof does not follow from the clauses before it'],
  ['', 'the proof ends without a contradiction'],
])('the proof %j of all four clauses on two variables', (text, problem) => {
  const clauses = [1, -1].flatMap((a) => [2, -2].map((b) => [a, b]));
  expect(checkRefutation({ variables: 2, size: 4, clauses }, parse(text), ticker())).toEqual({
    valid: !problem,
    problem,
  });
});

test('a written proof is read back', () => {
  const step = fc.tuple(fc.constantFrom(ADD, DELETE), clauseOver(2 ** 26, 0, 5)).map((parts) => parts.flat());
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      expect(stepsOf(parse([...writeDrat(listsOf(steps))].join('')))).toEqual(steps);
    }),
  );
});

test.each(['c note\r\nd -63\t64 0 129\r\n0\r\n0', 'd\x7f\x80\x01\0a\x82\x02\0a\0'])('%j is read', (text) => {
  expect(stepsOf(parse(text))).toEqual([[DELETE, -63, 64], [ADD, 129], [ADD]]);
});

test.each([
  ['1 2 0\n3 x 0\n', 'p.drat:2: expected a literal up to 67108864 in size, but found "x"'],
  ['99999999999 0\n', 'p.drat:1: expected a literal'],
  ['1 2 0\n3', 'p.drat:2: the proof ends in the middle of a clause'],
  ['a\x02\0a\x82', 'p.drat: byte 5: the proof ends in the middle of a clause'],
  ['a\x02\0x\0', 'p.drat: byte 3: expected "a" or "d"'],
])('%j is refused', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});
