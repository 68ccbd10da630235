import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answerAsText } from '../../src/cli/solving/answer-output.js';
import { parseInstance, parseSolution, solve } from '../../src/index.js';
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

test('a listing of guard sets is read back with the distance that was asked for', async () => {
  const { polygon } = await parseInstance(U);
  const question = { distance: 1, all: true };
  const answer = await solve(polygon, question);
  const listed = await parseSolution([...answerAsText({ polygon, question, answer })].join(''), polygon);
  expect(listed).toMatchObject({ distance: 1, guardSets: answer.guardSets, complete: true });
});
