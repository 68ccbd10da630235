// The search as a user runs it. These need no public files, but are too slow for `npm test`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { searchGadgets } from '../../src/search/search.js';
import { writeGadget } from '../../src/formats/json/gadget-writer.js';
import { bin, dagp, root, scratch } from '../support/cli.js';
import { BROKEN } from '../support/gadgets.js';

test.each([
  ['polyomino', 5],
  ['integer', 5],
])('the %s family for distance %i is followed by every command', (family, distance) => {
  const cwd = scratch();
  const run = (line: string) => {
    const { status, stdout } = dagp(
      line.split(' ').map((word) => word.replace('ROOT', root)),
      { cwd },
    );
    expect([line, status]).toEqual([line, 0]);
    return stdout;
  };
  run(`search --family ${family} --distance ${distance} --patience 0 --time-limit 280 --out found`);
  expect(run('gadgets found')).toContain(`${family} family, distance ${distance}`);
  run('selftest --gadgets found --runs 20');
  run('check ROOT/formulas/paper.cnf --gadgets found --out checked');
  run('generate suite --gadgets found --variables 10 --count 2 --out suite');
  for (const file of ['checked/paper.json', 'suite/manifest.json']) {
    expect(JSON.parse(readFileSync(join(cwd, file), 'utf8')).distance).toBe(distance);
  }
});

test('threads find the same gadget as the library does alone, and it is saved with its picture', async () => {
  const cwd = scratch();
  const { status, stdout } = dagp('search --kind bend --distance 5 --seed 7 --patience 0 --jobs 2 --json'.split(' '), {
    cwd,
  });
  const alone = await searchGadgets({ kind: 'bend', distance: 5, seed: 7, patience: 0 });
  expect([status, JSON.parse(stdout)]).toMatchObject([0, alone]);
  expect(readFileSync(join(cwd, 'out/polyomino-5/bend.json'), 'utf8')).toBe(writeGadget(alone.gadgets[0]));
  expect(existsSync(join(cwd, 'out/polyomino-5/polyomino/bend.svg'))).toBe(true);
});

test('an interrupted search keeps its best', async () => {
  const cwd = scratch();
  // A terminal is pretended, so that the line of progress tells when there is something to keep.
  const terminal = 'data:text/javascript,process.stderr.isTTY = true';
  const args = ['--import', terminal, bin, ...'search --kind link --patience 999 --jobs 1 --out .'.split(' ')];
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, TERM: 'xterm' } });
  child.stderr.on('data', (text) => /link \d/.test(text) && !child.killed && child.kill('SIGINT'));
  const [stdout, [status]] = await Promise.all([child.stdout.toArray(), once(child, 'exit')]);
  expect([status, stdout.join('')]).toEqual([0, expect.stringMatching(/found .*then interrupted/)]);
  expect(JSON.parse(readFileSync(join(cwd, 'link.json'), 'utf8')).kind).toBe('link');
});

test('the command that a failed self-test prints replays it', () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'wrong.json'), JSON.stringify(BROKEN.bend));
  const failureOf = (args: string[]) => JSON.parse(dagp([...args, '--json'], { cwd }).stdout).families[0].failure;
  const first = failureOf(['selftest', '--gadgets', 'wrong.json', '--out', 'faults']);
  const again = failureOf(first.replay.split(' ').slice(1));
  expect(again).toEqual({ ...first, files: [first.files[0], 'faults/selftest-integer-replay.svg'] });
  expect(first.culprits).toEqual(['bend: its guards cover {a, b}']);
});
