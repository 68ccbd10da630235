// Are the files those that the manifest lists, and is what it says of them true?
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { readFormula, readInstance, readSolution } from '../files/read.js';
import { canonicalDistance } from '../formats/distance.js';
import type { Cnf } from '../formula/cnf.js';
import { decideFormula } from '../pipeline/decide-formula.js';
import { extract, requireCompiled } from '../pipeline/extract.js';
import { customBuilder, withReduction, type ReductionOptions } from '../reduction/custom/builder.js';
import { claimsAbout } from '../reduction/solution-maps.js';
import { verify } from '../solver/verify.js';
import { CheckError, InputError, option } from '../support/errors.js';
import type { ShouldStop } from '../support/stop.js';
import { damageIn, readSuite, type Entry, type Suite } from './manifest.js';
import type { Watched } from './options.js';

/** No file backs the status "unsat", so the solver tries the formula. Counting conflicts keeps the report repeatable. */
const MAX_CONFLICTS = 20_000;

/**
 * `unconfirmed` is a status that has no guards, and that the solver neither confirmed nor contradicted. `withoutGuards` is
 * a satisfiable formula whose reduction has no way forward.
 */
type Finding = 'sat' | 'unsat' | 'unconfirmed' | 'unknown' | 'withoutGuards';

export interface VerifySuiteOptions extends Watched, ReductionOptions {}

export interface SuiteReport extends Record<Finding, number> {
  /** Whether all instances were examined, and had no problem. */
  readonly valid: boolean;
  /** Whether the run that made the suite built all that it was asked for. */
  readonly complete: boolean;
  readonly instances: number;
  readonly problems: { readonly name: string; readonly problem: string }[];
  /** True if `shouldStop` came before the end. */
  readonly cutShort?: boolean;
}

/**
 * Checks that a suite's files are those that its manifest lists, and that what it says of them is true. The report counts
 * the instances that passed by their status, and lists the `problems` of the others. Given your own `reduction`, it also
 * compiles each formula again.
 *
 * @example
 * ```js
 * import { buildSuite, verifySuite } from 'dispersive-agp/node';
 * import { mkdtempSync } from 'node:fs';
 * import { tmpdir } from 'node:os';
 *
 * const out = mkdtempSync(`${tmpdir()}/suite-`);
 * await buildSuite({ out, family: 'hall', variables: [6], count: 2 });
 * const { valid, sat, unsat } = await verifySuite(out);
 * console.log(valid, sat, unsat); // true 1 1
 * ```
 */
export async function verifySuite(path: string, options: VerifySuiteOptions = {}): Promise<SuiteReport> {
  const { shouldStop, onProgress, reduction, warn } = options;
  const suite = await readSuite(path);
  if (reduction && !suite.reduction) {
    throw new InputError(
      `${option('reduction')} is for a suite that a reduction of your own made, but ${path} is not one`,
    );
  }
  if (reduction) customBuilder(reduction, options);
  else if (suite.reduction) {
    warn?.(
      `without ${option('reduction')}, nothing shows that the reduction ${suite.reduction.name} gives these polygons`,
    );
  }
  const { complete, instances } = suite;
  const counts = { instances: instances.length, sat: 0, unsat: 0, unconfirmed: 0, unknown: 0, withoutGuards: 0 };
  const problems: SuiteReport['problems'] = [];
  for (const [done, entry] of instances.entries()) {
    onProgress?.({ done, total: instances.length });
    try {
      counts[await examine(suite, entry, options)]++;
    } catch (error) {
      if (!(error instanceof CheckError || error instanceof InputError)) throw error;
      problems.push({ name: entry.name, problem: error.message });
    }
    if (shouldStop?.()) return { valid: false, complete, ...counts, problems, cutShort: true };
  }
  return { valid: problems.length === 0, complete, ...counts, problems };
}

async function examine(suite: Suite, entry: Entry, options: VerifySuiteOptions): Promise<Finding> {
  const { folder } = suite;
  const damage = await damageIn(folder, entry);
  if (damage) throw new CheckError(damage);
  const formula = await readFormula(join(folder, entry.formula));
  const stored = await readInstance(join(folder, entry.instance));
  requireCompiled(stored);
  const instance = withReduction(stored, options);
  const { polygon, provenance } = instance;
  if (!isDeepStrictEqual(provenance.source, formula)) {
    throw new CheckError(`${entry.instance} records another formula than ${entry.formula}`);
  }
  const { status, solution, size } = entry;
  const claimsAndFacts = {
    family: [suite.family, provenance.family],
    reduction: [suite.reduction?.name, stored.provenance.name],
    distance: [suite.distance, provenance.asked ?? instance.distance].map(
      (each) => suite.distance === null || canonicalDistance(each!),
    ),
    variables: [size.variables, formula.variables],
    clauses: [size.clauses, formula.clauses.length],
    vertices: [size.vertices, polygon.xs.length],
    holes: [size.holes, polygon.ringStarts.length - 2],
  };
  for (const [field, [claim, fact]] of Object.entries(claimsAndFacts)) {
    if (claim !== fact) throw new CheckError(`the manifest gives ${field} as ${claim}, but the files have ${fact}`);
  }
  const maps = claimsAbout(instance);
  if (solution === null ? status === 'sat' && maps.guards : status !== 'sat') {
    throw new CheckError(`its status is ${status}, but it has ${solution === null ? 'no' : 'a'} solution`);
  }
  if (solution === null) return status === 'unknown' ? status : confirm(formula, status, options.shouldStop);

  const { guards } = await readSolution(join(folder, solution), polygon, { pointGuards: instance.pointGuards });
  // `extract` verifies the guards too, and that the assignment they stand for satisfies the formula.
  if (maps.assignment) extract(instance, guards);
  const problem = maps.assignment ? undefined : verify(polygon, guards, instance.distance).problem;
  if (problem) throw new CheckError(`the guards do not solve the instance: ${problem}`);
  return 'sat';
}

async function confirm(formula: Cnf, claim: 'sat' | 'unsat', shouldStop?: ShouldStop): Promise<Finding> {
  const { status } = await decideFormula(formula, { shouldStop, maxConflicts: MAX_CONFLICTS });
  if (status === 'unknown') return 'unconfirmed';
  if (status !== claim)
    throw new CheckError(
      `its status is ${claim}, but the formula is ${status === 'sat' ? 'satisfiable' : 'unsatisfiable'}`,
    );
  return status === 'sat' ? 'withoutGuards' : status;
}
