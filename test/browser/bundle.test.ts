// The built package, as a dependency of a program that esbuild or Vite bundles with no configuration.
import { cpSync, mkdirSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { expect, test } from 'vitest';
import { readInstance } from '../../src/files/read.js';
import { writeInstance } from '../../src/formats/json/instance-writer.js';
import { solve } from '../../src/solver/solve.js';
import { pigeonholeOffice } from '../solver/support.js';
import { root, scratch } from '../support/cli.js';
import { useBrowser } from './browser.js';

const open = useBrowser();

const PROGRAM = `
import { check, parseDimacs, parseInstance, solve } from 'dispersive-agp';

async function run() {
  const sat = await check(await parseDimacs('p cnf 2 2\\n1 2 0\\n-1 0\\n'));
  const unsat = await check(await parseDimacs('p cnf 1 2\\n1 0\\n-1 0\\n'));
  const { polygon } = await parseInstance(await (await fetch('yard.graphml')).text());
  const optima = [await solve(polygon), await solve(polygon, { method: 'mip' })];
  const office = await parseInstance(await (await fetch('office.json')).text());
  const { status, proof } = await solve(office.polygon, { distance: office.distance, proof: true });
  return {
    refuted: [status, proof.checked],
    checks: [sat, unsat].map((result) => [result.polygon, result.equivalent, result.assignment]),
    vertices: polygon.xs.length,
    optima: optima.map((answer) => [answer.status, answer.dispersion]),
  };
}
window.outcome = run();
`;

function project() {
  const folder = realpathSync(scratch());
  const installed = join(folder, 'node_modules/dispersive-agp');
  for (const name of ['package.json', 'dist']) cpSync(join(root, name), join(installed, name), { recursive: true });
  for (const name of readdirSync(join(root, 'node_modules')).filter((each) => !each.startsWith('.'))) {
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
  }
  writeFileSync(join(folder, 'main.js'), PROGRAM);
  const page = '<link rel="icon" href="data:,"><script type="module" src="main.js"></script>';
  writeFileSync(join(folder, 'index.html'), page);
  mkdirSync(join(folder, 'dist'));
  return folder;
}

async function withEsbuild(folder: string, splitting: boolean) {
  const options = { absWorkingDir: folder, entryPoints: ['main.js'], outdir: 'dist', bundle: true, splitting };
  expect((await esbuild.build({ ...options, format: 'esm' })).warnings).toEqual([]);
  cpSync(join(folder, 'index.html'), join(folder, 'dist/index.html'));
  cpSync(join(root, 'node_modules/highs/build/highs.wasm'), join(folder, 'dist/highs.wasm'));
}

test.each([
  ['esbuild', (folder: string) => withEsbuild(folder, false)],
  ['esbuild with splitting', (folder: string) => withEsbuild(folder, true)],
  ['Vite', (folder: string) => vite.build({ root: folder, configFile: false, logLevel: 'error' })],
])('a bundle from %s checks formulas, reads XML, solves and proves', async (_, bundle) => {
  const folder = project();
  await bundle(folder);
  const yard = join(root, 'test/formats/fixtures/yard.graphml');
  cpSync(yard, join(folder, 'dist/yard.graphml'));
  writeFileSync(join(folder, 'dist/office.json'), [...writeInstance(await pigeonholeOffice(4))].join(''));

  const { polygon } = await readInstance(yard);
  const optimum = ['optimal', (await solve(polygon)).dispersion];
  const page = await open(join(folder, 'dist/index.html'), { served: true });
  expect(await page.evaluate('outcome')).toEqual({
    refuted: ['unsat', true],
    checks: [
      ['sat', true, [false, true]],
      ['unsat', true, undefined],
    ],
    vertices: polygon.xs.length,
    optima: [optimum, optimum],
  });
});
