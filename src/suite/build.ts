// Builds what a suite lacks. The manifest is saved as the work goes on, so that any later run resumes from there.
import { createHash } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Claims } from '../files/claims.js';
import { whileLocked } from '../files/lock.js';
import { formatExact, parseExact } from '../geometry/exact.js';
import type { CompileOptions } from '../pipeline/compile.js';
import { trustedConstruction } from '../pipeline/construction.js';
import { counted } from '../support/counted.js';
import { option, type Warn } from '../support/errors.js';
import { unlessStopped } from '../support/stop.js';
import { describeFailure, errorOf, isLackOfMemory } from '../threads/failure.js';
import { Pool } from '../threads/pool.js';
import { buildEntry, type Job, type Outcome } from './entry.js';
import { SuiteFolder } from './folder.js';
import { MANIFEST } from './location.js';
import { digestOf, readSuite, type Settings, type Suite } from './manifest.js';
import { findSources, tasksForRecipes, tasksForSources, type Request, type Task } from './plan.js';
import { checkNumbers, checkOut, type Watched } from './options.js';

/** Even a killed run loses at most this much finished work. */
const SAVE_EVERY_MS = 500;
/** In seconds: how long to wait for another run in the same folder. */
const PATIENCE = 2;

export interface BuildSuiteOptions extends Request, CompileOptions, Watched {
  /** The folder of the suite. What it holds already is kept. */
  readonly out: string;
  /** Packs the instances with gzip. */
  readonly compress?: boolean;
  /** How many instances are built at once. The default is one for each core. */
  readonly jobs?: number;
  /** @internal The files that the caller reads or writes itself. */
  readonly claims?: Claims;
  /** @internal The module that `reduction` came from, which lets threads load it too. */
  readonly reductionFile?: string;
}

export interface BuiltSuite extends Suite {
  /** How many of the instances that were asked for this run has built, and how many were there already. */
  readonly built: number;
  readonly kept: number;
}

/**
 * Builds a suite in the folder `out`, or what it still lacks, and gives its manifest. It generates `count` formulas for
 * each size in `variables`, or takes the files of the folder `formulas`, and compiles them with the options of `compile`.
 * A file that gives no instance is listed under `failures`. After `shouldStop`, the suite is not `complete`.
 *
 * @example
 * ```js
 * import { buildSuite } from 'dispersive-agp/node';
 * import { mkdtempSync } from 'node:fs';
 * import { tmpdir } from 'node:os';
 *
 * const out = mkdtempSync(`${tmpdir()}/suite-`);
 * await buildSuite({ out, family: 'hall', variables: [6], count: 2 });
 * const { instances, built, kept } = await buildSuite({ out, family: 'hall', variables: [6, 8], count: 2 });
 * console.log(instances.length, built, kept); // 4 2 2
 * ```
 */
export async function buildSuite(given: BuildSuiteOptions): Promise<BuiltSuite> {
  const warn = onceEach(given.warn);
  const options = { ...given, warn };
  const { out, formulas, compress = false, claims = new Claims() } = options;
  checkOut(out);
  checkNumbers(options);
  const sources = formulas === undefined ? undefined : findSources(formulas, out, options, warn);
  const generated = sources ? [] : tasksForRecipes(options);
  for (const { path } of sources ?? []) claims.willRead(path);
  claims.willWriteInto(option('out'), out);
  claims.willWrite(option('out'), join(out, MANIFEST));

  const settings = await settingsOf(options);
  return whileLocked(out, PATIENCE, async (confirmLock) => {
    const folder = await SuiteFolder.open(out, settings, sources !== undefined, confirmLock);
    const tasks = sources ? await tasksForSources(sources, [...folder.entries.values()]) : generated;
    folder.claim(tasks, claims);
    await folder.dropOutdated(tasks, warn);
    await folder.checkReduction(options);
    if (compress) for (const { name } of tasks) await folder.pack(name);
    const needed = tasks.filter((task) => folder.needs(task));
    await folder.save(needed.length === 0);

    const built = await buildAll(folder, needed, options).finally(() => folder.removeDrafts(tasks));
    return { ...(await readSuite(out)), built, kept: tasks.length - needed.length };
  });
}

