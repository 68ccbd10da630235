// The folder of a suite: what an earlier run left in it, and what of that still holds.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Claims } from '../files/claims.js';
import { readInstance } from '../files/read.js';
import { isDraftOf, writeFile } from '../files/write.js';
import { withReduction, type ReductionOptions } from '../reduction/custom/builder.js';
import { InputError, option, within, type Warn } from '../support/errors.js';
import { MANIFEST } from './location.js';
import { damageIn, describeSettings, digestOf, filesOf, readManifest, writeManifest } from './manifest.js';
import type { Entry, Failure, Manifest, Settings } from './manifest.js';
import { ENDINGS, fileNamesFor, type Task } from './plan.js';

export class SuiteFolder {
  /** By name. */
  readonly entries: Map<string, Entry>;
  /** Those of this run, which tries every file again that has no instance. */
  readonly failures: Failure[] = [];
  readonly manifestPath: string;
  /** Files of dropped entries. They are removed once the manifest has stopped listing them. */
  private readonly outdated: string[] = [];

  private constructor(
    private readonly folder: string,
    private readonly settings: Settings,
    private readonly hasSources: boolean,
    private readonly confirmLock: () => void,
    private readonly earlier?: Manifest,
  ) {
    this.entries = new Map(earlier?.instances.map((entry) => [entry.name, entry]));
    this.manifestPath = join(folder, MANIFEST);
  }

  /** Refuses a folder whose manifest is not that of such a suite. */
  static async open(
    folder: string,
    settings: Settings,
    hasSources: boolean,
    confirmLock: () => void,
  ): Promise<SuiteFolder> {
    const path = join(folder, MANIFEST);
    if (!existsSync(path)) return new SuiteFolder(folder, settings, hasSources, confirmLock);
    const earlier = await readManifest(
      path,
      (cause) => `cannot resume from this file (${cause}); move it away, or choose another folder`,
    );
    const differences = [
      [earlier, settings].map(describeSettings),
      [earlier.failures !== undefined, hasSources].map((own) => (own ? 'formulas from files' : 'generated formulas')),
    ];
    for (const [found, wanted] of differences) {
      if (found === wanted) continue;
      const asker = option('') ? 'flags' : 'options';
      throw new InputError(
        `${path}: this suite has ${found}, but the ${asker} ask for ${wanted}; choose another folder`,
      );
    }
    return new SuiteFolder(folder, settings, hasSources, confirmLock, earlier);
  }

  /** Claims the tasks' files. Only those that exist can be another file in disguise, or be someone else's. */
  claim(tasks: readonly Task[], claims: Claims): void {
    const present = new Set(existsSync(this.folder) ? readdirSync(this.folder) : []);
    const files = tasks.flatMap(({ name }) => fileNamesFor(name)).filter((file) => present.has(file));
    for (const file of files) claims.willWrite(option('out'), join(this.folder, file));
    if (this.hasSources && !this.earlier && files.length > 0) {
      const path = join(this.folder, files[0]);
      throw new InputError(
        `${option('out')} would overwrite ${path}, which belongs to no suite; choose another folder`,
      );
    }
  }

  /** Drops the entries whose files are gone or changed, and those whose source has changed. */
  async dropOutdated(tasks: readonly Task[], warn: Warn): Promise<void> {
    const sources = new Map(tasks.map((task) => [task.name, 'source' in task ? task.source : undefined]));
    for (const entry of this.entries.values()) {
      const source = sources.get(entry.name);
      const damage = await damageIn(this.folder, entry);
      const hasChanged = source && (await digestOf(source.path)) !== entry.source?.sha256;
      if (!damage && !hasChanged) {
        // The user's folder may have moved.
        if (source) this.entries.set(entry.name, { ...entry, source: { ...entry.source!, folder: source.folder } });
        continue;
      }
      warn(`${damage ?? `${source!.path} has changed`}, so ${entry.name} counts as not built`);
      this.entries.delete(entry.name);
      if (source) this.outdated.push(...filesOf(entry));
      else if (sources.has(entry.name)) this.outdated.push(entry.instance);
    }
  }

  /** A digest misses what the reduction imports or closes over, so it must also give an instance that is here again. */
  async checkReduction(options: ReductionOptions): Promise<void> {
    const [first] = this.entries.values();
    if (!first || !options.reduction) return;
    const path = join(this.folder, first.instance);
    const instance = await readInstance(path);
    within(path, () => withReduction(instance, options));
  }

  /** An unknown status is worth another try only with more time. */
  needs(task: Task): boolean {
    const entry = this.entries.get(task.name);
    return !entry || ('source' in task && entry.status === 'unknown' && task.source.timeLimit > (entry.timeLimit ?? 0));
  }

  isPacked(name: string): boolean {
    return this.entries.get(name)?.instance === name + ENDINGS.packed;
  }

  /** Compresses an instance that an earlier run wrote plain, which spares deciding its formula again. */
  async pack(name: string): Promise<void> {
    const entry = this.entries.get(name);
    if (!entry || this.isPacked(name)) return;
    const instance = name + ENDINGS.packed;
    await writeFile(join(this.folder, instance), readFileSync(join(this.folder, entry.instance)));
    const digests: Entry['sha256'] = { ...entry.sha256, [instance]: (await digestOf(join(this.folder, instance)))! };
    const packed = { ...entry, instance };
    this.entries.set(name, {
      ...packed,
      sha256: Object.fromEntries(filesOf(packed).map((file) => [file, digests[file]])),
    });
    this.outdated.push(entry.instance);
  }

  async save(complete: boolean): Promise<void> {
    this.confirmLock();
    const failures = this.hasSources ? this.failures : undefined;
    await writeManifest(this.manifestPath, {
      ...this.settings,
      complete,
      instances: [...this.entries.values()],
      failures,
    });
    for (const file of this.outdated.splice(0)) rmSync(join(this.folder, file), { force: true });
  }

  /** Removes what was half written when this run or an earlier one was ended. */
  removeDrafts(tasks: readonly Task[]): void {
    const isOurs = isDraftOf([MANIFEST, ...tasks.flatMap(({ name }) => fileNamesFor(name))]);
    for (const file of readdirSync(this.folder).filter(isOurs)) rmSync(join(this.folder, file), { force: true });
  }
}
