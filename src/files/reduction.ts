// Loads a user's module. Only a path on the command line leads here: no stored file names code to run.
import { spawnSync } from 'node:child_process';
import { Console } from 'node:console';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { describeThrown, runUsersCode, Unreturned } from '../reduction/custom/faults.js';
import type { Reduction } from '../reduction/custom/interface.js';
import { InputError } from '../support/errors.js';
import { cannotRead } from './bytes.js';

const PATIENCE_SECONDS = 10;

type Exports = { readonly default?: unknown; readonly reduce?: unknown } | undefined;

/** The default export, which has not been looked at yet. */
export async function readReduction(path: string, seconds = PATIENCE_SECONDS): Promise<Reduction> {
  try {
    readFileSync(path);
  } catch (error) {
    throw cannotRead(path, error);
  }
  // What the module prints must not end up in a result.
  globalThis.console = new Console(process.stderr);
  let loaded;
  try {
    loaded = await load(resolve(path), 1000 * seconds);
  } catch (error) {
    throw new InputError(`${path}${lineOfBadSyntax(path)}: loading it ${describeThrown(error)}`);
  }
  if (!loaded) throw new Unreturned(`${path}: it did not load within ${Number(seconds.toFixed(1))} s`);
  const value = loaded.result?.default ?? (loaded.result?.reduce ? { ...loaded.result } : undefined);
  if (value === undefined)
    throw new InputError(`${path}: expected "export default { name, reduce }", but it has no default export`);
  return value as Reduction;
}

/** `require` can be ended in an endless loop, but only `import` takes a module that awaits. */
async function load(file: string, milliseconds: number): Promise<{ result: Exports } | undefined> {
  try {
    return runUsersCode(milliseconds / 1000, (): Exports => createRequire(file)(file));
  } catch (error) {
    if (!/^ERR_REQUIRE_(ASYNC_MODULE|ESM)$/.test((error as NodeJS.ErrnoException | undefined)?.code ?? '')) throw error;
  }
  const waiting = new AbortController();
  const loading = import(pathToFileURL(file).href).then((result: Exports) => ({ result }));
  return Promise.race([loading, sleep(milliseconds, undefined, waiting)]).finally(() => waiting.abort());
}

/** Such as `:12`. Node leaves that out of the error, and prints it only when it checks a file. */
function lineOfBadSyntax(path: string): string {
  const { stderr } = spawnSync(process.execPath, ['--check', resolve(path)], { encoding: 'utf8' });
  return /:\d+$/m.exec(stderr ?? '')?.[0] ?? '';
}
