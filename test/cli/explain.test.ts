import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dagp, scratch } from '../support/cli.js';

const U = 'POLYGON ((-1 0, 2 0, 2 2, 1 2, 1 1, 0 1, 0 2, -1 2))';

test('explain takes repeated and negative conditions, prints its JSON and draws the reason', () => {
  const cwd = scratch();
  const flags = '--distance 2 --require -1,0 --forbid=2,0 --forbid (2,2) --require 0,1 --forbid 1,2 --json -o why.svg';
  const { status, stdout } = dagp(['explain', '-', ...flags.split(' ')], { input: U, cwd });
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    {
      status: 'unsat',
      conditions: {
        require: [
          [-1, 0],
          [0, 1],
        ],
        forbid: [
          [2, 0],
          [2, 2],
          [1, 2],
        ],
      },
      witnesses: [{ box: [1, 1, 2, 2] }],
      conflicts: [
        {
          between: [
            [1, 1],
            [0, 1],
          ],
          distance: 1,
        },
      ],
    },
  ]);
  expect(readFileSync(join(cwd, 'why.svg'), 'utf8')).toContain('>forbidden<');
});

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
