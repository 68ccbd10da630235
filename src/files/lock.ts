// One process at a time in a folder, which several machines may share.
//
// A contender puts a file of its own into the folder, and then looks for those of others. Of two that do so at once, at
// least one sees the other, and steps back. No file is ever taken over, so a dead owner's can be removed without a race.
import { existsSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { InputError } from '../support/errors.js';
import { cannotWrite, realPlace } from './places.js';
import { makeFolders } from './write.js';

const LOCK = /^\.lock-(\d+)-\d+-(.*)$/;
const HEARTBEAT_MS = 5000;
/** An owner that has not touched its file for so long counts as dead. On another machine, nothing else tells. */
const STALE_MS = 60_000;
const MAX_PAUSE_MS = 200;

/**
 * Does `work` alone in the folder, or refuses after waiting `patience` seconds. An owner that was suspended may have been
 * taken for dead, so `work` calls `confirm`, which throws in that case, before it writes what others may have changed.
 */
export async function whileLocked<T>(
  folder: string,
  patience: number,
  work: (confirm: () => void) => Promise<T>,
): Promise<T> {
  const own = `.lock-${process.pid}-${Math.floor(1e9 * Math.random())}-${host()}`;
  const path = join(folder, own);
  await acquire(folder, own, performance.now() + 1000 * patience).catch((error: unknown) => {
    throw cannotWrite(folder, error);
  });
  const confirm = (): void => {
    if (!touch(path))
      throw new InputError(`another run has taken over ${folder}; run this one again when it has ended`);
  };
  const timer = setInterval(touch, HEARTBEAT_MS, path);
  try {
    return await work(confirm);
  } finally {
    clearInterval(timer);
    rmSync(path, { force: true });
  }
}

async function acquire(folder: string, own: string, end: number): Promise<void> {
  makeFolders(realPlace(folder));
  for (;;) {
    writeFileSync(join(folder, own), '');
    const others = readdirSync(folder).filter((name) => name !== own && LOCK.test(name));
    const rival = others.find((name) => isHeld(folder, name));
    for (const name of rival ? [own] : others) rmSync(join(folder, name), { force: true });
    if (!rival) return;
    if (performance.now() > end) {
      const [, pid, machine] = LOCK.exec(rival)!;
      throw new InputError(`another run is at work in ${folder}, as process ${pid} on ${machine}; wait for it to end`);
    }
    await pause(MAX_PAUSE_MS * Math.random());
  }
}

function touch(path: string): boolean {
  try {
    utimesSync(path, new Date(), new Date());
    return true;
  } catch {
    return false;
  }
}

function isHeld(folder: string, name: string): boolean {
  const [, pid, machine] = LOCK.exec(name)!;
  const touched = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Date.now() < touched + STALE_MS && (machine !== host() || isRunning(Number(pid)));
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A killed process still answers until its parent has collected it.
    return !existsSync('/proc/self/stat') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function host(): string {
  return encodeURIComponent(hostname());
}
