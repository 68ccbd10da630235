// What the suites share: running the built command as a user would, and printing Markdown tables.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface ProcessRun {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly seconds: number;
  /** Peak resident memory. */
  readonly megabytes: number;
}

const REPORT_MEMORY = `data:text/javascript,import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

export function runDagp(args: readonly string[]): ProcessRun {
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    ['--import', REPORT_MEMORY, 'dist/dagp.js', ...args],
    {
      encoding: 'utf8',
      // Large inputs are otherwise read in a child process, whose memory would not be counted.
      env: { ...process.env, DAGP_ONE_PROCESS: '1' },
      maxBuffer: 2 ** 29,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    },
  );
  return {
    status,
    stdout,
    stderr,
    seconds: (performance.now() - start) / 1000,
    megabytes: (Number(output[3]) * 1024) / 1e6,
  };
}

/** Throws unless the command ends with an answer. */
export function succeed(args: readonly string[]): ProcessRun {
  const result = runDagp(args);
  if (result.status !== 0) throw new Error(`dagp ${args.join(' ')} failed: ${result.stderr}`);
  return result;
}

const scratchFolders: string[] = [];
process.on('exit', () => scratchFolders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A folder that is removed when the process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'dagp-bench-'));
  scratchFolders.push(folder);
  return folder;
}

/** Prints a heading and a table's header. The result prints one row, so that long runs show their progress. */
export function startTable(title: string, columns: readonly string[]): (...cells: (string | number)[]) => void {
  const row = (...cells: (string | number)[]): void =>
    console.log(
      `| ${cells.map((cell) => (typeof cell === 'number' ? Math.round(cell).toLocaleString('en') : cell)).join(' | ')} |`,
    );
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
  return row;
}

export function inSeconds(seconds: number): string {
  return `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
}

/** A file or folder among the public files, which CONTRIBUTING.md describes. */
export function publicPath(path: string): string {
  return join(process.env.DAGP_DATA ?? '../shared', path);
}

/** A run of many seconds is not repeated. */
export async function medianRun<T extends { seconds: number }>(count: number, once: () => T | Promise<T>): Promise<T> {
  const runs = [await once()];
  while (runs.length < count && runs[0].seconds < 10) runs.push(await once());
  return runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}
