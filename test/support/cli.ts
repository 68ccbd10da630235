import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const bin = join(root, 'dist/dagp.js');
export const shared = join(root, '../shared');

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
