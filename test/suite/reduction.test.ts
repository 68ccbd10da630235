import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import ladder from '../../examples/ladder.mjs';
import { buildSuite } from '../../src/suite/build.js';
import { runSuite } from '../../src/suite/run/run.js';
import { verifySuite } from '../../src/suite/verify.js';
import { root, scratch } from '../support/cli.js';

const STORED = join(root, 'test/formula/fixtures/suite-3');
const SMALL = { variables: [6], count: 2 };

/** All of these have the same text, and so the same digest. */
const edited = (edit) => ({ ...ladder, reduce: (formula, options) => edit(ladder.reduce(formula, options)) });
const farther = edited((result) => ({ ...result, distance: 7 }));

test('a change that the digest misses is noticed too', async () => {
  const out = scratch();
  await buildSuite({ out, ...SMALL, reduction: edited((result) => result) });
  await expect(buildSuite({ out, variables: [7], reduction: farther })).rejects.toThrow('has it changed since?');
});

test('the stored suite of version 3 verifies, with its reduction or with a warning', async () => {
  const warnings = [];
  const warn = (message) => warnings.push(message);
  expect(await verifySuite(STORED, { reduction: ladder, warn })).toMatchObject({ valid: true, sat: 1, unsat: 1 });
  expect(warnings).toEqual([]);
  expect(await verifySuite(STORED, { warn })).toMatchObject({ valid: true, sat: 1, unsat: 1 });
  expect(warnings).toEqual([expect.stringContaining('nothing shows that the reduction ladder')]);
  expect((await verifySuite(STORED, { reduction: farther })).problems).toHaveLength(2);
});

test('a reduction without a way forward gives no solutions, and a run finds out that it is wrong', async () => {
  const out = scratch();
  const reduction = edited((result) => ({ ...result, guards: undefined, distance: 1000 }));
  await buildSuite({ out, ...SMALL, reduction });
  expect(readdirSync(out).filter((file) => file.includes('solution'))).toEqual([]);
  expect(await verifySuite(out, { reduction })).toMatchObject({ valid: true, sat: 0, withoutGuards: 1 });
  const { rows } = await runSuite(out, { out: join(out, 'results'), jobs: 1 });
  expect(rows.map(({ verdict }) => verdict)).toEqual(['agrees', 'wrong']);
});

test('guards that do not solve their instance are never written', async () => {
  const out = scratch();
  const reduction = edited((result) => ({ ...result, guards: (values) => [...result.guards(values), [2, 1]] }));
  await expect(buildSuite({ out, ...SMALL, reduction })).rejects.toThrow('(2, 1) is no vertex');
  expect(readFileSync(join(out, 'manifest.json'), 'utf8')).not.toContain('seed2');
});
