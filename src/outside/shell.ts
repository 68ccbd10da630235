// Runs a user's command line, and ends it along with whatever it has started.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { Stopped, type ShouldStop } from '../support/stop.js';

const POLL_MS = 25;
/** The time that a command has to end by itself once it is told to. */
const GRACE_MS = 500;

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

export async function runInShell(
  commandLine: string,
  onLine: (line: string) => void,
  shouldStop?: ShouldStop,
): Promise<Ending> {
  const detached = process.platform !== 'win32';
  const child = spawn(commandLine, { shell: true, detached, stdio: ['ignore', 'pipe', 'pipe'] });
  let stoppedAt: number | undefined;
  const watch = (): void => {
    if (stoppedAt === undefined && shouldStop?.()) {
      stoppedAt = performance.now();
      endTree(child.pid!, 'SIGTERM');
    } else if (stoppedAt !== undefined && performance.now() > stoppedAt + GRACE_MS) endTree(child.pid!, 'SIGKILL');
  };
  const timer = setInterval(watch, POLL_MS);

  let complaint = '';
  createInterface({ input: child.stderr }).on('line', (line) => {
    complaint = line.trim() || complaint;
  });
  createInterface({ input: child.stdout }).on('line', onLine);
  const [code, signal] = await once(child, 'close').finally(() => clearInterval(timer));
  if (stoppedAt !== undefined && detached) endTree(child.pid!, 'SIGKILL');
  // On Windows, Ctrl-C reaches the command too, which may end before the timer has noticed.
  if (shouldStop?.()) throw new Stopped();
  return { code, signal, complaint };
}

/** On Windows the process and its descendants; elsewhere the process group that it leads. */
function endTree(pid: number, signal: NodeJS.Signals): void {
  try {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' });
    else process.kill(-pid, signal);
  } catch {
    // It has ended already.
  }
}
