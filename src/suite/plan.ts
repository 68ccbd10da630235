// What a run is asked to build: generated formulas or the user's files, each under a name of its own.
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { filesUnder, isFolder } from '../files/folder.js';
import { completeOptions } from '../formula/generate.js';
import { counted } from '../support/counted.js';
import { InputError, LimitError, option, type Warn } from '../support/errors.js';
import { realPlace } from '../files/places.js';
import { DEFAULT_SEED, type Recipe } from './formula-file.js';
import { MANIFEST } from './location.js';
import { digestOf, type Entry } from './manifest.js';

/** One of the user's files. `file` is its path within their folder, and `timeLimit` is the SAT solver's, in seconds. */
export interface Source {
  readonly path: string;
  /** The way from the suite to their folder. */
  readonly folder: string;
  readonly file: string;
  readonly timeLimit: number;
}

export type Task = { readonly name: string } & ({ readonly recipe: Recipe } | { readonly source: Source });

/** Which formulas a suite is to hold: generated ones, or those of a folder. */
export interface Request extends Partial<Omit<Recipe, 'variables'>> {
  /** The sizes of the generated formulas. */
  readonly variables?: readonly number[];
  /** How many there are of each size, with consecutive seeds from `seed`. */
  readonly count?: number;
  /** A folder of CNF files, to take instead. */
  readonly formulas?: string;
  /** The seconds that the SAT solver has for each of those files. Then its status is unknown. */
  readonly timeLimit?: number;
}

export const DEFAULTS = { variables: [20, 100, 500], count: 4, timeLimit: 60 };
const MAX_INSTANCES = 100_000;
const RECIPE_OPTIONS = ['variables', 'count', 'seed', 'status', 'kind'] as const;

export const ENDINGS = { formula: '.cnf', instance: '.json', packed: '.json.gz', solution: '.solution.json' };

/** Packings that cannot be read are listed too, so that such a file is reported instead of overlooked. */
const FORMULA_ENDING = /\.(cnf|dimacs)(\.(gz|xz|bz2|zst|zip|7z|lzma|z))?$/i;
/** File systems take 255, and a number and an ending may follow. */
const MAX_NAME_BYTES = 200;

export function fileNamesFor(name: string): string[] {
  return Object.values(ENDINGS).map((ending) => name + ending);
}

/** With the largest first, no core is left with a long job at the end, and a size limit is met at once. */
export function tasksForRecipes(request: Request): Task[] {
  const { variables = DEFAULTS.variables, count = DEFAULTS.count, seed = DEFAULT_SEED, status, kind } = request;
  if (request.timeLimit !== undefined) {
    throw new InputError(
      `${option('timeLimit')} is for ${option('formulas')}; the status of a generated formula is known without solving it`,
    );
  }
  const sizes = [...new Set([variables].flat())].toSorted((a, b) => b - a);
  if (sizes.length * count > MAX_INSTANCES) {
    throw new LimitError(`one run builds at most ${MAX_INSTANCES} instances, not ${sizes.length * count}`);
  }
  return sizes
    .flatMap((size) =>
      Array.from({ length: count }, (_, index) =>
        completeOptions({ variables: size, seed: seed + index, status, kind }),
      ),
    )
    .map((recipe) => ({ name: `${recipe.kind}-${recipe.variables}-seed${recipe.seed}-${recipe.status}`, recipe }));
}

