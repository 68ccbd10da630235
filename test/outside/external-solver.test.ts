import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { externalSolver } from '../../src/outside/external-solver.js';
import { quoted, runInShell } from '../../src/outside/shell.js';
import { Stopped } from '../../src/support/stop.js';
import { listsOf } from '../solver/support.js';
import { scratch } from '../support/cli.js';
import { isAlive } from './support.js';

vi.mock('node:child_process', { spy: true });
afterEach(() => {
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
});

const ask = (command: string, wantsProof = false) =>
  externalSolver(command)(2, listsOf([[1, 2], [-1]]), { wantsProof });
const unsat = { status: 'unsat', onWordOf: expect.any(String) };
const sat = { status: 'sat', model: Uint8Array.of(0, 0, 1) };

describe.skipIf(process.platform === 'win32')('in a POSIX shell', () => {
  test.each([
    ['echo v -1 2 0; exit 10; :', sat],
    ['exit 20; :', unsat],
    [String.raw`printf 's SATISFIABLE\r\nv -1\r\nv 2 0\r\n'; :`, sat],
    [String.raw`printf 'SAT\n-1 2 0\n' > {result}; :`, sat],
    ['echo UNSAT > {result}; :', unsat],
    [String.raw`mini() { echo SATISFIABLE; [ -z "$2" ] || printf 'SAT\n-1 2 0\n' > "$2"; }; mini`, sat],
    [String.raw`printf 'sat\n-1 2\n'; :`, sat],
    ['echo unsat; :', unsat],
    [String.raw`printf 'a\002\0s SATISFIABLE\nv -1 2 0\n' > {proof}; exit 10; :`, sat],
    [String.raw`printf '0.1 0 start\ns SATISFIABLE\n0.2 1 bye\n[0,-1,2]\n0.3 0 end\n'; :`, sat],
    [String.raw`printf 's SATISFIABLE\nv 1 2 0\ns SATISFIABLE\nv -1 2 0\ns UNSATISFIABLE\n'; exit 20; :`, sat],
    ['echo v -1 2 0; kill -SEGV $$; :', sat],
    ['sleep 60 & echo s UNSATISFIABLE; exit 20; :', unsat],
  ])('%j answers', async (command, reply) => {
    expect(await ask(command)).toEqual(reply);
  });

  test.each([
    ['echo c UNKNOWN; :', 'LimitError', 'gave up'],
    ['echo s INDETERMINATE; exit 15; :', 'LimitError', 'gave up'],
    ['echo INDET > {result}; :', 'LimitError', 'gave up'],
    ['exit 124; :', 'LimitError', 'gave up: it exited with code 124'],
    ['kill -KILL $$; :', 'LimitError', 'gave up: it was ended by SIGKILL'],
    ['echo std::bad_alloc >&2; exit 134; :', 'LimitError', 'without an answer: std::bad_alloc'],
    ['no-such-solver', 'InputError', 'exited with code 127'],
    ['exit 10; :', 'InputError', 'printed no model'],
    ['echo s UNSATISFIABLE; exit 10; :', 'InputError', 'answered "unsat", but its exit code 10 means "sat"'],
    ['echo v 1 2 0; exit 10; :', 'CheckError', 'it breaks the clause -1'],
    ['echo s UNSATISFIABLE; exit 1; :', 'InputError', 'answered "unsat", but then exited with code 1'],
    ['echo s UNSATISFIABLE; kill -SEGV $$; :', 'InputError', 'but then was ended by SIGSEGV'],
    ['echo s SATISFIABLE; echo s UNSATISFIABLE; exit 20; :', 'InputError', 'answered both "sat" and "unsat"'],
    ['echo v 1 2 0; echo s UNSATISFIABLE; :', 'InputError', 'but also printed a model'],
    ['echo s SATISFIABLE; echo v -1; exit 124; :', 'LimitError', 'gave up'],
  ])('%j is a %s', async (command, name, message) => {
    await expect(ask(command)).rejects.toMatchObject({ name, message: expect.stringContaining(message) });
  });

  test.each([
    ['exit 20; :', 'wrote no proof'],
    ['echo UNSAT > {proof}; exit 20; :', 'wrote no proof'],
  ])('%j gives no proof to check', async (command, message) => {
    await expect(ask(command, true)).rejects.toThrow(message);
  });

  test('a temporary folder that does not exist is named', async () => {
    vi.stubEnv('TMPDIR', '/no/such/folder');
    const message = expect.stringMatching(/\/no\/such\/folder, which TMPDIR chooses: no such file/);
    await expect(ask('exit 20')).rejects.toMatchObject({ name: 'InputError', message });
  });

  // Each process notes its number, and leaves a temporary file.
  test.skipIf(process.platform !== 'linux').each([
    ['in a group of its own', 'timeout 60 sh stay.sh'],
    ['in a session of its own, without a parent', '(setsid sh stay.sh &); sleep 60'],
    ['with no environment, and deaf', `setsid env -i TMPDIR="$TMPDIR" sh -c "trap '' TERM; . ./stay.sh" & wait`],
  ])('a stop ends a process %s, and leaves no file', async (_, command) => {
    const [folder, temporary] = [scratch(), scratch()];
    vi.stubEnv('TMPDIR', temporary);
    writeFileSync(`${folder}/stay.sh`, 'touch "$TMPDIR/junk"; echo $$ > draft; mv draft pid; exec sleep 60');
    const shouldStop = () => existsSync(`${folder}/pid`);
    await expect(externalSolver(`cd ${folder}; ${command}; :`)(0, listsOf([]), { shouldStop })).rejects.toThrow(
      Stopped,
    );
    expect(isAlive(Number(readFileSync(`${folder}/pid`, 'utf8')))).toBe(false);
    expect(readdirSync(temporary)).toEqual([]);
  });

  test('any path is one word', () => {
    const path = `/a b/it's "$HOME" \\ {proof}`;
    expect(spawnSync(`printf %s ${quoted(path)}`, { shell: true, encoding: 'utf8' }).stdout).toBe(path);
  });
});

test.each([
  [String.raw`C:\Users\RUNNER~1\a.cnf`, String.raw`C:\Users\RUNNER~1\a.cnf`],
  [String.raw`C:\R & D\it's.cnf`, String.raw`"C:\R & D\it's.cnf"`],
  [String.raw`C:\%OS%\a.cnf`, String.raw`"C:\\"^%"OS"^%"\a.cnf"`],
])('on Windows, %s is quoted for cmd.exe', (path, word) => {
  vi.stubGlobal('process', { ...process, platform: 'win32' });
  expect(quoted(path)).toBe(word);
});

test('on Windows, a stop ends the whole tree of processes', async () => {
  const kill = process.kill.bind(process);
  vi.mocked(spawnSync).mockImplementationOnce(((_: string, words: string[]) => kill(Number(words[1]))) as never);
  const command = `${process.platform === 'win32' ? '' : 'exec '}"${process.execPath}" -e "setTimeout(() => {}, 9000)"`;
  vi.stubGlobal('process', { ...process, platform: 'win32' });
  await expect(runInShell(command, scratch(), vi.fn(), () => true)).rejects.toThrow(Stopped);
  expect(spawnSync).toHaveBeenCalledWith('taskkill', ['/pid', expect.any(String), '/t', '/f'], expect.anything());
});
