// When memory runs out, V8 aborts the process with a native stack trace, or the system kills it, and no handler runs.
// So where that is likely, the command runs in a second process, and this one turns such an end into a plain message.
//
//     guard ── starts ──> command     0, 1: the user's own
//           <── notes ───             2:    what V8 prints as it dies, and the names of unfinished files
//                                     last: the user's standard error, which the command calls process.stderr
//
// A second process costs as much as a small command does, so it is started only under a cap or for a large job.
import { once } from 'node:events';
import { existsSync, fstatSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { getHeapStatistics } from 'node:v8';
import { GUARDED, SIGNALS } from '../files/write.js';
import { outOfMemory } from '../threads/failure.js';

const NOTES = 2;
/** Node's own limit is higher on any machine or container with 8 GB. */
const SMALL_HEAP = 2e9;
const LARGE = 2e7;
const ORPHAN_POLL_MS = 500;
const LAST_WORDS = /out of memory|\bOOM\b|bad_alloc|allocation failed|cannot allocate memory/i;

export function needsGuard(words: readonly string[]): boolean {
  // A profiler or a debugger wants the work in the process that it started.
  if (process.env.DAGP_ONE_PROCESS) return false;
  return getHeapStatistics().heap_size_limit < SMALL_HEAP || hasUlimit() || words.some(makesLargeJob);
}

function hasUlimit(): boolean {
  const limits = '/proc/self/limits';
  return existsSync(limits) && /^Max (address space|data size) +\d/m.test(readFileSync(limits, 'latin1'));
}

/** A large input file, or a large number such as a raised `--max-vertices`. */
function makesLargeJob(word: string): boolean {
  return (existsSync(word) ? statSync(word).size : Number(word.replace(/^--.*=/, ''))) > LARGE;
}

/** Runs the command in a second process, and ends as that does, unless it runs out of memory. */
export async function runGuarded(words: readonly string[]): Promise<void> {
  const { spawn } = await import('node:child_process');
  const stdio = [...descriptorsFor(words), process.stderr.fd];
  // By default WebAssembly reserves 10 GB of addresses, which `ulimit -v` counts as memory.
  const flags = hasUlimit() ? ['--disable-wasm-trap-handler'] : [];
  const child = spawn(process.execPath, [...process.execArgv, ...flags, process.argv[1], ...words], {
    stdio,
    // The value tells the command which descriptor is the user's standard error.
    env: { ...process.env, [GUARDED]: String(stdio.length - 1) },
  });
  let notes = '';
  child.stderr!.setEncoding('utf8').on('data', (text: string) => (notes += text));
  const passOn = (signal: NodeJS.Signals): void => void child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, passOn);
  const [code, signal] = (await once(child, 'close')) as [number | null, NodeJS.Signals | null];
  for (const each of SIGNALS) process.off(each, passOn);

  for (const [, draft] of notes.matchAll(/\0(.*?)\0/gs)) rmSync(draft, { force: true });
  const lastWords = notes.replaceAll(/\0.*?\0/gs, '');
  if (signal === 'SIGKILL') throw outOfMemory('the system ended the command, as it does when memory runs out');
  if (code !== 0 && LAST_WORDS.test(lastWords)) throw outOfMemory();
  process.stderr.write(lastWords);
  if (signal) process.kill(process.pid, signal);
  process.exitCode = code ?? 1;
}

/** The standard three, and those that a shell has opened for words such as `<(zcat F.gz)`. */
function descriptorsFor(words: readonly string[]): (number | 'pipe' | 'ignore')[] {
  const named = words.flatMap((word) => /\/(?:dev|proc\/self)\/fd\/\d+$/.exec(word) ?? []).filter(existsSync);
  const kept = [0, 1, ...named.map((path) => Number(path.split('/').at(-1)))];
  const length = Math.max(NOTES, ...kept) + 1;
  return Array.from({ length }, (_, file) => (file === NOTES ? 'pipe' : kept.includes(file) ? file : 'ignore'));
}

/** Whether this process is guarded. If so, its messages go to the user from here on, and it ends with its guard. */
export async function adoptGuard(): Promise<boolean> {
  const file = Number(process.env[GUARDED]);
  if (!file) return false;
  Object.defineProperty(process, 'stderr', { value: await streamTo(file) });
  const guard = process.ppid;
  setInterval(() => process.ppid !== guard && process.kill(process.pid, 'SIGTERM'), ORPHAN_POLL_MS).unref();
  return true;
}

async function streamTo(file: number): Promise<Writable> {
  const tty = await import('node:tty');
  if (tty.isatty(file)) return new tty.WriteStream(file);
  const status = fstatSync(file);
  if (status.isFIFO() || status.isSocket()) return new (await import('node:net')).Socket({ fd: file, readable: false });
  return new (await import('node:stream')).Writable({
    write(chunk: Buffer, _, done) {
      try {
        writeFileSync(file, chunk);
        done();
      } catch (error) {
        done(error as Error);
      }
    },
  });
}
