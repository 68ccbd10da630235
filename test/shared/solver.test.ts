import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readInstance } from '../../src/files/read.js';
import { solve } from '../../src/solver/solve.js';
import { lacks } from '../outside/support.js';
import { dagp, scratch, shared } from '../support/cli.js';

const path = (file: string) => join(shared, 'polygons', file);
const lines = existsSync(path('optima.tsv'))
  ? readFileSync(path('optima.tsv'), 'utf8').trim().split('\n').slice(1)
  : [];
const polygons = lines.map((line) => {
  const [file, vertices, optimum] = line.split('\t');
  return { file, vertices: Number(vertices), optimum };
});
const upTo = (most: number) => polygons.filter(({ vertices }) => vertices <= most);

describe.skipIf(polygons.length === 0)('the public polygons', () => {
  test.each(polygons)('$file has the optimum $optimum, with a checked proof', async ({ file, optimum }) => {
    const answer = await solve((await readInstance(path(file))).polygon, { proof: true });
    expect(answer).toMatchObject({ status: 'optimal', proof: { checked: true } });
    if (optimum !== 'unknown') expect(String(answer.dispersion)).toBe(optimum);
  });

  test.each(upTo(1604))('MIP agrees on $file', async ({ file, optimum }) => {
    const { polygon } = await readInstance(path(file));
    expect(await solve(polygon, { method: 'mip' })).toMatchObject({ status: 'optimal', dispersion: Number(optimum) });
    const fewest = await solve(polygon, { objective: 'guards', distance: optimum });
    const byMip = await solve(polygon, { objective: 'guards', distance: optimum, method: 'mip' });
    expect([fewest.status, byMip.status, byMip.lowerBound]).toEqual(['optimal', 'optimal', fewest.lowerBound]);
  });

  test('a time limit ends HiGHS on a large polygon, and leaves verified guards', () => {
    const file = path('srpg_iso_aligned_mc0039989.instance.json');
    const { status, stdout } = dagp(['solve', file, '--method', 'mip', '--time-limit', '4', '--json']);
    expect([status, JSON.parse(stdout).status]).toEqual([3, 'feasible']);
    expect(dagp(['verify', file, '-'], { input: stdout }).status).toBe(0);
  });

  test.skipIf(lacks('cadical')).each(upTo(1604))('cadical agrees on $file, with its own proof', ({ file, optimum }) => {
    const { stdout } = dagp(['solve', path(file), '--solver', 'cadical', '--proof', 'p.drat', '--json'], {
      cwd: scratch(),
    });
    expect(JSON.parse(stdout)).toMatchObject({
      status: 'optimal',
      dispersion: Number(optimum),
      proof: { checked: true },
    });
  });

  test.skipIf(lacks('minizinc')).each(upTo(84))('MiniZinc agrees on $file', ({ file, optimum }) => {
    const model = join(scratch(), 'model.mzn');
    dagp(['export', path(file), '-o', model]);
    const { stdout } = spawnSync('minizinc', ['--soln-sep', '', '--search-complete-msg', '', model], {
      encoding: 'utf8',
    });
    const verdict = dagp(['verify', path(file), '-', '--json'], { input: stdout });
    expect(JSON.parse(verdict.stdout)).toMatchObject({ valid: true, dispersion: Number(optimum) });
  });
});
