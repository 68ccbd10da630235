import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** For Linux. A zombie has ended, though a container may have nobody to collect it. */
export function isAlive(pid: number) {
  return existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
}

export const lacks = (program: string) => spawnSync(program, ['--help']).error !== undefined;
