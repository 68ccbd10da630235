// A suite's manifest.json. It lists only instances whose files are whole, so it is also the record to resume from.
import { createHash } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { readBytes } from '../files/bytes.js';
import { writeFile } from '../files/write.js';
import { checkSchema, checkVersion } from '../formats/json/schema.js';
import type { FormulaKind } from '../formula/generate.js';
import { validate } from '../generated/suite-validator.js';
import type { Family } from '../gadgets/gadget.js';
import type { Exact } from '../geometry/exact.js';
import { constructionBehind } from '../reduction/constructions.js';
import { originName } from '../reduction/instance.js';
import type { SatStatus } from '../solver/sat.js';
import { InputError } from '../support/errors.js';
import { manifestAt } from './location.js';

/** Version 2 adds halls and the user's own formulas, and 3 all later constructions. The oldest that will do is written. */
const NEWEST_VERSION = 3;
const MAX_BYTES = 2 ** 28;

/** What all instances of a suite have in common. */
export interface Settings {
  readonly family: Family;
  /** Null if each instance has its own. For the user's reduction, it is the one that was asked for. */
  readonly distance: Exact | null;
  /** The SHA-256 of the user's own gadgets, if there are any. */
  readonly gadgets: string | null;
  /** The user's own, with the SHA-256 of its module, or in the library of the text of its `reduce`. */
  readonly reduction?: { readonly name: string; readonly sha256: string };
}

export interface Entry {
  readonly name: string;
  /** A generated formula has these two. */
  readonly kind?: FormulaKind;
  readonly seed?: number;
  /** One of the user's has this. `file` is its path within their `folder`, whose own path starts at the suite. */
  readonly source?: { readonly folder?: string; readonly file: string; readonly sha256: string };
  readonly status: SatStatus;
  /** If the status is unknown: the seconds that the solver had. */
  readonly timeLimit?: number;
  readonly size: Readonly<Record<'variables' | 'clauses' | 'vertices' | 'holes', number>>;
  readonly formula: string;
  readonly instance: string;
  readonly solution: string | null;
  /** By file name. */
  readonly sha256: Readonly<Record<string, string>>;
}

/** One of the user's files that gave no instance. */
export interface Failure {
  readonly file: string;
  readonly problem: string;
  /** The exit code that `dagp compile` gives for such a problem. */
  readonly code: number;
}

export interface Manifest extends Settings {
  readonly complete: boolean;
  readonly instances: readonly Entry[];
  /** Only a suite of the user's formulas has this. */
  readonly failures?: readonly Failure[];
}

/** The names of its files are relative to `folder`. */
export interface Suite extends Manifest {
  readonly folder: string;
}

/**
 * Reads the manifest of a suite, given its folder or the file itself.
 *
 * @example
 * ```js
 * import { buildSuite, readInstance, readSuite } from 'dispersive-agp/node';
 * import { mkdtempSync } from 'node:fs';
 * import { tmpdir } from 'node:os';
 *
 * const out = mkdtempSync(`${tmpdir()}/suite-`);
 * await buildSuite({ out, family: 'hall', variables: [6], count: 1 });
 * const { folder, instances } = await readSuite(out);
 * const { distance } = await readInstance(`${folder}/${instances[0].instance}`);
 * console.log(instances[0].name, distance); // random-6-seed1-unsat 6
 * ```
 */
export async function readSuite(suite: string): Promise<Suite> {
  const path = manifestAt(suite);
  if (!existsSync(path)) throw new InputError(`${suite} is not a suite: there is no ${path}`);
  const manifest = await readManifest(path, (cause) => `this is not the manifest of a suite (${cause})`);
  return { ...manifest, folder: dirname(path) };
}

/** `refuse` words the error for a file that is no manifest. */
export async function readManifest(path: string, refuse: (cause: string) => string): Promise<Manifest> {
  const text = new TextDecoder().decode(await readBytes(path, MAX_BYTES));
  try {
    const stored = JSON.parse(text) as Manifest & { version: unknown };
    checkVersion(stored?.version, NEWEST_VERSION, 'manifest');
    checkSchema(validate, stored);
    return stored;
  } catch (error) {
    throw new InputError(
      `${path}: ${refuse(error instanceof SyntaxError ? 'it is not JSON' : (error as Error).message)}`,
    );
  }
}

/** The order in the file does not depend on the order in which the instances were built. */
export function writeManifest(path: string, manifest: Manifest): Promise<void> {
  const instances = manifest.instances.toSorted(
    (a, b) => a.size.variables - b.size.variables || (a.seed ?? 0) - (b.seed ?? 0) || (a.name < b.name ? -1 : 1),
  );
  const failures = manifest.failures?.toSorted((a, b) => (a.file < b.file ? -1 : 1));
  const version = Math.min(Math.max(constructionBehind(manifest).version, failures ? 2 : 1), NEWEST_VERSION);
  const stored = { version, ...settingsIn(manifest), complete: manifest.complete, instances, failures };
  return writeFile(path, `${JSON.stringify(stored, undefined, 2)}\n`);
}

export function settingsIn({ family, distance, gadgets, reduction }: Settings): Settings {
  return { family, distance, gadgets, reduction };
}

/** Settings are the same if these words are. */
export function describeSettings({ family, distance, gadgets, reduction }: Settings): string {
  return [
    `the ${originName({ family, name: reduction?.name })}`,
    distance !== null && `at distance ${distance}`,
    gadgets && `with the gadgets ${gadgets.slice(0, 12)}`,
    reduction && `with the digest ${reduction.sha256.slice(0, 12)}`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function filesOf({ formula, instance, solution }: Entry): string[] {
  return solution === null ? [formula, instance] : [formula, instance, solution];
}

/** Undefined if the file cannot be read. */
export async function digestOf(path: string): Promise<string | undefined> {
  const hash = createHash('sha256');
  try {
    await pipeline(createReadStream(path), hash);
  } catch {
    return undefined;
  }
  return hash.digest('hex');
}

/** Names the first of the entry's files that is not as the manifest says. */
export async function damageIn(folder: string, entry: Entry, files = filesOf(entry)): Promise<string | undefined> {
  for (const file of files) {
    const path = join(folder, file);
    const digest = await digestOf(path);
    if (digest === undefined) return `${path} is missing`;
    if (digest !== entry.sha256[file]) return `${path} has changed`;
  }
  return undefined;
}
