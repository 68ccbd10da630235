import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { parseDimacs } from '../../src/formats/dimacs/dimacs.js';
import { isTrue } from '../../src/formula/cnf.js';
import { bin, dagp, root, scratch } from '../support/cli.js';
import { obeysP3sat, solve } from '../formula/support.js';

describe('normalize', () => {
  const unsatisfiable = 'p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n';

  test('writes P3SAT, which then passes --strict unchanged', async () => {
    const { stdout } = dagp(['normalize', '-'], { input: unsatisfiable });
    const formula = parseDimacs(stdout);
    expect([obeysP3sat(formula), await solve(formula)]).toEqual([true, undefined]);
    expect(parseDimacs(dagp(['normalize', '-', '--strict'], { input: stdout }).stdout)).toEqual(formula);
  });

  test("says where to read the source's variables", async () => {
    const { stdout } = dagp(['normalize', '-'], { input: 'p cnf 4 4\n1 0\n-1 -2 0\n2 4 0\n1 4 0\n' });
    const solution = await solve(parseDimacs(stdout));
    const values = [...stdout.matchAll(/^c source variable (\d+) is literal (-?\d+)$/gm)].map(
      ([, variable, literal]) => `${variable} ${isTrue(Number(literal), solution)}`,
    );
    expect(values).toEqual(['1 true', '2 false', '4 true']);
  });

  test.each([
    [['--strict'], 2, /^dagp: .*not P3SAT: variable 1 has 2 positive/],
    [['--max-variables', '3'], 3, /^dagp: .*estimated 4 variables, but the limit is 3; --max-variables raises it/],
  ])('%j refuses, and writes nothing', (flags, status, message) => {
    const folder = scratch();
    const result = dagp(['normalize', '-', ...flags, '-o', join(folder, 'p.cnf')], { input: unsatisfiable });
    expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) });
    expect(readdirSync(folder)).toEqual([]);
  });
});

test('a generated formula names the command that makes it again', () => {
  const { stdout } = dagp(['generate', 'formula', '--variables', '30']);
  expect(parseDimacs(stdout).variables).toBe(30);
  expect(dagp(/^c dagp (.*)/m.exec(stdout)[1].split(' ')).stdout).toBe(stdout);
});

describe('generate suite', () => {
  const SMALL = ['--variables', '6,9', '--count', '2'];
  const suite = (folder, ...flags) => dagp(['generate', 'suite', '--out', folder, ...flags]);
  const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
  const contents = (folder) => readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]);

  test('lists instances whose status the solver confirms, and solutions that verify', () => {
    const folder = scratch();
    expect(suite(folder, '--variables', '8', '--count', '2', '--family', 'polyomino').status).toBe(0);
    const { instances, distance, complete } = manifestOf(folder);
    expect([complete, ...instances.map(({ seed, status }) => `${seed} ${status}`)]).toEqual([true, '1 unsat', '2 sat']);
    for (const { status, instance, solution, size } of instances) {
      const { outer, holes } = JSON.parse(readFileSync(join(folder, instance), 'utf8'));
      expect(size).toMatchObject({ variables: 8, vertices: outer.length + holes.flat().length, holes: holes.length });
      const solved = dagp(['solve', instance, '--distance', `${distance}`, '--json'], { cwd: folder });
      expect(JSON.parse(solved.stdout).status).toBe(status);
      if (status === 'unsat') expect(solution).toBeNull();
      else expect(dagp(['verify', instance, solution, '--distance', `${distance}`], { cwd: folder }).status).toBe(0);
    }
  });

  test('builds again only what is missing or damaged, and to the same bytes with any number of jobs', () => {
    const folder = scratch();
    suite(folder, ...SMALL, '--jobs', '1');
    const whole = contents(folder);
    const [first, second, third] = manifestOf(folder).instances;
    const untouched = () => statSync(join(folder, third.instance)).ino;
    const before = untouched();
    rmSync(join(folder, first.formula));
    writeFileSync(join(folder, second.solution), '{');
    writeFileSync(join(folder, `${first.instance}.123.part`), '{');
    expect(suite(folder, ...SMALL, '--jobs', '3').stderr).toContain('2 instances built, 2 there already');
    expect([contents(folder), untouched()]).toEqual([whole, before]);
  });

  test('resumes after it is killed', async () => {
    const folder = scratch();
    const flags = ['--variables', '20', '--jobs', '1'];
    const child = spawn(process.execPath, [bin, 'generate', 'suite', '-o', folder, ...flags, '--count', '50000'], {
      stdio: 'ignore',
    });
    const listed = () => (existsSync(join(folder, 'manifest.json')) ? manifestOf(folder).instances.length : 0);
    while (child.exitCode === null && listed() === 0) await pause(20);
    child.kill('SIGKILL');
    await once(child, 'exit');
    const kept = listed();
    expect(manifestOf(folder).complete).toBe(false);
    expect(suite(folder, ...flags, '--count', `${kept + 2}`).stderr).toContain(`2 instances built, ${kept} there`);
    expect(manifestOf(folder).complete).toBe(true);
  });

  test('resumes from a manifest of version 1', () => {
    const folder = scratch();
    cpSync(join(root, 'test/formula/fixtures/suite-1'), folder, { recursive: true });
    expect(suite(folder, '--variables', '2', '--count', '2').stderr).toContain('1 instance built, 1 there already');
    expect(suite(folder, '--family', 'rational')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/has the integer family/),
    });
  });

  test.each([
    ['{"name": "my app"}', /cannot resume from this file \(the field "version" is missing\)/],
    ['{"version": 4}', /has version 4/],
    ['notes', /it is not JSON/],
  ])('leaves the manifest %s alone', (text, message) => {
    const folder = scratch();
    writeFileSync(join(folder, 'manifest.json'), text);
    expect(suite(folder, ...SMALL)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
    expect(contents(folder)).toEqual([['manifest.json', text]]);
  });

  test('names the instance that meets a limit', () => {
    const { status, stderr } = suite(scratch(), '--variables', '100', '--count', '1', '--max-vertices', '500');
    expect([status, stderr]).toEqual([3, expect.stringMatching(/^dagp: random-100-seed1-unsat: .*--max-vertices/)]);
  });
});
