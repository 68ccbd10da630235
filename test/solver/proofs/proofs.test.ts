import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { readProof } from '../../../src/files/proof.js';
import { readInstance } from '../../../src/files/read.js';
import { fromGrid } from '../../../src/geometry/exact.js';
import { writeDimacsModel } from '../../../src/solver/models/dimacs.js';
import { checkProof } from '../../../src/solver/proofs/check-proof.js';
import { parseDrat, writeDrat } from '../../../src/solver/proofs/drat.js';
import { parseLrat, writeLrat } from '../../../src/solver/proofs/lrat.js';
import { premisesOf } from '../../../src/solver/proofs/premises.js';
import { ADD } from '../../../src/solver/proofs/proof.js';
import { solve } from '../../../src/solver/solve.js';
import * as witnesses from '../../../src/solver/encoding/witnesses.js';
import { ticker } from '../../../src/support/stop.js';
import { bruteForce } from '../../support/brute-force.js';
import { root } from '../../support/cli.js';
import { smallPolygon, touchingPolygon } from '../../support/polygons.js';
import { listsOf } from '../support.js';
import { clausesOf, faultInDrat, faultInLrat } from './slow-checker.js';
import { cnfOf, faultsIn, pigeonholeHall, textOf } from './support.js';

const fixture = (name: string) => join(root, 'test/solver/fixtures/stored-proofs', `${name}.gz`);
const polygonIn = async (name: string) => (await readInstance(fixture(`${name}.wkt`))).polygon;

/** Makes small polygons take the way of the open floors. */
const asOpenFloor = () => vi.spyOn(witnesses, 'findViewersIfCheap').mockReturnValue(undefined);
afterEach(() => void vi.restoreAllMocks());

test.each([
  ['hall', 'hall.drat', 6, 5],
  ['hall', 'hall-cadical.drat', 6, 5],
  ['hall', 'hall-opening.drat', 6, 5],
  ['hall', 'hall-opening.lrat', 6, 5],
  ['polyomino', 'polyomino.drat', 4, 3],
  ['polyomino', 'polyomino-binary.drat', 4, 3],
  ['polyomino', 'polyomino.lrat', 4, 3],
  ['quarters', 'quarters.drat', '29/4', 7],
])('for the %s, the stored %s rules out %s and not %s', async (name, file, refuted, reached) => {
  const [polygon, proof] = [await polygonIn(name), await readProof(fixture(file))];
  expect(checkProof(polygon, refuted, proof)).toEqual({ valid: true });
  expect(checkProof(polygon, reached, proof).valid).toBe(false);
});

test.each([false, true])('the files of a proof pass the slow checkers (open floor: %s)', async (isOpen) => {
  if (isOpen) asOpenFloor();
  const met = { proofs: 0, openings: 0 };
  await fc.assert(
    fc.asyncProperty(fc.oneof(smallPolygon(6), touchingPolygon(6), touchingPolygon(6, 8)), async (polygon) => {
      const { proof, dispersion } = await solve(polygon, { proof: true });
      if (!proof) return expect(dispersion).toBe('infinity');
      const whole = cnfOf(premisesOf(polygon, proof.distance, ticker()));
      const premises = textOf(writeDimacsModel(polygon, proof.distance, proof.steps));
      met.proofs++;
      met.openings += Number(clausesOf(premises).join() !== clausesOf(whole).join());
      expect(faultsIn(premises, proof.steps)).toEqual([]);
      expect(faultInDrat(whole, textOf(writeDrat(proof.steps)))).toBeUndefined();
      expect(checkProof(polygon, dispersion!, proof.steps).valid).toBe(false);
      // The vertices that a witness's clause leaves out cannot guard the polygon.
      const slow = bruteForce(polygon);
      for (const viewers of clausesOf(premises).filter(([first]) => first > 0)) {
        expect(slow.unseen([...polygon.xs.keys()].filter((vertex) => !viewers.includes(vertex + 1)))).not.toEqual([]);
      }
    }),
    { numRuns: 50 },
  );
  expect(met.proofs).toBeGreaterThan(20);
  expect(met.openings).toBe(isOpen ? met.proofs : 0);
});

