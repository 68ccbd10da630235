// The folder of a run's results.
//
//     settings.json     what all its rows have in common
//     rows/NAME.json    one attempt. Each is a file of its own, written whole, so runs side by side need no lock for it
//
// The table and the plot are made from these, and can be made again at any time.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cannotRead } from '../../files/bytes.js';
import { whileLocked } from '../../files/lock.js';
import { writeFile } from '../../files/write.js';
import { InputError } from '../../support/errors.js';
import { describeSettings, settingsIn, type Entry, type Settings, type Suite } from '../manifest.js';

export const FILES = {
  settings: 'settings.json',
  rows: 'rows',
  table: 'results.csv',
  svg: 'solved.svg',
  tikz: 'solved.tex',
};

const VERSION = 1;
const STATUSES = ['sat', 'unsat', 'unknown', 'error'] as const;
/** In seconds. Many shards may finish their first instances together. */
const PATIENCE = 90;

export interface RunSettings {
  /** The shell command of an outside SAT solver. */
  readonly solver?: string;
  /** In seconds, for each instance. */
  readonly timeLimit?: number;
}

interface StoredSettings extends RunSettings {
  readonly version: number;
  readonly suite: Settings;
}

export interface Attempt {
  /** A time-out is `'unknown'`, and a crash an `'error'`. */
  readonly status: (typeof STATUSES)[number];
  /** From the polygon in memory to the verified answer. */
  readonly seconds: number;
  /** How many guards were found. */
  readonly guards?: number;
  /** Why there is no answer. */
  readonly reason?: string;
  /** @internal The solver said "yes", and failed the check. */
  readonly wrong?: boolean;
  /** @internal The instance's file was not the manifest's, so the solver has not had its try. */
  readonly damaged?: boolean;
}

export function secondsSince(start: number): number {
  return Math.ceil(performance.now() - start) / 1000;
}

export class Results {
  /** By the instance's name. */
  readonly attempts = new Map<string, Attempt>();
  private readonly entries: Map<string, Entry>;
  private readonly settings: StoredSettings;
  private settling?: Promise<void>;

  /** Refuses a folder that holds anything of another run. */
  constructor(
    readonly folder: string,
    suite: Suite,
    { solver, timeLimit }: RunSettings,
  ) {
    this.entries = new Map(suite.instances.map((entry) => [entry.name, entry]));
    this.settings = { version: VERSION, suite: settingsIn(suite), solver, timeLimit };
    this.checkSettings();
    this.refresh();
  }

  /** Reads the rows that other runs have added, and says whether there were any. */
  refresh(): boolean {
    const rows = join(this.folder, FILES.rows);
    const names = (existsSync(rows) ? readdirSync(rows) : []).flatMap(
      (file) => /^([^.].*)\.json$/s.exec(file)?.[1] ?? [],
    );
    const added = names.filter((name) => !this.attempts.has(name));
    for (const name of added) this.attempts.set(name, this.read(name));
    return added.length > 0;
  }

  /** Another run may have done it meanwhile. */
  needs({ name }: Entry): boolean {
    if (existsSync(this.pathOf(name)) && !this.attempts.has(name)) this.attempts.set(name, this.read(name));
    return this.attempts.get(name)?.damaged ?? !this.attempts.has(name);
  }

  async add(entry: Entry, attempt: Attempt): Promise<void> {
    await this.settle();
    await writeFile(this.pathOf(entry.name), `${JSON.stringify({ ...attempt, of: fingerprintOf(entry) })}\n`);
    this.attempts.set(entry.name, attempt);
  }

  /** The first result fixes the folder's settings, so a run with a slip in its flags that yields none does no harm. */
  settle(): Promise<void> {
    const write = async (): Promise<void> => {
      if (!this.checkSettings())
        await writeFile(join(this.folder, FILES.settings), `${JSON.stringify(this.settings)}\n`);
    };
    this.settling ??= this.checkSettings() ? Promise.resolve() : whileLocked(this.folder, PATIENCE, write);
    return this.settling;
  }

  /** Whether the folder has settings. They must be ours. */
  private checkSettings(): boolean {
    const path = join(this.folder, FILES.settings);
    // The settings are written first, so they are looked for last.
    const present = Object.values(FILES).find((file) => existsSync(join(this.folder, file)));
    if (!present) return false;
    const stored = existsSync(path) ? readJson<StoredSettings>(path) : undefined;
    if (stored?.version !== VERSION || !stored.suite) {
      throw new InputError(`${join(this.folder, present)} belongs to no run of a suite; choose another folder`);
    }
    const [found, wanted] = [stored, this.settings].map(inWords);
    const index = found.findIndex((words, i) => words !== wanted[i]);
    if (index < 0) return true;
    throw new InputError(
      `${this.folder} holds results with ${found[index]}, but this run has ${wanted[index]}; choose another folder`,
    );
  }

  private read(name: string): Attempt {
    const path = this.pathOf(name);
    const row = readJson<Attempt & { of: string }>(path);
    if (!row || !STATUSES.includes(row.status) || typeof row.seconds !== 'number') {
      throw new InputError(`${path} is damaged; remove it, and its instance is solved again`);
    }
    const entry = this.entries.get(name);
    if (entry && row.of === fingerprintOf(entry)) return row;
    throw new InputError(
      `${path} is the result for an instance that this suite does not have; remove it, or choose another folder`,
    );
  }

  private pathOf(name: string): string {
    return join(this.folder, FILES.rows, `${name}.json`);
  }
}

/** The instance's own digest would change when the suite is compressed. */
function fingerprintOf({ formula, sha256, size }: Entry): string {
  return `${sha256[formula]}, ${size.vertices} vertices`;
}

function inWords({ suite, solver, timeLimit }: StoredSettings): string[] {
  return [
    describeSettings(suite),
    solver === undefined ? 'the bundled solver' : `the solver "${solver}"`,
    timeLimit === undefined ? 'no time limit' : `a time limit of ${timeLimit} s`,
  ];
}

/** Undefined if the file is not JSON. */
function readJson<Hoped>(path: string): Hoped | undefined {
  try {
    return JSON.parse(readFileSync(path, 'utf8')) as Hoped;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw cannotRead(path, error);
  }
}
