import { availableParallelism } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { Claims } from '../../files/claims.js';
import { writeFile } from '../../files/write.js';
import { solvedPlot } from '../../render/solved-plot.js';
import { writeSvg } from '../../render/writers/svg.js';
import { writeTikz } from '../../render/writers/tikz.js';
import { InputError, option } from '../../support/errors.js';
import { Pool } from '../../threads/pool.js';
import { readSuite, type Entry } from '../manifest.js';
import { checkNumbers, checkOut, type Watched } from '../options.js';
import type { Job } from './attempt.js';
import { FILES, Results, type Attempt, type RunSettings } from './results.js';
import { describeRow, isSolved, readTable, rowOf, writeTable, type ResultRow, type Timing } from './table.js';
import { Timekeeper } from './timekeeper.js';

/** While the run goes on, the table is written again as rows come in, but in at most this share of the time. */
const TABLE_SHARE = 0.05;

export interface RunSuiteOptions extends RunSettings, Watched {
  /** The folder of the results. An earlier run with the same settings is resumed. */
  readonly out: string;
  /** How many instances are solved at once. The default is one for each core. */
  readonly jobs?: number;
  /** `'K/N'` takes every Nth instance, from the Kth on. */
  readonly shard?: string;
  /** Other folders of results, each of which gets a line in the plot. */
  readonly compare?: readonly string[];
}

export interface SuiteRun {
  /** Whether no row has the verdict `'wrong'`. */
  readonly valid: boolean;
  /** Whether every instance has its row. */
  readonly complete: boolean;
  /** Those of the suite or of the shard, from this run and from earlier ones. */
  readonly rows: readonly ResultRow[];
}

interface Table {
  readonly folder: string;
  readonly rows: readonly Timing[];
}

/**
 * Solves those instances of a suite that have no result in the folder `out` yet, and writes `results.csv` and a plot there.
 * `solver` is the shell command of an outside SAT solver, and `timeLimit` counts for each instance.
 *
 * @example
 * ```js
 * import { buildSuite, runSuite } from 'dispersive-agp/node';
 * import { mkdtempSync } from 'node:fs';
 * import { tmpdir } from 'node:os';
 *
 * const folder = mkdtempSync(`${tmpdir()}/suite-`);
 * await buildSuite({ out: folder, family: 'hall', variables: [6], count: 2 });
 * const { valid, rows } = await runSuite(folder, { out: `${folder}/results`, timeLimit: 60 });
 * console.log(valid, rows.map(({ status }) => status).join(' ')); // true unsat sat
 * ```
 */
export async function runSuite(path: string, options: RunSuiteOptions): Promise<SuiteRun> {
  const { out, shard, compare = [], warn } = options;
  checkOut(out);
  checkNumbers(options);
  const settings = settingsOf(options);
  const isInShard = parseShard(shard);
  const suite = await readSuite(path);
  checkNames(suite.instances);
  if (!suite.complete) warn?.('the run that made this suite did not build all that it was asked for');
  new Claims().willWriteInto(option('out'), out);
  const others = await readOthers([compare].flat(), out, suite.instances, options);
  const results = new Results(out, suite, settings);

  const rowsOf = (entries: readonly Entry[]): ResultRow[] =>
    entries.flatMap((entry) =>
      results.attempts.has(entry.name) ? rowOf(entry, results.attempts.get(entry.name)!) : [],
    );
  const saveTable = (): Promise<void> =>
    writeFile(join(out, FILES.table), writeTable(rowsOf(suite.instances), settings));
  const share = suite.instances.filter((_, index) => isInShard(index));
  const jobs = share
    .filter((entry) => results.needs(entry))
    .map((entry) => ({ ...settings, folder: suite.folder, entry }));
  await solveAll(jobs, results, options, saveTable);

  if (results.attempts.size > 0 || !options.shouldStop?.()) {
    await results.settle();
    // Another shard may write its table just before ours. Then we see its rows afterwards, and write once more.
    do {
      await saveTable();
      await savePlot(
        out,
        [{ folder: out, rows: rowsOf(suite.instances) }, ...others],
        suite.instances.length,
        settings,
      );
    } while (results.refresh());
  }
  const rows = rowsOf(share);
  return { valid: rows.every(({ verdict }) => verdict !== 'wrong'), complete: rows.length === share.length, rows };
}

