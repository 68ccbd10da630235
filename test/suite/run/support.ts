import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { runSuite } from '../../../src/suite/run/run.js';
import { root, scratch } from '../../support/cli.js';

const FIXTURES = join(root, 'test/formula/fixtures');
export const tableIn = (out) =>
  Papa.parse(readFileSync(join(out, 'results.csv'), 'utf8'), { header: true, skipEmptyLines: true }).data;

/** A suite of the instances `no` and `yes`, and with `done`, the stored results of a run on it. */
export function setUp({ done = false, tamper = (_instances) => {} } = {}) {
  const cwd = scratch();
  const [suite, out] = [join(cwd, 'S'), join(cwd, 'R')];
  cpSync(join(FIXTURES, 'suite-2'), suite, { recursive: true });
  if (done) cpSync(join(FIXTURES, 'results-1'), out, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(suite, 'manifest.json'), 'utf8'));
  tamper(manifest.instances);
  writeFileSync(join(suite, 'manifest.json'), JSON.stringify(manifest));
  return { cwd, suite, out, run: (options = {}) => runSuite(suite, { out, jobs: 1, ...options }) };
}
