import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readFormula, readInstance } from '../../src/files/read.js';
import { compile, explain, randomOffice, solve } from '../../src/index.js';
import { dagp, scratch, shared } from '../support/cli.js';

test.each([1, 2, 3, 4])('in office %i, forced and banned are what solving under each condition says', async (seed) => {
  const { polygon } = randomOffice({ vertices: 80, holes: true, seed });
  const { optimum: distance, steps } = await explain({ polygon });
  expect(steps!.at(-1)).toContain('a contradiction');
  const { forced, banned } = await explain({ polygon }, { distance });
  for (const [key, settled] of Object.entries({ forbid: forced, require: banned })) {
    const impossible = [];
    for (const vertex of polygon.xs.keys()) {
      const { status } = await solve(polygon, { distance, [key]: [vertex] });
      if (status === 'unsat') impossible.push([polygon.xs[vertex], polygon.ys[vertex]]);
    }
    expect(settled).toEqual(impossible);
  }
});

const U = 'POLYGON ((-1 0, 2 0, 2 2, 1 2, 1 1, 0 1, 0 2, -1 2))';

test('an answer under conditions is stored with them, and verify holds the guards to them', () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'u.wkt'), U);
  const answer = JSON.parse(dagp('solve u.wkt --forbid 2,2 --all --max-sets 1 --json'.split(' '), { cwd }).stdout);
  expect(answer).toMatchObject({
    version: 2,
    status: 'optimal',
    guardSets: [answer.guards],
    conditions: { forbid: [[2, 2]] },
  });
  const input = JSON.stringify({ ...answer, conditions: { forbid: [answer.guards[0]] } });
  expect(dagp(['verify', 'u.wkt', '-'], { input, cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('is forbidden'),
  });
});

test.each([1, 2, 3])('in office %i, both methods agree under conditions', async (seed) => {
  const { polygon } = randomOffice({ vertices: 40, holes: true, seed });
  const { guards } = await solve(polygon);
  const whatIf = { forbid: guards!.slice(1, 4), require: guards!.slice(0, 1) };
  for (const question of [{}, { objective: 'guards', distance: 2 }, { distance: 3 }, { distance: 30 }] as const) {
    const [bySat, byMip] = [
      await solve(polygon, { ...question, ...whatIf }),
      await solve(polygon, { ...question, ...whatIf, method: 'mip' }),
    ];
    expect([byMip.status, byMip.upperBound, byMip.conditions]).toEqual([bySat.status, bySat.upperBound, whatIf]);
  }
});

describe.skipIf(!existsSync(shared))('public files', () => {
  test.each([
    ['polygons/general_1600_1.graphml.xz', 58],
    ['polygons/simple_1600_1.graphml.xz', 285],
    ['maps/room-32-32-4.map', 5],
  ])('the optimum of %s has a reason that can be read', async (file, optimum) => {
    const told = await explain(await readInstance(join(shared, file)));
    expect(told).toMatchObject({ status: 'unsat', optimum, minimal: true, steps: expect.any(Array) });
  });

  test.each(['integer', 'hall'] as const)('the %s reason for hole6 needs every clause', async (family) => {
    const told = await explain(await compile(await readFormula(join(shared, 'cnf/hole6.cnf')), { family }));
    expect([told.minimal, told.steps, told.clauses!.length]).toEqual([true, undefined, 133]);
  });
});
