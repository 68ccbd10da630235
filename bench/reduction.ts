// The size of compiled polygons, and how compiling scales.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../src/pipeline/compile.js';
import { readFormula } from '../src/files/read.js';
import { generateFormula } from '../src/formula/generate.js';
import { GADGET_FAMILIES } from '../src/gadgets/gadget.js';
import { inSeconds, scratchFolder, startTable, succeed } from './measure.js';

export async function run(): Promise<void> {
  await sizes();
  scaling();
}

async function sizes(): Promise<void> {
  const row = startTable('Vertices per P3SAT variable', ['formula', 'variables', ...GADGET_FAMILIES]);
  const formulas = {
    '`sat-624.cnf`': await readFormula('formulas/p3sat/sat-624.cnf'),
    '`unsat-795.cnf`': await readFormula('formulas/p3sat/unsat-795.cnf'),
    'generated, seed 1': generateFormula({ variables: 2000, seed: 1, status: 'unsat' }),
  };
  for (const [name, formula] of Object.entries(formulas)) {
    const ratios: number[] = [];
    for (const family of GADGET_FAMILIES)
      ratios.push((await compile(formula, { family })).size.vertices / formula.variables);
    row(name, formula.variables, ...ratios.map((ratio) => ratio.toFixed(1)));
  }
}

function scaling(): void {
  const folder = scratchFolder();
  const [formula, instance] = [join(folder, 'F.cnf'), join(folder, 'I.json')];
  const row = startTable('Compiling generated P3SAT formulas', [
    'family',
    'variables',
    'vertices',
    'file, MB',
    'time',
    'memory, MB',
  ]);
  for (const family of GADGET_FAMILIES) {
    for (const variables of family === 'rational' ? [1000, 10_000] : [10_000, 100_000]) {
      succeed(['generate', 'formula', '--variables', String(variables), '--seed', '1', '-o', formula]);
      const { seconds, megabytes, stderr } = succeed(['compile', formula, '--family', family, '-o', instance]);
      row(
        family,
        variables,
        /([\d,]+) vertices/.exec(stderr)![1],
        statSync(instance).size / 1e6,
        inSeconds(seconds),
        megabytes,
      );
    }
  }
}
