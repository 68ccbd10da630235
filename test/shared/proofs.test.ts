// Proofs against other people's solvers and checkers. Each case is skipped if its program is not installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { dagp, root, scratch, shared } from '../support/cli.js';
import { faultInLrat } from '../solver/proofs/slow-checker.js';

const lacks = (program: string) => spawnSync(program, ['--help']).error !== undefined;
const office = join(root, 'test/solver/fixtures/office.wkt');
const cnf = (name: string) => join(shared, 'cnf', `${name}.cnf`);
const pigeonhole = (variables: number) =>
  dagp(['generate', 'formula', '--kind', 'pigeonhole', '--variables', String(variables), '--status', 'unsat']).stdout;

/** Certifies a "no" in a new folder, and puts the clauses for a checker beside the proof. */
function certify(name: string, family: string, proof: string, ...flags: string[]) {
  const cwd = scratch();
  const checked = dagp(['check', cnf(name), '--family', family, '--proof', proof, '--json', ...flags], { cwd });
  expect(JSON.parse(checked.stdout)).toMatchObject({ polygon: 'unsat', equivalent: true, proof: { checked: true } });
  dagp(['compile', cnf(name), '--family', family, '-o', 'I.json'], { cwd });
  expect(dagp(['verify', 'I.json', proof], { cwd }).status).toBe(0);
  expect(dagp(['export', 'I.json', '--proof', proof, '-o', 'I.cnf'], { cwd }).status).toBe(0);
  return cwd;
}

const cases = [
  ['full2', 'rational'],
  ['ph3', 'polyomino'],
  ['full4', 'integer'],
  ['hole6', 'hall'],
  ['ssa0432-003', 'hall'],
];

describe.skipIf(!existsSync(cnf('hole6')))('the public formulas', () => {
  test.each(cases)('the LRAT proof for %s as %s passes other checkers', (name, family) => {
    const cwd = certify(name, family, 'I.lrat');
    const [clauses, proof] = ['I.cnf', 'I.lrat'].map((file) => readFileSync(join(cwd, file), 'utf8'));
    // The slow checker goes through all clauses for each RAT step.
    if (proof.length < 3e5) expect(faultInLrat(clauses, proof)).toBeUndefined();
    if (lacks('lrat-check')) return;
    expect(spawnSync('lrat-check', ['I.cnf', 'I.lrat'], { cwd, encoding: 'utf8' }).stdout).toMatch(/^[cs] VERIFIED/m);
  });

  test.skipIf(lacks('drat-trim')).each(cases)('drat-trim accepts the proof for %s as %s, unwarned', (name, family) => {
    const cwd = certify(name, family, 'I.drat');
    const { stdout } = spawnSync('drat-trim', ['I.cnf', 'I.drat', '-L', 'I.lrat'], { cwd, encoding: 'utf8' });
    expect(stdout).toMatch(/s VERIFIED/);
    expect(stdout).not.toMatch(/WARNING/);
  });

  test.skipIf(lacks('drat-trim')).each([[[]], [['-C']]])("verify reads drat-trim's LRAT, written with %j", (flags) => {
    const cwd = certify('ph3', 'polyomino', 'I.drat');
    spawnSync('drat-trim', ['I.cnf', 'I.drat', '-L', 'I.lrat', ...flags], { cwd });
    expect(dagp(['verify', 'I.json', 'I.lrat'], { cwd })).toMatchObject({ status: 0 });
  });

  for (const solver of ['cadical', 'cadical --no-binary', 'cryptominisat5']) {
    test.skipIf(lacks(solver.split(' ')[0])).each([cases[1], cases[4]])(`${solver} proves %s as %s`, (name, family) => {
      const cwd = certify(name, family, 'I.lrat', '--solver', solver);
      expect(readFileSync(join(cwd, 'I.lrat'), 'utf8')).toMatch(/\n\d+ 0 [\d ]+ 0\n$/);
    });
  }

  for (const solver of ['cadical', 'cryptominisat5', 'minisat', 'minisat {} {result}']) {
    test.skipIf(lacks(solver.split(' ')[0]))(`${solver} finds an optimum, and checks a hall either way`, () => {
      const best = dagp(['solve', office, '--solver', solver, '--json']);
      expect(JSON.parse(best.stdout)).toMatchObject({ status: 'optimal', dispersion: 5 });
      for (const [name, polygon] of Object.entries({ 'uf50-01': 'sat', 'uuf50-01': 'unsat', empty: 'sat' })) {
        const { stdout } = dagp(['check', cnf(name), '--family', 'hall', '--solver', solver, '--json']);
        expect(JSON.parse(stdout)).toMatchObject({ polygon, equivalent: true });
      }
    });
  }
});

for (const solver of ['cadical -t 1', 'cryptominisat5 --maxtime 1', 'minisat -cpu-lim=1', 'timeout 1 cadical']) {
  const program = /cadical|\w*minisat5?/.exec(solver)![0];
  test.skipIf(lacks(program))(`when ${solver} gives up, the best guards are kept`, () => {
    const cwd = scratch();
    writeFileSync(join(cwd, 'F.cnf'), pigeonhole(600));
    dagp(['compile', 'F.cnf', '--family', 'polyomino', '-o', 'I.json'], { cwd });
    const { status, stdout, stderr } = dagp(['solve', 'I.json', '--solver', solver, '--json'], { cwd });
    expect([status, stderr]).toEqual([3, expect.stringContaining('gave up')]);
    expect(JSON.parse(stdout)).toMatchObject({ status: 'feasible', lowerBound: 3 });
    expect(dagp(['verify', 'I.json', '-'], { cwd, input: stdout }).status).toBe(0);
  });
}

test.skipIf(lacks('minisat'))('MiniSat cannot give a proof, and is told so', () => {
  const run = dagp(['solve', office, '--solver', 'minisat', '--proof', 'p.drat'], { cwd: scratch() });
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('wrote no proof') });
});
