import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { CompileOptions } from '../../pipeline/compile.js';
import { counted } from '../../support/counted.js';
import { table } from '../table.js';
import type { Recipe } from './formula-file.js';
import { Manifest, nameOf, settingsOf } from './manifest.js';
import { runJobs } from './pool.js';

/** An interruption loses at most this much finished work. */
const SAVE_EVERY_MS = 500;

/** Builds those of the instances that the folder does not hold yet. */
export async function buildSuite(
  folder: string,
  recipes: readonly Recipe[],
  options: CompileOptions,
  threads: number,
): Promise<void> {
  const manifest = await Manifest.open(folder, settingsOf(options));
  // With the largest first, no core is left with a long job at the end, and a size limit is met at once.
  const missing = recipes.filter((recipe) => !manifest.has(recipe)).sort((a, b) => b.variables - a.variables);
  await manifest.save(missing.length === 0);
  removeDrafts(folder, new Set(['manifest', ...missing.map(nameOf)]));

  let [built, saved] = [0, 0];
  const timer = setInterval(() => {
    // If saving fails, the last attempt below reports it.
    if (saved < built) manifest.save(false).catch(() => {});
    saved = built;
  }, SAVE_EVERY_MS);
  try {
    const jobs = missing.map((recipe) => ({ folder, recipe, options }));
    await runJobs(jobs, threads, (entry) => {
      manifest.add(entry);
      const vertices = counted(entry.size.vertices, 'vertex', 'vertices');
      process.stderr.write(`${++built}/${missing.length} ${entry.name}: ${vertices}\n`);
    });
  } finally {
    clearInterval(timer);
    await manifest.save(built === missing.length);
  }
  const summary = `${counted(built, 'instance')} built, ${recipes.length - built} there already`;
  process.stderr.write(table([['wrote', `${manifest.path}: ${summary}`]]));
}

/** Removes what `writeOutput` had half written when an earlier run was killed. */
function removeDrafts(folder: string, names: ReadonlySet<string>): void {
  for (const file of readdirSync(folder)) {
    const name = /^([\w-]+)\.(?:cnf|json|solution\.json)(?:\.\d+)+\.part$/.exec(file)?.[1];
    if (name !== undefined && names.has(name)) rmSync(join(folder, file), { force: true });
  }
}
