import { expect, test } from 'vitest';
import { parseInstance } from '../../../src/formats/polygon/parse-instance.js';
import { scaled } from '../../../src/geometry/rescale.js';
import { eachList } from '../../../src/support/lists.js';
import type { OtherSolver } from '../../../src/solver/other-solver.js';
import { createSatSolver } from '../../../src/solver/sat.js';
import { solve } from '../../../src/solver/solve.js';
import { verify } from '../../../src/solver/verify.js';
import { polygonFromPicture } from '../../support/polygons.js';
import { lattice } from './lattice.js';
import { compareWithLattice, fixture, thirds } from './support.js';

const points = { pointGuards: true } as const;

test('the solver agrees with the lattice of quarters', async () => {
  expect((await compareWithLattice(4, 10)).betterThanVertices).toBeGreaterThan(0);
});

test('halves are not always enough', async () => {
  const { polygon } = await parseInstance(fixture('quarters.wkt'));
  const { status, guards } = await solve(polygon, { ...points, distance: 11 });
  expect([status, guards!.flat().some((value) => String(value).endsWith('/4'))]).toEqual(['sat', true]);
  // Trying all choices of eleven guards takes half a minute, and gives the same answer.
  const { viewers, distances } = lattice(polygon, 2);
  const solver = await createSatSolver();
  for (const list of viewers) solver.addClause(list.map((point) => point + 1));
  distances.forEach((row, a) => row.forEach((halves, b) => b < a && halves < 22 && solver.addClause([-a - 1, -b - 1])));
  expect(solver.solve()).toBe('unsat');
  solver.dispose();
});

test('the optimum may be a fraction, and is called optimal only once nothing is left above it', async () => {
  expect(await solve(thirds, points)).toMatchObject({ status: 'optimal', dispersion: '16/3', upperBound: '16/3' });
  const rough = await solve(thirds, { ...points, gap: 1, proof: true });
  expect(rough).toMatchObject({ status: 'feasible', upperBound: 6, gap: 1, proof: { distance: 6, checked: true } });
  expect([rough.cutShort, rough.proof!.strict]).toEqual([undefined, undefined]);
});

test.each([
  [0, 'sat'],
  ['16/3', 'sat'],
  [16 / 3, 'sat'],
  ['5.33333333333333333333334', 'unsat'],
  ['1e300', 'unsat'],
  ['infinity', 'unsat'],
])('the distance %s is %s', async (distance, status) => {
  const answer = await solve(thirds, { ...points, distance, proof: true });
  expect([answer.status, answer.proof?.checked]).toEqual([status, status === 'unsat' || undefined]);
});

test('one guard may be enough where no vertex is', async () => {
  const pinwheel = polygonFromPicture(['..#..', '.###.', '#####', '.###.', '..#..']);
  expect(await solve(pinwheel, points)).toMatchObject({ status: 'optimal', dispersion: 'infinity' });
  expect((await solve(pinwheel, { ...points, distance: 'infinity' })).guards).toHaveLength(1);
  expect((await solve(pinwheel, { distance: 'infinity' })).status).toBe('unsat');
});

/** The bundled solver in the guise of another one, which counts its calls. */
function countingSolver() {
  const solver: OtherSolver & { calls?: number } = async (variables, clauses) => {
    solver.calls = (solver.calls ?? 0) + 1;
    const bundled = await createSatSolver();
    for (const clause of eachList(clauses)) bundled.addClause(clause);
    const isSat = bundled.solve() === 'sat';
    const model = new Uint8Array(variables + 1).map(
      (_, variable) => +(isSat && variable > 0 && bundled.value(variable)),
    );
    bundled.dispose();
    return isSat ? { status: 'sat', model } : { status: 'unsat' };
  };
  return solver;
}

test('another solver decides, in no more rounds if the coordinates are a million times larger', async () => {
  for (const [factor, yes, no] of [
    [1, 5, 6],
    [1e6, 5_333_333, 5_333_334],
  ]) {
    for (const [distance, status] of [
      [yes, 'sat'],
      [no, 'unsat'],
    ]) {
      const solver = countingSolver();
      expect((await solve(scaled(thirds, factor), { ...points, distance, solver })).status).toBe(status);
      expect(solver.calls).toBeGreaterThan(0);
      expect(solver.calls).toBeLessThan(20);
    }
  }
});

test('a stop leaves true bounds, and the vertex optimum is never given as an upper one', async () => {
  const statuses = new Set();
  for (const patience of [0, 10, 40]) {
    let polls = 0;
    const heard: unknown[] = [];
    const onProgress = ({ upperBound, guards }) => heard.push(upperBound, guards);
    const answer = await solve(thirds, { ...points, shouldStop: () => polls++ >= patience, onProgress });
    expect(verify(thirds, answer.guards!, answer.lowerBound).valid).toBe(true);
    expect(heard.filter((value) => value === 4 || Array.isArray(value))).toEqual([]);
    expect(answer.cutShort ?? false).toBe(answer.status !== 'optimal');
    statuses.add(answer.status);
  }
  expect(statuses).toContain('feasible');
  expect(await solve(thirds, { ...points, distance: 6, shouldStop: () => true })).toMatchObject({ status: 'unknown' });
});

test.each([
  [{ method: 'mip' }, 'for vertex guards only'],
  [{ method: 'dp' }, 'for vertex guards only'],
  [{ method: 'worst-case' }, 'for vertex guards only'],
  [{ objective: 'guards' }, 'for vertex guards only'],
  [{ forbid: [[0, 0]] }, 'for vertex guards only'],
  [{ all: true }, 'no meaning for point guards'],
  [{ gap: 1, distance: 4 }, 'is for the largest dispersion'],
  [{ gap: -1 }, 'from 0 up'],
  [{ gap: 1, pointGuards: false }, 'vertex guards are always optimal'],
])('%j is refused', async (options, message) => {
  await expect(solve(thirds, { ...points, ...options } as never)).rejects.toThrow(message);
});