/** A reduction would say the same of every formula. */
function onceEach(warn?: Warn): Warn {
  const said = new Set<string>();
  return (message) => {
    if (!said.has(message)) warn?.(message);
    said.add(message);
  };
}

async function settingsOf(options: BuildSuiteOptions): Promise<Settings> {
  const { family, name, distance = options.distance } = await trustedConstruction(options);
  const { gadgets, reduction, reductionFile } = options;
  const digest = (text: string): string => createHash('sha256').update(text).digest('hex');
  const fileDigest = reductionFile === undefined ? undefined : await digestOf(reductionFile);
  return {
    family,
    distance: distance === undefined ? null : formatExact(parseExact(distance)),
    gadgets: gadgets ? digest(JSON.stringify(gadgets)) : null,
    reduction: reduction && { name: name!, sha256: fileDigest ?? digest(reduction.reduce.toString()) },
  };
}

/** Returns how many instances it built. */
async function buildAll(folder: SuiteFolder, tasks: readonly Task[], options: BuildSuiteOptions): Promise<number> {
  const { out, compress, reductionFile, jobs = availableParallelism(), shouldStop, onProgress, warn } = options;
  // A function cannot cross into a thread.
  const staysHere = options.reduction !== undefined && reductionFile === undefined;
  const pool = new Pool<Job, Outcome>('suite', staysHere ? 1 : jobs);
  const total = tasks.length;
  let [done, built, saved] = [0, 0, 0];
  let saving = Promise.resolve();
  const timer = setInterval(() => {
    // If saving fails, the last attempt below reports it.
    if (saved < done) saving = folder.save(false).catch(() => {});
    saved = done;
  }, SAVE_EVERY_MS);
  try {
    onProgress?.({ done, total });
    await pool.each(tasks, async (task, thread) => {
      if (shouldStop?.()) return;
      const job = { task, folder: out, compress: compress || folder.isPacked(task.name) };
      const inThread = (): Promise<Outcome> =>
        thread.run({ ...job, options: plain(options), reductionFile }, { shouldKill: shouldStop }).catch(unlessFatal);
      const outcome = await (staysHere ? buildEntry({ ...job, options }) : unlessStopped(inThread));
      if (!outcome) return;
      const last = { name: task.name, outcome: record(folder, task, outcome, warn) };
      done++;
      if ('entry' in outcome) built++;
      onProgress?.({ done, total, last });
    });
  } finally {
    clearInterval(timer);
    await pool.end();
    await saving;
    await folder.save(built === total);
  }
  return built;
}

function plain({ family, epsilon, distance, gadgets, strict, maxVertices, patience }: CompileOptions): CompileOptions {
  return { family, epsilon, distance, gadgets, strict, maxVertices, patience };
}

/** A thread that has died of a lack of memory concerns only its formula. */
function unlessFatal(error: unknown): Outcome {
  if (!isLackOfMemory(error)) throw error;
  return { failure: describeFailure(error) };
}

/** Enters an outcome in the manifest, and returns it in words. Only the user's own files may fail. */
function record(folder: SuiteFolder, task: Task, outcome: Outcome, warn?: Warn): string {
  if ('entry' in outcome) {
    const { entry, warnings } = outcome;
    for (const warning of warnings) warn?.(warning);
    folder.entries.set(entry.name, entry);
    return `${counted(entry.size.vertices, 'vertex', 'vertices')}${entry.source ? `, ${entry.status}` : ''}`;
  }
  const { message, code } = outcome.failure;
  if ('recipe' in task) throw errorOf({ message: `${task.name}: ${message}`, code });
  const { path, file } = task.source;
  // The manifest must not depend on where the user's folder is.
  folder.failures.push({ file, problem: message.replace(path, () => file), code });
  return `FAILED: ${message}`;
}
