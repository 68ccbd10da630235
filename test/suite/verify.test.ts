import { createHash } from 'node:crypto';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { reportOnSuite } from '../../src/cli/suite-report.js';
import { root, scratch } from '../support/cli.js';

/** The report on a stored suite after `tamper` has changed it. What it rewrites gets the right digest. */
async function reportOn(fixture: string, tamper = (_suite) => {}) {
  const folder = scratch();
  cpSync(join(root, 'test/formula/fixtures', fixture), folder, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
  const yes = manifest.instances.at(-1);
  const rewrite = (file, text) => {
    writeFileSync(join(folder, file), text);
    yes.sha256[file] = createHash('sha256').update(text).digest('hex');
  };
  tamper({ folder, manifest, yes, rewrite });
  writeFileSync(join(folder, 'manifest.json'), JSON.stringify({ ...manifest, complete: true }));
  const output = join(scratch(), 'report.json');
  onTestFinished(() => void (process.exitCode = undefined));
  await reportOnSuite(folder, { json: true, output });
  return { ...JSON.parse(readFileSync(output, 'utf8')), exitCode: process.exitCode };
}

test.each([
  ['suite-1', { instances: 1, sat: 1, unsat: 0 }],
  ['suite-2', { instances: 2, sat: 1, unsat: 1 }],
])('the stored %s is valid', async (fixture, counts) => {
  expect(await reportOn(fixture)).toMatchObject({ valid: true, problems: [], exitCode: undefined, ...counts });
});

test.each(
  Object.entries({
    'yes.json.gz is missing': ({ folder }) => rmSync(join(folder, 'yes.json.gz')),
    'yes.cnf has changed': ({ folder }) => writeFileSync(join(folder, 'yes.cnf'), '1 0'),
    'records another formula': ({ rewrite }) => rewrite('yes.cnf', 'p cnf 2 2\n1 2 0\n1 0\n'),
    'gives vertices as 1,': ({ yes }) => (yes.size.vertices = 1),
    'gives distance as 8,': ({ manifest }) => (manifest.distance = 8),
    'gives family as integer,': ({ manifest }) => (manifest.family = 'integer'),
    'is sat, but it has no solution': ({ yes }) => (yes.solution = null),
    'is unsat, but it has a solution': ({ yes }) => (yes.status = 'unsat'),
    'is unsat, but the formula is satisfiable': ({ yes }) => Object.assign(yes, { status: 'unsat', solution: null }),
    'the guards do not solve': ({ folder, rewrite }) => {
      const { guards } = JSON.parse(readFileSync(join(folder, 'yes.solution.json'), 'utf8'));
      rewrite('yes.solution.json', JSON.stringify(guards.slice(0, 1)));
    },
  }),
)('a suite fails with "%s"', async (problem, tamper) => {
  const report = await reportOn('suite-2', tamper);
  expect(report).toMatchObject({ valid: false, exitCode: 1 });
  expect(report.problems).toContainEqual({ name: 'yes', problem: expect.stringContaining(problem) });
});
