import { spawnSync } from 'node:child_process';

/** A zombie has ended, though a container may have nobody to collect it. */
export function isAlive(pid: number) {
  return /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'state=', '-p', String(pid)], { encoding: 'utf8' }).stdout);
}

export const lacks = (program: string) => spawnSync(program, ['--help']).error !== undefined;