async function solveAll(
  jobs: readonly Job[],
  results: Results,
  { jobs: threads = availableParallelism(), shouldStop, onProgress }: RunSuiteOptions,
  saveTable: () => Promise<void>,
): Promise<void> {
  const pool = new Pool<Job, Attempt, boolean>('run', threads);
  const timekeeper = new Timekeeper(shouldStop);
  const total = jobs.length;
  let [done, nextTable] = [0, 0];
  const solveOne: Parameters<typeof pool.each<Job>>[1] = async (job, thread) => {
    const { entry } = job;
    if (shouldStop?.()) return;
    const attempt = results.needs(entry) ? await timekeeper.attempt(job, thread) : undefined;
    if (attempt) await results.add(entry, attempt);
    if (!results.attempts.has(entry.name)) return;
    const start = performance.now();
    if (start >= nextTable) {
      results.refresh();
      await saveTable();
      nextTable = start + (performance.now() - start) / TABLE_SHARE;
    }
    done++;
    const outcome = describeRow(rowOf(entry, results.attempts.get(entry.name)!));
    onProgress?.({ done, total, last: { name: entry.name, outcome } });
  };
  onProgress?.({ done, total });
  await pool.each(jobs, solveOne).finally(() => pool.end());
}

function settingsOf({ solver, timeLimit }: RunSettings): RunSettings {
  if (solver !== undefined && (typeof solver !== 'string' || solver.trim() === '')) {
    throw new InputError(`${option('solver')}: expected the shell command of a SAT solver, such as "cadical"`);
  }
  return { solver: solver?.trim(), timeLimit: timeLimit === Infinity ? undefined : timeLimit };
}

/** The manifest is in order of size, so taking turns gives each shard its part of the large instances. */
function parseShard(shard = '1/1'): (index: number) => boolean {
  const [own, all] = (/^(\d+)\/(\d+)$/.exec(shard) ?? []).slice(1).map(Number);
  if (own >= 1 && own <= all) return (index) => index % all === own - 1;
  throw new InputError(`${option('shard')}: expected K/N with K from 1 to N, such as 2/8, but found "${shard}"`);
}

/** A name becomes that of a row's file. */
function checkNames(entries: readonly Entry[]): void {
  const seen = new Set<string>();
  for (const { name } of entries) {
    if (seen.has(name)) throw new InputError(`the manifest lists "${name}" twice`);
    if (!/^[^./\\][^/\\]*$/.test(name))
      throw new InputError(`the manifest has the name "${name}", which no file can have`);
    seen.add(name);
  }
}

async function readOthers(
  places: readonly string[],
  out: string,
  entries: readonly Entry[],
  { warn }: Watched,
): Promise<Table[]> {
  const folderOf = (place: string): string => (basename(place) === FILES.table ? dirname(place) : place);
  const folders = new Map(places.map((place) => [resolve(folderOf(place)), folderOf(place)]));
  folders.delete(resolve(out));
  const names = new Set(entries.map(({ name }) => name));
  const tables = [];
  for (const folder of folders.values()) {
    const rows = await readTable(folder);
    const stranger = rows.find(({ name }) => !names.has(name));
    if (stranger)
      throw new InputError(`${option('compare')}: ${folder} has a result for ${stranger.name}, which this suite lacks`);
    if (rows.length < names.size)
      warn?.(`${folder} has results for only ${rows.length} of the ${names.size} instances`);
    tables.push({ folder, rows });
  }
  return tables;
}

/** A line is named after its folder, by the whole path only if two have one name. */
async function savePlot(
  out: string,
  tables: readonly Table[],
  total: number,
  { timeLimit }: RunSettings,
): Promise<void> {
  const names = tables.map(({ folder }) => basename(resolve(folder)));
  const curves = tables.map(({ folder, rows }, index) => ({
    name: new Set(names).size === names.length ? names[index] : folder,
    seconds: rows.filter(isSolved).map(({ seconds }) => seconds),
  }));
  const figure = solvedPlot(curves, total, timeLimit);
  await writeFile(join(out, FILES.svg), writeSvg(figure));
  await writeFile(join(out, FILES.tikz), writeTikz(figure));
}
