import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dagp, scratch } from '../support/cli.js';

test('failing to find is exit code 3, and writes nothing', () => {
  const cwd = scratch();
  const { status, stdout } = dagp(
    ['search', '--table', 'a;b', '--distance', '1', '--time-limit', '0.1', '--jobs', '1'],
    { cwd },
  );
  expect([status, readdirSync(cwd)]).toEqual([3, []]);
  expect(stdout).toMatch(/not found: no gadget with this table .*until the time limit.*may still exist/);
});

test('rows of text are told their table and their kinds, which are saved as gadgets', () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'my shape.txt'), '..b\r\n###\r\na\r\n');
  const { status, stdout } = dagp(['gadgets', 'my shape.txt', '--distance', '5', '--out', 'mine'], { cwd });
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/covers \{a\} or \{b\}\n +it could serve as a 2-clause or a widening/),
  ]);
  expect(JSON.parse(readFileSync(join(cwd, 'mine/my-2-clause.json'), 'utf8'))).toMatchObject({
    version: 2,
    distance: 5,
  });
});
