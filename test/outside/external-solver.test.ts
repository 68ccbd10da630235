import { spawnSync } from 'node:child_process';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { externalSolver } from '../../src/outside/external-solver.js';
import { quoted, runInShell } from '../../src/outside/shell.js';
import { Stopped } from '../../src/support/stop.js';
import { listsOf } from '../solver/support.js';

vi.mock('node:child_process', { spy: true });
afterEach(() => {
  vi.unstubAllGlobals();
});

const ask = (command: string, wantsProof = false) =>
  externalSolver(command)(2, listsOf([[1, 2], [-1]]), { wantsProof });
const sat = { status: 'sat', model: Uint8Array.of(0, 0, 1) };

describe.skipIf(process.platform === 'win32')('in a POSIX shell', () => {
  test.each([
    ['echo v -1 2 0; exit 10; :', sat],
    ['exit 20; :', { status: 'unsat' }],
    [String.raw`printf 's SATISFIABLE\r\nv -1\r\nv 2 0\r\n'; :`, sat],
    [String.raw`printf 'SAT\n-1 2 0\n' > {result}; :`, sat],
    ['echo UNSAT > {result}; :', { status: 'unsat' }],
    [String.raw`mini() { echo SATISFIABLE; [ -z "$2" ] || printf 'SAT\n-1 2 0\n' > "$2"; }; mini`, sat],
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
  ])('%j is a %s', async (command, name, message) => {
    await expect(ask(command)).rejects.toMatchObject({ name, message: expect.stringContaining(message) });
  });

  test.each([
    ['exit 20; :', 'wrote no proof'],
    ['echo UNSAT > {proof}; exit 20; :', 'wrote no proof'],
    ['echo 3 0 1 2 0 > {proof}; exit 20; :', 'let the command write DRAT'],
  ])('%j gives no proof to check', async (command, message) => {
    await expect(ask(command, true)).rejects.toThrow(message);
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
  await expect(runInShell(command, vi.fn(), () => true)).rejects.toThrow(Stopped);
  expect(spawnSync).toHaveBeenCalledWith('taskkill', ['/pid', expect.any(String), '/t', '/f'], expect.anything());
});