/** The formulas in `folder` and its subfolders, apart from those of the suite itself. */
export function findSources(folder: string, suite: string, request: Request, warn: Warn): Source[] {
  const { timeLimit = DEFAULTS.timeLimit } = request;
  const misplaced = RECIPE_OPTIONS.find((name) => request[name] !== undefined);
  if (misplaced)
    throw new InputError(`${option(misplaced)} is for generated formulas; leave it out, or ${option('formulas')}`);
  if (!existsSync(folder)) throw new InputError(`${option('formulas')}: there is no folder "${folder}"`);
  const [home, out] = [folder, suite].map(realPlace);
  if (home === out) {
    throw new InputError(
      `${option('out')} would write among the files of ${option('formulas')}; choose another folder`,
    );
  }
  const files = isFolder(folder) ? formulasUnder(home, out, warn) : [basename(folder)];
  if (files.length === 0) throw new InputError(`${option('formulas')}: there is no .cnf or .dimacs file in ${folder}`);
  const way = relative(out, isFolder(folder) ? home : realPlace(dirname(folder))).replaceAll(sep, '/');
  return files.map((file) => {
    const path = isFolder(folder) ? join(folder, file) : folder;
    return { path, folder: way, file: file.replaceAll(sep, '/'), timeLimit };
  });
}

function formulasUnder(home: string, out: string, warn: Warn): string[] {
  const isInSuite = (file: string): boolean => out.startsWith(home) && join(home, file).startsWith(out + sep);
  const files = filesUnder(home).filter((file) => !isInSuite(file));
  const others = files.filter((file) => !FORMULA_ENDING.test(file));
  if (others.length > 0 && others.length < files.length) {
    warn(`passing over ${counted(others.length, 'file')} with no ending .cnf or .dimacs, such as ${others[0]}`);
  }
  return files.filter((file) => FORMULA_ENDING.test(file));
}

/**
 * A file keeps the name that an earlier run gave it. A new one is named after its path, with a number if another
 * instance has that name. The smallest come first, so that one which exhausts the machine holds up no other.
 */
export async function tasksForSources(sources: readonly Source[], earlier: readonly Entry[]): Promise<Task[]> {
  const nameOf = await earlierNames(sources, earlier);
  // Some file systems ignore case, and a suite may be copied to one.
  const keysOf = (name: string): string[] => fileNamesFor(name.toLowerCase());
  const taken = new Set([MANIFEST, ...earlier.flatMap(({ name }) => keysOf(name))]);
  const newName = (file: string): string => {
    const stem = stemOf(file);
    let name = stem;
    for (let number = 2; keysOf(name).some((key) => taken.has(key)); number++) name = `${stem}-${number}`;
    for (const key of keysOf(name)) taken.add(key);
    return name;
  };
  return sources
    .map((source) => ({ name: nameOf.get(source) ?? newName(source.file), source, bytes: sizeOf(source.path) }))
    .toSorted((a, b) => a.bytes - b.bytes);
}

/** A file of the same name in another folder is another formula, unless it has the same content, as after a move. */
async function earlierNames(sources: readonly Source[], earlier: readonly Entry[]): Promise<Map<Source, string>> {
  const namesakes = new Map(sources.map(({ file }) => [file, [] as Entry[]]));
  for (const entry of earlier) if (entry.source) namesakes.get(entry.source.file)?.push(entry);
  const names = new Map<Source, string>();
  for (const source of sources) {
    const entries = namesakes.get(source.file)!;
    let same = entries.find((entry) => entry.source!.folder === source.folder);
    const digest = same || entries.length === 0 ? undefined : await digestOf(source.path);
    same ??= entries.find((entry) => entry.source!.sha256 === digest);
    // Older manifests name no folder.
    same ??= entries.find((entry) => entry.source!.folder === undefined);
    if (same) names.set(source, same.name);
  }
  return names;
}

function stemOf(file: string): string {
  const words = file.normalize().replace(FORMULA_ENDING, '').replaceAll('/', '-');
  const plain = words.replaceAll(/[^\p{L}\p{M}\p{N}_.-]+/gu, '_').replace(/^[.-]+/, '');
  const { read } = new TextEncoder().encodeInto(plain, new Uint8Array(MAX_NAME_BYTES));
  return plain.slice(0, read) || 'formula';
}

function sizeOf(path: string): number {
  return existsSync(path) ? statSync(path).size : 0;
}
