// Other people's solvers on what `export` writes, and under `--solver`. Each case is skipped if its program is missing.
import { spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { isAlive, lacks } from '../outside/support.js';
import { bin, dagp, root, scratch, shared, shell } from '../support/cli.js';

const office = join(root, 'test/solver/fixtures/office.wkt');
const cnf = (name: string) => join(shared, 'cnf', `${name}.cnf`);
const unless = (program: string) => test.skipIf(lacks(program) || !existsSync(cnf('uf50-01')));

function exported(name: string, family: string) {
  const cwd = scratch();
  dagp(['compile', cnf(name), '--family', family, '-o', 'I.json'], { cwd });
  expect(dagp(['export', 'I.json', '-o', 'I.cnf'], { cwd }).status).toBe(0);
  return cwd;
}

for (const line of [
  'cadical I.cnf > out',
  'minisat I.cnf out',
  'picosat I.cnf > out',
  'cryptominisat5 --maxsol 9 I.cnf > out',
]) {
  unless(line.split(' ')[0]).each(['hall', 'polyomino'])(`the model of "${line}" comes back from a %s`, (family) => {
    const cwd = exported('uf50-01', family);
    shell(line, cwd);
    expect(dagp(['extract', 'I.json', 'out'], { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^v /),
    });
    expect(dagp(['verify', 'I.json', 'out'], { cwd }).status).toBe(0);
    expect(dagp(['verify', office, 'out'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('another CNF'),
    });
  });
}

for (const line of [
  'cadical I.cnf out',
  'cadical I.cnf - > out',
  'cadical --no-binary I.cnf - > out',
  'picosat.trace -R out I.cnf',
  'cryptominisat5 I.cnf out',
]) {
  unless(line.split(' ')[0]).each([
    ['uuf50-01', 'hall'],
    ['ph3', 'polyomino'],
  ])(`the proof of "${line}" holds for %s as a %s`, (name, family) => {
    const cwd = exported(name, family);
    shell(line, cwd);
    expect(dagp(['verify', 'I.json', 'out'], { cwd })).toMatchObject({ status: 0 });
    expect(dagp(['verify', 'I.json', 'out', '--distance', '3'], { cwd }).status).toBe(1);
    expect(dagp(['export', 'I.json', '--proof', 'out'], { cwd }).stdout).toBe(readFileSync(join(cwd, 'I.cnf'), 'utf8'));
  });
}

test.skipIf(lacks('cryptominisat5'))('a solver that lists its models until there are none finds the optimum', () => {
  const { stdout } = dagp(['solve', office, '--solver', 'cryptominisat5 --maxsol 1000', '--json']);
  expect(JSON.parse(stdout)).toMatchObject({
    status: 'optimal',
    dispersion: 5,
  });
});

/** Starts `solve` with a solver whose processes each note their number and stay. */
async function hanging(launcher: string, processes: number, ...flags: string[]) {
  const [cwd, temporary] = [scratch(), scratch()];
  writeFileSync(join(cwd, 'stay.sh'), "trap '' TERM; touch $$.pid; exec sleep 600");
  const words = [bin, 'solve', office, '--distance', '6', '--solver', `${launcher} sh stay.sh`, ...flags];
  const child = spawn(process.execPath, words, { cwd, env: { ...process.env, TMPDIR: temporary }, stdio: 'ignore' });
  const status = new Promise((resolve) => child.on('close', resolve));
  const pids = () => readdirSync(cwd).flatMap((name) => (name.endsWith('.pid') ? [Number.parseInt(name)] : []));
  await vi.waitUntil(() => pids().length === processes, 60_000);
  return { child, status, left: () => [...pids().filter(isAlive), ...readdirSync(temporary)] };
}

const MPIRUN = 'mpirun --allow-run-as-root --oversubscribe -np 2';

test.skipIf(lacks('mpirun'))('the time limit ends the ranks of mpirun, and leaves no file', async () => {
  const { status, left } = await hanging(MPIRUN, 2, '--time-limit', '8');
  expect([await status, left()]).toEqual([3, []]);
});

test.skipIf(lacks('mpirun') || lacks('cadical'))("a model in Mallob's form comes through mpirun", () => {
  const cwd = scratch();
  const list = String.raw`sed -n 's/^v//p' | tr -d '\n' | sed 's/ 0$/]/; s/ /,/g; s/^/[0/'`;
  const rank = `echo "0.01 $OMPI_COMM_WORLD_RANK up"; [ $OMPI_COMM_WORLD_RANK = 0 ] || exit 0`;
  writeFileSync(
    join(cwd, 'mock.sh'),
    `${rank}\nsleep 1; echo s SATISFIABLE; cadical -q "\${1#-mono=}" | ${list}; echo; echo 1.02 0 bye`,
  );
  const run = dagp(['solve', office, '--distance', '5', '--solver', `${MPIRUN} sh mock.sh -mono={}`, '--json'], {
    cwd,
  });
  expect(JSON.parse(run.stdout)).toMatchObject({ status: 'sat', dispersion: 5 });
});

test.runIf(process.platform === 'linux')('a solver does not outlive a command that is killed', async () => {
  const { child, left } = await hanging('timeout 600', 1);
  child.kill('SIGKILL');
  await vi.waitFor(() => expect(left()).toEqual([]), 10_000);
});
