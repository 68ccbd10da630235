import { expect, test } from 'vitest';
import { proofFrom } from '../../../src/files/proof.js';
import { exportInstance } from '../../../src/formats/export.js';
import { parseSolution } from '../../../src/formats/solution/parse-solution.js';
import { scaled } from '../../../src/geometry/rescale.js';
import { verifySolution } from '../../../src/pipeline/verify-solution.js';
import { checkProof } from '../../../src/solver/proofs/check-proof.js';
import { writeDrat } from '../../../src/solver/proofs/drat.js';
import { solve } from '../../../src/solver/solve.js';
import { fixture, thirds } from './support.js';

const instance = { polygon: thirds };
const proofIn = (text: string, name = 'P.drat') => proofFrom(Buffer.from(text), name);
const solutionIn = (name: string) => parseSolution(fixture(name), thirds, { pointGuards: 'stated' });
const [optimum, six] = await Promise.all(['thirds.solution.json', 'six.solution.json'].map(solutionIn));
const [aboveOptimum, atSix] = ['thirds.lrat', 'six.drat'].map((name) => proofFrom(fixture(name), name));

test('stored solutions and proofs hold', () => {
  expect(verifySolution(instance, { solution: optimum, proof: aboveOptimum })).toMatchObject({
    valid: true,
    pointGuards: true,
    proof: { distance: '16/3', strict: true },
    unchecked: [],
  });
  expect(verifySolution(instance, { solution: six, proof: atSix })).toMatchObject({ valid: true, unchecked: [] });
  const fromWindows = proofIn(`c a remark\n${String(fixture('six.drat'))}`.replaceAll('\n', '\r\n'));
  expect(verifySolution(instance, { proof: fromWindows })).toMatchObject({ valid: true, proof: { distance: 6 } });
});

test('a proof shows no more than it does', async () => {
  const problemWith = (evidence) => verifySolution(instance, evidence).problem;
  expect(problemWith({ solution: optimum, proof: atSix })).toMatch('more than 16/3');
  expect(problemWith({ proof: aboveOptimum, distance: '16/3' })).toMatch('only that no guards exceed 16/3');
  expect(problemWith({ proof: atSix, distance: 5.5 })).toMatch('only that no guards reach 6');
  const { proof } = await solve(thirds, { distance: 5, proof: true });
  expect(problemWith({ solution: { ...six, distance: 5 }, proof: proof!.steps })).toMatch('not about point guards');
  expect(checkProof(scaled(thirds, 2), 6, atSix).valid).toBe(false);
});

test('a solution for point guards never passes as one for vertex guards', async () => {
  await expect(parseSolution(fixture('thirds.solution.json'), thirds)).rejects.toThrow('a solution for point guards');
  expect(() => verifySolution(instance, { solution: optimum, pointGuards: false })).toThrow('is for point guards');
  expect(verifySolution(instance, { solution: { guards: optimum.guards } }).problem).toMatch('is not on a vertex');
  await expect(exportInstance({ ...instance, pointGuards: true }, 'lp')).rejects.toThrow('vertex guards only');
});

// Guards do reach 16/3, so whatever is changed, the checker must not accept this claim.
test('no change of one number makes a false proof pass', async () => {
  const { proof } = await solve(thirds, { pointGuards: true, proof: true });
  const lines = [...writeDrat(proof!.steps)].with(0, 'c point guards: none reach 16/3\n');
  const problems = new Set<string>();
  const check = (changed: string[]) => {
    const verdict = checkProof(thirds, '16/3', proofIn(changed.join('')));
    expect(verdict.valid).toBe(false);
    problems.add(verdict.problem.replace(/\d+/, 'N'));
  };
  check(lines);
  lines.forEach((line, index) => {
    if (/^c (bound|site|witness)/.test(line)) {
      check(
        lines.with(
          index,
          line.replace(/^(c \w+ \d+) (-?\d+)/, (_, head, value) => `${head} ${+value + 1}`),
        ),
      );
    }
    if (/^\d+ \d+ [\d ]*0\n/.test(line)) check(lines.with(index, line.replace(/^\d+ /, '')));
  });
  expect([...problems].toSorted()).toEqual([
    'it leaves out a place that sees a witness',
    'its sites and witnesses do not fit this polygon',
    'step N of the proof is not true of this polygon',
  ]);
});

test('a legend that is not understood is refused', () => {
  const text = String(fixture('six.drat'));
  expect(() => checkProof(thirds, 6, proofIn(text.replace('c opening', 'c closing')))).toThrow('"closing');
  expect(() => checkProof(thirds, 6, proofIn(text.replace(/c site.*\n/, '$&$&')))).toThrow('not one of a legend');
});
