import { spawnSync } from 'node:child_process';
import { lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const bin = join(root, 'dist/dagp.js');
export const shared = resolve(root, process.env.DAGP_DATA ?? '../shared');

/** Runs the built command as a user would. */
export function dagp(args: string[], options: { input?: string | Uint8Array; cwd?: string } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
    // vitest cannot end a test that waits synchronously, so a hang has to end here.
    timeout: 300_000,
    killSignal: 'SIGKILL',
    ...options,
  });
  return { status, stdout, stderr };
}

/** A folder that is removed when the current test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'dagp-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * Runs a command line inside this process and the folder `cwd`, which is far quicker than `dagp`. It is for commands
 * that start no thread and write to no standard output. Resolves to the message and exit code of a failure, if any.
 */
export async function inProcess(line: string, cwd: string) {
  const [{ runCommand }, { describeFailure }] = await Promise.all([
    import('../../src/cli/parser.js'),
    import('../../src/threads/failure.js'),
  ]);
  const before = process.cwd();
  const quiet = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  process.chdir(cwd);
  try {
    return await runCommand(line.split(' ')).then(() => undefined, describeFailure);
  } finally {
    process.chdir(before);
    process.exitCode = undefined;
    quiet.mockRestore();
  }
}

/** Runs a line of bash in which `dagp` is the built command. */
export function shell(line: string, cwd: string) {
  const script = `set -o pipefail; dagp() { "$0" "$DAGP" "$@"; }; ${line}`;
  const options = { cwd, encoding: 'utf8', env: { ...process.env, DAGP: bin }, timeout: 300_000 } as const;
  const { status, stdout, stderr } = spawnSync('bash', ['-c', script, process.execPath], options);
  return { status, stdout, stderr };
}

/** Every file under a folder, with its content. */
export function contentsOf(folder: string) {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).toSorted();
  const isFile = (file: string) => lstatSync(join(folder, file)).isFile();
  return Object.fromEntries(
    files.map((file) => [file, isFile(file) ? readFileSync(join(folder, file), 'latin1') : null]),
  );
}
