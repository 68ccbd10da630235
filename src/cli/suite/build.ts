// Builds what a suite lacks. The manifest is saved as the work goes on, so that any later run resumes from there.
import type { CompileOptions } from '../../pipeline/compile.js';
import { Pool } from '../../threads/pool.js';
import { counted } from '../../support/counted.js';
import { describeFailure, errorOf, outOfMemory } from '../../threads/failure.js';
import { EXIT } from '../failure.js';
import { SIGNALS } from '../../files/write.js';
import { warn } from '../output.js';
import { ProgressLine } from '../progress-line.js';
import { table } from '../table.js';
import type { Job, Outcome } from './entry.js';
import type { Recipe } from './formula-file.js';
import { tasksForRecipes, tasksForSources, type Source, type Task } from './plan.js';
import { Suite } from './suite.js';

/** Even a killed run loses at most this much finished work. */
const SAVE_EVERY_MS = 500;

type Request = { readonly recipes: readonly Recipe[] } | { readonly sources: readonly Source[] };

interface BuildOptions {
  readonly options: CompileOptions;
  readonly compress: boolean;
  readonly threads: number;
}

export async function buildSuite(folder: string, request: Request, how: BuildOptions): Promise<void> {
  const { options, compress, threads } = how;
  const suite = await Suite.open(folder, options, 'sources' in request);
  const tasks =
    'sources' in request
      ? tasksForSources(request.sources, [...suite.entries.values()])
      : tasksForRecipes(request.recipes);
  suite.claim(tasks);
  await suite.dropOutdated(tasks);
  if (compress) for (const { name } of tasks) await suite.pack(name);
  const jobs = tasks
    .filter((task) => suite.needs(task))
    .map((task) => ({ task, folder, options, compress: compress || suite.isPacked(task.name) }));
  await suite.save(jobs.length === 0);

  const built = await deferringSignals((signal) => buildAll(suite, tasks, jobs, threads, signal));

  const summary = `${counted(built, 'instance')} built, ${tasks.length - jobs.length} there already`;
  process.stderr.write(table([['wrote', `${suite.manifestPath}: ${summary}`]]));
  if (suite.failures.length === 0) return;
  const message = `${counted(suite.failures.length, 'file')} gave no instance; the manifest says why under "failures"`;
  // The lowest exit code is the gravest.
  throw errorOf({
    message,
    code: suite.failures.reduce((least, { code }) => Math.min(least, code), EXIT.limit as number),
  });
}

/** Returns how many instances it built. */
async function buildAll(
  suite: Suite,
  tasks: readonly Task[],
  jobs: readonly Job[],
  threads: number,
  signal: AbortSignal,
): Promise<number> {
  const pool = new Pool<Job, Outcome>('suite', threads);
  const line = new ProgressLine();
  let [done, built, saved] = [0, 0, 0];
  let saving = Promise.resolve();
  const timer = setInterval(() => {
    line.show(`${done} of ${counted(jobs.length, 'formula')} done`);
    // If saving fails, the last attempt below reports it.
    if (saved < done) saving = suite.save(false).catch(() => {});
    saved = done;
  }, SAVE_EVERY_MS);
  try {
    await pool.each(jobs, async (job, thread) => {
      signal.throwIfAborted();
      const { task } = job;
      const outcome = await thread.run(job, { shouldKill: () => signal.aborted }).catch(unlessFatal);
      line.clear();
      const result = record(suite, task, outcome);
      done++;
      if ('entry' in outcome) built++;
      process.stderr.write(`${done}/${jobs.length} ${task.name}: ${result}\n`);
    });
  } finally {
    clearInterval(timer);
    line.clear();
    await pool.end();
    await saving;
    suite.removeDrafts(tasks);
    await suite.save(built === jobs.length);
  }
  return built;
}

/** Enters an outcome in the manifest, and returns it in words. Only the user's own files may fail. */
function record(suite: Suite, task: Task, outcome: Outcome): string {
  if ('entry' in outcome) {
    const { entry, warnings } = outcome;
    for (const warning of warnings) warn(warning);
    suite.entries.set(entry.name, entry);
    return `${counted(entry.size.vertices, 'vertex', 'vertices')}${entry.source ? `, ${entry.status}` : ''}`;
  }
  const { message, code } = outcome.failure;
  if ('recipe' in task) throw errorOf({ message: `${task.name}: ${message}`, code });
  const { path, file } = task.source;
  // The manifest must not depend on where the user's folder is.
  suite.failures.push({ file, problem: message.replace(path, () => file), code });
  return `FAILED: ${message}`;
}

/** Ctrl-C aborts the signal that `work` is given, and ends the process only after `work` has tidied up. */
async function deferringSignals<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = (signal: NodeJS.Signals): void => controller.abort(signal);
  for (const signal of SIGNALS) process.on(signal, abort);
  try {
    return await work(controller.signal);
  } finally {
    for (const signal of SIGNALS) process.off(signal, abort);
    if (controller.signal.aborted) process.kill(process.pid, controller.signal.reason as NodeJS.Signals);
  }
}

/** A thread that has died of a lack of memory concerns only its formula. */
function unlessFatal(error: Error): Outcome {
  if (error.message !== outOfMemory().message) throw error;
  return { failure: describeFailure(error) };
}
