// Finds and ends all that a command has started. Its process group is not enough: `timeout` and `mpirun` make groups of
// their own, and a daemon leaves its session and its parent too. So a process also counts if its parent does, if it has
// counted before, or, on Linux, if it has inherited the command's mark in its environment.
import { spawn, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

/** The variable that marks a command's processes. Its value is the command's temporary folder. */
export const MARK = 'DAGP_SOLVER_FOLDER';

const POLL_MS = 10;
/** The time that the processes have to end by themselves, and then again to die. */
const GRACE_MS = 500;

interface Process {
  readonly pid: number;
  readonly parent: number;
  /** The leader of its session; or of its group, where the system does not tell. */
  readonly leader: number;
  /** Tells it from a later process with its number. */
  readonly started: string;
}

/** Asks the processes to end, kills those that do not, and waits until they are gone. */
export async function endProcesses(shell: number, folder: string): Promise<void> {
  if (process.platform === 'win32') {
    spawnSync('taskkill', ['/pid', String(shell), '/t', '/f'], { stdio: 'ignore' });
    return;
  }
  const asked = new Map<number, string>();
  const isOurs = ({ pid, leader, started }: Process): boolean =>
    leader === shell || asked.get(pid) === started || isMarked(pid, folder);
  for (const start = performance.now(); performance.now() < start + 2 * GRACE_MS; await setTimeout(POLL_MS)) {
    const left = withDescendants(livingProcesses(), isOurs);
    if (left.length === 0) return;
    for (const { pid, started } of left) {
      if (performance.now() > start + GRACE_MS) send(pid, 'SIGKILL');
      else if (!asked.has(pid)) send(pid, 'SIGTERM');
      asked.set(pid, started);
    }
  }
}

// It waits for a line on standard input. If that closes first, whoever was to write the line is gone.
const WATCHDOG = `read line && exit
kill -s KILL -- "-$1" $(grep -lszxF "${MARK}=$2" /proc/[0-9]*/environ | cut -d/ -f3)
rm -rf "$2"`;

/** Ends the command and removes its folder if this process or thread is killed. The result calls that off. */
export function startWatchdog(shell: number, folder: string): () => void {
  if (process.platform === 'win32') return () => {};
  const words = ['-c', WATCHDOG, 'watchdog', String(shell), folder];
  const watchdog = spawn('/bin/sh', words, { detached: true, stdio: ['pipe', 'ignore', 'ignore'] });
  // The command does its work without one.
  for (const source of [watchdog, watchdog.stdin]) source.on('error', () => {});
  return () => void watchdog.stdin.end('\n');
}

function withDescendants(processes: readonly Process[], isOurs: (process: Process) => boolean): Process[] {
  const found = new Set(processes.filter(isOurs));
  for (const { pid } of found) for (const other of processes) if (other.parent === pid) found.add(other);
  return [...found];
}

function livingProcesses(): Process[] {
  const rows = process.platform === 'linux' ? rowsInProc() : rowsOfPs();
  return rows
    .filter(([, state]) => state !== undefined && !state.startsWith('Z'))
    .map(([pid, , parent, leader, ...started]) => ({
      pid: Number(pid),
      parent: Number(parent),
      leader: Number(leader),
      started: started.join(' '),
    }));
}

/** Each row is a process's number, state, parent, leader and start. */
function rowsInProc(): string[][] {
  const pids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  return pids.flatMap((pid) => {
    const stat = procFile(pid, 'stat');
    // The program's name, in brackets, may hold anything.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return stat ? [[pid, fields[0], fields[1], fields[3], fields[19]]] : [];
  });
}

function rowsOfPs(): string[][] {
  const columns = ['pid', 'state', 'ppid', 'pgid', 'lstart'].flatMap((name) => ['-o', `${name}=`]);
  const table = spawnSync('ps', ['-A', ...columns], { encoding: 'latin1' }).stdout ?? '';
  return table.split('\n').map((line) => line.trim().split(/\s+/));
}

function isMarked(pid: number, folder: string): boolean {
  return process.platform === 'linux' && procFile(pid, 'environ').includes(`${MARK}=${folder}\0`);
}

/** It is empty if the process has ended, or is another user's. */
function procFile(pid: number | string, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

function send(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has ended already.
  }
}
