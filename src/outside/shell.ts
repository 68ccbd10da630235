// Runs a user's command line, and ends it along with whatever it has started.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { Stopped, type ShouldStop } from '../support/stop.js';
import { endProcesses, MARK, startWatchdog } from './processes.js';

const POLL_MS = 25;
/** How long the rest of the output may take once the shell has ended, as it does on its way through `tee`. */
const LINGER_MS = 200;

export interface Ending {
  readonly code: number | null;
  readonly signal: NodeJS.Signals | null;
  /** The last line on standard error. */
  readonly complaint: string;
}

/** A path as one word for the shell, which on Windows is cmd.exe. */
export function quoted(path: string): string {
  if (process.platform !== 'win32') return /^[\w/.-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
  // Quotes do not keep cmd.exe from expanding %NAME%, and a caret counts only outside them.
  return /^[\w:\\.~-]+$/.test(path) ? path : `"${path.replaceAll(/(\\*)%/g, '$1$1"^%"')}"`;
}

/** `folder` is the command's own, and takes its temporary files too. None of its processes outlives the call. */
export async function runInShell(
  commandLine: string,
  folder: string,
  onLine: (line: string) => void,
  shouldStop?: ShouldStop,
): Promise<Ending> {
  const detached = process.platform !== 'win32';
  const env = { ...process.env, TMPDIR: folder, [MARK]: folder };
  const child = spawn(commandLine, { shell: true, detached, env, stdio: ['ignore', 'pipe', 'pipe'] });
  await once(child, 'spawn');
  const dismissWatchdog = startWatchdog(child.pid!, folder);

  let complaint = '';
  createInterface({ input: child.stderr }).on('line', (line) => {
    complaint = line.trim() || complaint;
  });
  createInterface({ input: child.stdout }).on('line', onLine);
  const closed = once(child, 'close');
  const closedWithin = (milliseconds: number): Promise<unknown> =>
    Promise.race([closed, setTimeout(milliseconds, undefined, { ref: false })]);
  const isRunning = (): boolean => child.exitCode === null && child.signalCode === null;
  try {
    await exitOrStop(child, shouldStop);
    if (!isRunning()) await closedWithin(LINGER_MS);
  } finally {
    // Windows gives an ended process's number away at once.
    if (detached || isRunning()) await endProcesses(child.pid!, folder);
    dismissWatchdog();
    await closedWithin(LINGER_MS);
    child.stdout.destroy();
    child.stderr.destroy();
  }
  // On Windows, Ctrl-C reaches the command too, which may end before the poll has noticed.
  if (shouldStop?.()) throw new Stopped();
  return { code: child.exitCode, signal: child.signalCode, complaint };
}

async function exitOrStop(child: ChildProcess, shouldStop?: ShouldStop): Promise<void> {
  const exited = new AbortController();
  child.once('exit', () => exited.abort());
  while (!exited.signal.aborted && !shouldStop?.()) {
    await setTimeout(POLL_MS, undefined, { signal: exited.signal }).catch(() => {});
  }
}
