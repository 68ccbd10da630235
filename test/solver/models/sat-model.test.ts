import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { parseDimacs, pointAt, solveFormula } from '../../../src/index.js';
import { compile } from '../../../src/pipeline/compile.js';
import { writeDimacsModel } from '../../../src/solver/models/dimacs.js';
import { guardsOfModel, satModelOf } from '../../../src/solver/models/sat-model.js';
import { checkProof } from '../../../src/solver/proofs/check-proof.js';
import { largestSize } from '../../../src/solver/proofs/clause-table.js';
import { findCore } from '../../../src/solver/proofs/core.js';
import { parseDrat } from '../../../src/solver/proofs/drat.js';
import { LemmaList } from '../../../src/solver/proofs/lemmas.js';
import { parseLrat } from '../../../src/solver/proofs/lrat.js';
import { trim } from '../../../src/solver/proofs/trim.js';
import { createSatSolver } from '../../../src/solver/sat.js';
import { solve } from '../../../src/solver/solve.js';
import { verify } from '../../../src/solver/verify.js';
import { eachList, listCount } from '../../../src/support/lists.js';
import { seededRandom } from '../../../src/support/random.js';
import { ticker } from '../../../src/support/stop.js';
import { bruteForce } from '../../support/brute-force.js';
import { floors } from '../../support/polygons.js';
import { pigeonholeHall } from '../proofs/support.js';
import { pigeonholeOffice, posed } from '../support.js';
import * as witnesses from '../../../src/solver/encoding/witnesses.js';

afterEach(() => void vi.restoreAllMocks());
const asOpenFloor = () => vi.spyOn(witnesses, 'findViewersIfCheap').mockReturnValue(undefined);

/** What another solver would say: a model, or with `lemmas` a proof in LRAT. */
async function decide({ clauses, variables = largestSize(clauses.items) }, lemmas?: LemmaList) {
  const solver = await createSatSolver({ lemmas });
  for (const clause of eachList(clauses)) solver.addClause(clause);
  const isSat = solver.solve() === 'sat';
  const model = isSat && Int32Array.from({ length: variables }, (_, i) => (solver.value(i + 1) ? i + 1 : -i - 1));
  solver.dispose();
  lemmas?.add([]);
  const proof = lemmas && trim(findCore(clauses, lemmas.build(), ticker()), ticker());
  return { model, proof };
}

test.each([false, true])('the CNF has a model up to the optimum, which gives guards (open: %s)', async (isOpen) => {
  if (isOpen) asOpenFloor();
  const met = [0, 0];
  await fc.assert(
    fc.asyncProperty(floors(6), fc.boolean(), async (polygon, isBeyond) => {
      const slow = bruteForce(polygon);
      const optimum = slow.optimum();
      const radius = Math.min(optimum, 99) + Number(isBeyond);
      const { model } = await decide({ ...satModelOf(polygon, radius, ticker()), variables: polygon.xs.length });
      met[Number(!!model)]++;
      expect(!!model).toBe(radius <= optimum);
      if (!model) return;
      const guards = guardsOfModel(polygon, model);
      expect(slow.unseen(guards)).toEqual([]);
      expect(slow.dispersion(guards)).toBeGreaterThanOrEqual(radius);
    }),
    { numRuns: 60 },
  );
  expect(Math.min(...met)).toBeGreaterThan(8);
});

test.each([0, 5])(
  'a hall in pose %i has about a clause for each vertex, and its model is told from others',
  async (pose) => {
    asOpenFloor();
    const random = seededRandom(1);
    const pick = () => random.shuffle(Array.from({ length: 20 }, (_, i) => i + 1)).slice(0, 3);
    const clauses = Array.from({ length: 80 }, () => pick().map((v, i) => (i === 0 ? v : random.shuffle([v, -v])[0])));
    const polygon = posed((await compile({ variables: 20, clauses }, { family: 'hall' })).polygon, pose);
    const cnf = satModelOf(polygon, 6, ticker());
    expect(listCount(cnf.clauses)).toBeLessThan(1.5 * polygon.xs.length);
    const { model } = await decide(cnf);
    expect(verify(polygon, guardsOfModel(polygon, model), 6).valid).toBe(true);

    const [first] = eachList(cnf.clauses);
    const broken = model.map((literal) => (first.includes(literal) ? -literal : literal));
    expect(() => guardsOfModel(polygon, broken)).toThrow(/another CNF.*do not see/);
    expect(() => guardsOfModel(polygon, model.subarray(0, 100))).toThrow('another CNF');
    expect(() => guardsOfModel(polygon, Int32Array.of(1, -2, 2 ** 31 - 1))).toThrow('another CNF');
  },
);