test("a hall's proof that needs stand-ins and a search is read back and checked", async () => {
  asOpenFloor();
  const { polygon } = await pigeonholeHall(5);
  const phases = new Set();
  const { proof } = await solve(polygon, { distance: 6, proof: true, onProgress: ({ phase }) => phases.add(phase) });
  const [drat, lrat] = [textOf(writeDrat(proof!.steps)), textOf(writeLrat(proof!.steps))];
  expect(phases).toContain('search');
  expect(lrat).toMatch(/ 0 -\d/);
  for (const read of [parseDrat(Buffer.from(drat)), parseLrat(Buffer.from(lrat))]) {
    expect(checkProof(polygon, 6, read)).toEqual({ valid: true });
  }
  expect(faultInLrat(textOf(writeDimacsModel(polygon, 6, proof!.steps)), lrat)).toBeUndefined();
});

test('an opening may claim nothing that the polygon does not bear out', async () => {
  const polygon = await polygonIn('hall');
  const lines = textOf(writeDrat(await readProof(fixture('hall-opening.drat')))).split('\n');
  const conflict = lines.findIndex((line) => line.startsWith('-'));
  const changed = (index: number, line: string) => parseDrat(Buffer.from(lines.with(index, line).join('\n')));
  for (const [index, line, claim] of [
    [1, lines[1].replace(/\d+ 0$/, '0'), 'all viewers'],
    [1, lines[1].replace(/0$/, '9999 0'), 'all viewers'],
    [1, '1 2 0', 'all viewers'],
    [conflict, '-1 -100 0', 'two vertices that are too close'],
    [conflict, '-1 -1 0', 'two vertices that are too close'],
  ] as const) {
    const problem = `step ${index + 1} of the proof should list ${claim}`;
    expect(checkProof(polygon, 6, changed(index, line))).toEqual({
      valid: false,
      problem: expect.stringContaining(problem),
    });
    expect(() => textOf(writeDimacsModel(polygon, 6, changed(index, line)))).toThrow(problem);
  }
});

test('an opening may list exactly the pairs that an exhaustive search finds too close', () => {
  const met = [0, 0];
  fc.assert(
    fc.property(touchingPolygon(6), fc.nat(), fc.nat(), fc.noBias(fc.nat(14)), (polygon, i, j, radius) => {
      const { xs, ys } = polygon;
      const [a, b] = [i % xs.length, j % xs.length];
      fc.pre(a !== b);
      // The lowest of the leftmost vertices has floor to its upper right, and another vertex above it.
      const [corner, above, ...rest] = [...xs.keys()].toSorted((u, v) => xs[u] - xs[v] || ys[u] - ys[v]);
      const all = [ADD, above + 1, corner + 1, ...rest.map((vertex) => vertex + 1)];
      const proof = listsOf([all, [ADD, -a - 1, -b - 1], all]);
      const isClose = bruteForce(polygon).dispersion([a, b]) < radius;
      met[Number(isClose)]++;
      expect('problem' in premisesOf(polygon, fromGrid(radius, polygon.scale), ticker(), proof)).toBe(!isClose);
    }),
    { numRuns: 100 },
  );
  expect(Math.min(...met)).toBeGreaterThan(15);
});

test.each([false, true])('a proof whose check is stopped can be checked later (open floor: %s)', async (isOpen) => {
  if (isOpen) asOpenFloor();
  const polygon = await polygonIn('polyomino');
  let checking = false;
  const answer = await solve(polygon, {
    distance: 4,
    proof: true,
    onProgress: ({ phase }) => (checking ||= phase === 'proof check'),
    shouldStop: () => checking,
  });
  expect(answer).toMatchObject({ status: 'unsat', cutShort: true, proof: { checked: false } });
  expect(checkProof(polygon, 4, answer.proof!.steps)).toEqual({ valid: true });
});
