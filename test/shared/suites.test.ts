import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, existsSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FAMILIES } from '../../src/gadgets/gadget.js';
import { buildSuite } from '../../src/suite/build.js';
import { runSuite } from '../../src/suite/run/run.js';
import { verifySuite } from '../../src/suite/verify.js';
import { setUp, tableIn } from '../suite/run/support.js';
import { bin, contentsOf, dagp, root, scratch } from '../support/cli.js';

test.each(FAMILIES)('a suite of the %s family is built, resumed, verified and run', async (family) => {
  const out = scratch();
  const options = { out, family, formulas: join(root, 'test/formula/fixtures/suite-2-formulas'), jobs: 1 };
  expect(await buildSuite(options)).toMatchObject({ built: 2 });
  expect(await buildSuite(options)).toMatchObject({ built: 0, kept: 2 });
  expect(await verifySuite(out)).toMatchObject({ valid: true, sat: 1, unsat: 1 });
  const { rows } = await runSuite(out, { out: join(out, 'results'), jobs: 1 });
  expect(rows.map(({ verdict }) => verdict)).toEqual(['agrees', 'verified']);
});

test('the command builds with a module in threads, verifies with it, and notices that it has changed', () => {
  const cwd = scratch();
  cpSync(join(root, 'examples/ladder.mjs'), join(cwd, 'mine.mjs'));
  const build = () =>
    dagp('generate suite --out S --variables 6 --count 2 --jobs 1 --reduction mine.mjs'.split(' '), { cwd });
  expect(build().status).toBe(0);
  const before = contentsOf(join(cwd, 'S'));
  expect(JSON.parse(before['manifest.json'])).toMatchObject({ version: 3, family: 'custom', distance: null });
  expect(before['manifest.json']).not.toContain('mine');
  expect(dagp('verify S --reduction mine.mjs'.split(' '), { cwd })).toMatchObject({ status: 0, stderr: '' });

  appendFileSync(join(cwd, 'mine.mjs'), '// changed');
  expect(build()).toMatchObject({ status: 2, stderr: expect.stringContaining('the reduction ladder with the digest') });
  expect(contentsOf(join(cwd, 'S'))).toEqual(before);
});

test.each(['SIGKILL', 'SIGINT'])('after %s, a run goes on with the instance that was under way', async (signal) => {
  const { cwd, out, run } = setUp({
    tamper: (instances) => instances.splice(0, 1, { ...instances[1], name: 'first' }),
  });
  // The first call crashes. The second waits until the file `hold` is gone.
  const hold = join(cwd, 'hold');
  const solver = `cd '${cwd}'; if ! mkdir once; then while test -e hold; do sleep 0.05; done; fi; exit 1 #`;
  writeFileSync(hold, '');
  const child = spawn(process.execPath, [bin, 'run', 'S', '--out', 'R', '--jobs', '1', '--solver', solver], {
    cwd,
    env: { ...process.env, TMPDIR: cwd },
  });
  await expect.poll(() => existsSync(join(out, 'results.csv')), { timeout: 60_000 }).toBe(true);
  child.kill(signal);
  expect(await once(child, 'exit')).toEqual([null, signal]);
  renameSync(hold, `${hold}-no-more`);
  expect(tableIn(out)).toMatchObject([{ name: 'first' }]);
  const solved = [];
  await run({ solver, onProgress: ({ last }) => last && solved.push(last.name) });
  expect([solved, tableIn(out).length]).toEqual([['yes'], 2]);
});