test.each([
  ['hall', () => pigeonholeHall(5), false],
  ['office', () => pigeonholeOffice(2), false],
  ['far office', async () => ({ ...(await pigeonholeOffice(2)), distance: 9 }), true],
])("a proof for the %s's CNF is one for the polygon", async (_, make, isContradictory) => {
  const { polygon, distance } = await make();
  const cnf = satModelOf(polygon, distance * polygon.scale, ticker());
  expect(listCount(cnf.clauses) === 8).toBe(isContradictory);
  const { proof } = await decide(cnf, new LemmaList());
  expect(checkProof(polygon, distance, proof)).toEqual({ valid: true });
  expect(checkProof(polygon, distance, { ...proof, hints: undefined })).toEqual({ valid: true });
  expect(checkProof(polygon, 3, proof).valid).toBe(false);
  // So far above the optimum, propagation alone refutes the original clauses, and no step is needed.
  for (const text of isContradictory ? [] : ['', '0', '1 0 0'])
    expect(checkProof(polygon, distance, parseDrat(Buffer.from(text))).valid).toBe(false);
});

test('another solver gets the simplified clauses, and its own variables and RAT steps are carried over', async () => {
  const { polygon } = await pigeonholeHall(5);
  const solver = vi.fn(async (variables, clauses) => {
    const { proof } = await decide({ variables, clauses }, new LemmaList());
    const steps = [...eachList(proof)].filter(([action]) => action === 0).map((step) => [...step.subarray(1), 0]);
    // Each use of variable 1 goes through a new variable that equals it.
    const renamed = steps.map((step) => step.map((literal) => (Math.abs(literal) === 1 ? literal * 5e7 : literal)));
    const text = [[5e7, -1, 0], [-5e7, 1, 0], ...renamed].flat().join(' ');
    return { status: 'unsat', proof: parseDrat(Buffer.from(text)), onWordOf: 'mock' };
  });
  expect(await solve(polygon, { distance: 6, solver })).toEqual({ status: 'unsat', onWordOf: 'mock' });
  expect(solver.mock.lastCall[0]).toBeLessThan(polygon.xs.length / 20);
  const proven = await solve(polygon, { distance: 6, solver, proof: true });
  expect([proven.proof.checked, proven.onWordOf]).toEqual([true, undefined]);
});

test('huge numbers in a short proof take no memory', async () => {
  const { polygon } = await pigeonholeHall(2);
  const sizes: number[] = [];
  const counting = new Proxy(Int32Array, {
    construct: (target, words) => (typeof words[0] === 'number' && sizes.push(words[0]), new target(...words)),
  });
  vi.stubGlobal('Int32Array', counting);
  const proofs = [
    parseDrat(Buffer.from('67108864 0 0')),
    parseLrat(Buffer.from('536870912 67108864 0 0 9 0 536870912 0')),
  ];
  const verdicts = proofs.map((proof) => checkProof(polygon, 6, proof).valid);
  vi.unstubAllGlobals();
  expect(verdicts).toEqual([false, false]);
  expect(Math.max(...sizes)).toBeLessThan(1e5);
});

test.each([2, 5])('in the export of a hall with %i holes for pigeons, a variable is its vertex', async (holes) => {
  const { polygon } = await pigeonholeHall(holes);
  const text = [...writeDimacsModel(polygon, 5)].join('');
  const formula = parseDimacs(text);
  expect([formula.variables, text.includes(`c vertex 7 ${pointAt(polygon, 6).join(' ')}\n`)]).toEqual([
    polygon.xs.length,
    true,
  ]);
  const { assignment } = await solveFormula(formula);
  const guards = [...polygon.xs.keys()].filter((vertex) => assignment[vertex]);
  expect(verify(polygon, guards, 5).valid).toBe(true);
});
