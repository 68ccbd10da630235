// A suite's manifest.json. It lists only instances whose files are whole, so it is also the record to resume from.
import { createHash } from 'node:crypto';
import { createReadStream, existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { familyOf, type GadgetOptions } from '../../certify/certified-library.js';
import { InputError, within } from '../../support/errors.js';
import { readBytes } from '../../files/bytes.js';
import { checkSchema, checkVersion } from '../../formats/json/schema.js';
import { validate } from '../../generated/suite-validator.js';
import type { FormulaKind, FormulaStatus } from '../../formula/generate.js';
import { formatExact, type Exact } from '../../geometry/exact.js';
import { familyRules } from '../../gadgets/family.js';
import { warn, writeOutput } from '../output.js';
import type { Recipe } from './formula-file.js';

const VERSION = 1;
const MAX_BYTES = 2 ** 28;

/** What all instances of a suite have in common. */
export interface Settings {
  readonly family: string;
  readonly distance: Exact;
  /** The SHA-256 of the user's own gadgets, if there are any. */
  readonly gadgets: string | null;
}

export interface Entry {
  readonly name: string;
  readonly kind: FormulaKind;
  readonly seed: number;
  readonly status: FormulaStatus;
  readonly size: Readonly<Record<'variables' | 'clauses' | 'vertices' | 'holes', number>>;
  readonly formula: string;
  readonly instance: string;
  readonly solution: string | null;
  /** By file name. */
  readonly sha256: Readonly<Record<string, string>>;
}

interface Stored extends Settings {
  readonly version: number;
  readonly instances: readonly Entry[];
}

export function nameOf({ kind, variables, seed, status }: Recipe): string {
  return `${kind}-${variables}-seed${seed}-${status}`;
}

export function settingsOf(options: GadgetOptions): Settings {
  const { family, distance } = familyRules(familyOf(options), options.epsilon);
  const gadgets = options.gadgets ? createHash('sha256').update(JSON.stringify(options.gadgets)).digest('hex') : null;
  return { family, distance: formatExact(distance), gadgets };
}

export async function digestOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(path), hash);
  return hash.digest('hex');
}

export class Manifest {
  private readonly entries = new Map<string, Entry>();

  private constructor(
    readonly path: string,
    private readonly settings: Settings,
  ) {}

  /** The folder's manifest, less the instances whose files are gone or changed; or an empty one. */
  static async open(folder: string, settings: Settings): Promise<Manifest> {
    if (existsSync(folder) && !statSync(folder).isDirectory()) throw new InputError(`--out: ${folder} is not a folder`);
    const manifest = new Manifest(join(folder, 'manifest.json'), settings);
    if (!existsSync(manifest.path)) return manifest;
    const bytes = await readBytes(manifest.path, MAX_BYTES);
    const { instances } = within(manifest.path, () => parse(new TextDecoder().decode(bytes), settings));
    for (const entry of instances) {
      const damaged = await firstDamagedFile(folder, entry);
      if (damaged === undefined) manifest.add(entry);
      else warn(`${damaged} is missing or has changed, so ${entry.name} counts as not built`);
    }
    return manifest;
  }

  has(recipe: Recipe): boolean {
    return this.entries.has(nameOf(recipe));
  }

  add(entry: Entry): void {
    this.entries.set(entry.name, entry);
  }

  /** The order of the instances does not depend on the order in which they were built. */
  save(complete: boolean): Promise<void> {
    const instances = [...this.entries.values()].sort(
      (a, b) => a.size.variables - b.size.variables || a.seed - b.seed || (a.name < b.name ? -1 : 1),
    );
    const stored = { version: VERSION, ...this.settings, complete, instances };
    return writeOutput(this.path, `${JSON.stringify(stored, undefined, 2)}\n`);
  }
}

function parse(text: string, settings: Settings): Stored {
  let stored: Stored;
  try {
    stored = JSON.parse(text) as Stored;
    checkVersion(stored?.version, VERSION, 'manifest');
    checkSchema(validate, stored);
  } catch (error) {
    const cause = error instanceof SyntaxError ? 'it is not JSON' : (error as Error).message;
    throw new InputError(`cannot resume from this file (${cause}); move it away, or choose another folder`);
  }
  const [found, wanted] = [stored, settings].map(describe);
  if (found === wanted) return stored;
  throw new InputError(`this suite has ${found}, but the flags ask for ${wanted}; choose another folder`);
}

function describe({ family, distance, gadgets }: Settings): string {
  return `the ${family} family at distance ${distance}${gadgets ? ` with the gadgets ${gadgets.slice(0, 12)}` : ''}`;
}

async function firstDamagedFile(folder: string, entry: Entry): Promise<string | undefined> {
  for (const file of [entry.formula, entry.instance, ...(entry.solution ? [entry.solution] : [])]) {
    const path = join(folder, file);
    if ((await digestOf(path).catch(() => '')) !== entry.sha256[file]) return path;
  }
  return undefined;
}
