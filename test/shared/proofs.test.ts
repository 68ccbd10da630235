// Proofs against other people's solvers and checkers. Each case is skipped if its program is not installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { dagp, root, scratch, shared } from '../support/cli.js';
import { lacks } from '../outside/support.js';
import { faultInLrat } from '../solver/proofs/slow-checker.js';

const office = join(root, 'test/solver/fixtures/office.wkt');
const cnf = (name: string) => join(shared, 'cnf', `${name}.cnf`);
const pigeonhole = (variables: number) =>
  dagp(['generate', 'formula', '--kind', 'pigeonhole', '--variables', String(variables), '--status', 'unsat']).stdout;

const acl2 = (input: string, cwd?: string) => spawnSync('acl2', { input, cwd, encoding: 'utf8' }).stdout ?? '';
const ACL2_CHECKER = '(include-book "projects/sat/lrat/list-based/lrat-parser" :dir :system :ttags :all)';
const hasAcl2Checker = /^ ".*lrat-parser.lisp"$/m.test(acl2(ACL2_CHECKER));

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
  test.for(cases)('the slow checker accepts the LRAT proof for %s as %s', ([name, family], { skip }) => {
    const cwd = certify(name, family, 'I.lrat');
    const [clauses, proof] = ['I.cnf', 'I.lrat'].map((file) => readFileSync(join(cwd, file), 'utf8'));
    skip(proof.length > 3e5, 'it goes through all clauses for each RAT step');
    expect(faultInLrat(clauses, proof)).toBeUndefined();
  });

  test.skipIf(lacks('lrat-check')).each(cases)('lrat-check accepts the proof for %s as %s', (name, family) => {
    const cwd = certify(name, family, 'I.lrat');
    expect(spawnSync('lrat-check', ['I.cnf', 'I.lrat'], { cwd, encoding: 'utf8' }).stdout).toMatch(/^[cs] VERIFIED/m);
  });

  // It runs interpreted, so its stack holds only small proofs.
  test.skipIf(!hasAcl2Checker).each([
    ['ph3', 'polyomino'],
    ['ph3', 'hall'],
    ['full4', 'hall'],
    ['full2', 'integer'],
  ])("ACL2's verified checker accepts the proof for %s as %s, but not without its last hint", (name, family) => {
    const cwd = certify(name, family, 'I.lrat');
    const [clauses, proof] = ['I.cnf', 'I.lrat'].map((file) => readFileSync(join(cwd, file), 'utf8'));
    writeFileSync(join(cwd, 'bare.cnf'), clauses.replaceAll(/^c.*\n/gm, ''));
    writeFileSync(join(cwd, 'bad.lrat'), proof.replace(/ \d+ 0\n$/, ' 0\n'));
    const verdictOn = (file: string) => acl2(`${ACL2_CHECKER} (lrat::verify-lrat-proof "bare.cnf" "${file}")`, cwd);
    expect(verdictOn('I.lrat')).toMatch(/^ T$/m);
    expect(verdictOn('bad.lrat')).toMatch(/check\s+failed/);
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
