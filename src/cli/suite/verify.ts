// `dagp verify SUITE`: are the files those that the manifest lists, and is what it says of them true?
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { readFormula, readInstance, readSolution } from '../../files/read.js';
import { canonicalDistance } from '../../formats/distance.js';
import type { Cnf } from '../../formula/cnf.js';
import { decideFormula } from '../../pipeline/decide-formula.js';
import { extract, requireCompiled } from '../../pipeline/extract.js';
import { counted } from '../../support/counted.js';
import { CheckError, InputError, LimitError } from '../../support/errors.js';
import type { ShouldStop } from '../../support/stop.js';
import { EXIT } from '../failure.js';
import { willRead } from '../files/claims.js';
import { warn, writeOutput } from '../output.js';
import { ProgressLine } from '../progress-line.js';
import { table, type Row } from '../table.js';
import { deadline } from '../time-limit.js';
import { manifestAt } from './location.js';
import { damageIn, filesOf, readManifest, type Entry, type Manifest } from './manifest.js';

/** No file backs the status "unsat", so the solver tries the formula. Counting conflicts keeps the report repeatable. */
const MAX_CONFLICTS = 20_000;

interface Flags {
  readonly solution?: string;
  readonly proof?: string;
  readonly distance?: string;
  readonly timeLimit?: number;
  readonly json?: boolean;
  readonly output?: string;
}

/** `unconfirmed` is an "unsat" that the solver neither confirmed nor contradicted. */
type Finding = 'sat' | 'unsat' | 'unconfirmed' | 'unknown';

interface Report extends Record<Finding, number> {
  readonly instances: number;
  readonly problems: { readonly name: string; readonly problem: string }[];
}

/** Writes the report and sets the exit code. */
export async function verifySuite(suite: string, flags: Flags): Promise<void> {
  if ((flags.solution ?? flags.proof ?? flags.distance) !== undefined) {
    throw new InputError(`${suite} is a suite, which has its own solutions and distance; give it alone`);
  }
  const path = manifestAt(suite);
  if (!existsSync(path)) throw new InputError(`${suite} is neither a polygon file nor a suite: there is no ${path}`);
  const manifest = await readManifest(path, (cause) => `this is not the manifest of a suite (${cause})`);
  const folder = dirname(path);
  willRead(path);
  for (const file of manifest.instances.flatMap(filesOf)) willRead(join(folder, file));
  if (!manifest.complete) warn('the run that made this suite did not build all that it was asked for');

  const report = await examineAll(folder, manifest, flags.timeLimit);
  const valid = report.problems.length === 0;
  const json = { valid, complete: manifest.complete, ...report };
  await writeOutput(flags.output, flags.json ? `${JSON.stringify(json)}\n` : asText(report));
  if (!valid) process.exitCode = EXIT.failed;
}

async function examineAll(folder: string, manifest: Manifest, timeLimit?: number): Promise<Report> {
  const { instances } = manifest;
  const report: Report = { instances: instances.length, sat: 0, unsat: 0, unconfirmed: 0, unknown: 0, problems: [] };
  const shouldStop = deadline(timeLimit);
  const line = new ProgressLine();
  try {
    for (const [index, entry] of instances.entries()) {
      line.show(`verifying ${index + 1} of ${instances.length}, ${entry.name}`);
      try {
        report[await examine(folder, manifest, entry, shouldStop)]++;
      } catch (error) {
        if (!(error instanceof CheckError || error instanceof InputError)) throw error;
        report.problems.push({ name: entry.name, problem: error.message });
      }
      if (!shouldStop?.()) continue;
      if (report.problems.length === 0)
        throw new LimitError(`not verified: the time limit of ${timeLimit} s was reached`);
      warn(`the time limit of ${timeLimit} s was reached, so there may be more problems`);
      break;
    }
  } finally {
    line.clear();
  }
  return report;
}

async function examine(folder: string, manifest: Manifest, entry: Entry, shouldStop?: ShouldStop): Promise<Finding> {
  const damage = await damageIn(folder, entry);
  if (damage) throw new CheckError(damage);
  const formula = await readFormula(join(folder, entry.formula));
  const instance = await readInstance(join(folder, entry.instance));
  requireCompiled(instance);
  const { polygon, provenance } = instance;
  if (!isDeepStrictEqual(provenance.source, formula)) {
    throw new CheckError(`${entry.instance} records another formula than ${entry.formula}`);
  }
  const { status, solution, size } = entry;
  const claimsAndFacts = {
    family: [manifest.family, provenance.family],
    distance: [canonicalDistance(manifest.distance), canonicalDistance(instance.distance)],
    variables: [size.variables, formula.variables],
    clauses: [size.clauses, formula.clauses.length],
    vertices: [size.vertices, polygon.xs.length],
    holes: [size.holes, polygon.ringStarts.length - 2],
  };
  for (const [field, [claim, fact]] of Object.entries(claimsAndFacts)) {
    if (claim !== fact) throw new CheckError(`the manifest gives ${field} as ${claim}, but the files have ${fact}`);
  }
  if ((status === 'sat') !== (solution !== null)) {
    throw new CheckError(`its status is ${status}, but it has ${solution === null ? 'no' : 'a'} solution`);
  }
  // This verifies the guards, and that the assignment they stand for satisfies the formula.
  if (solution !== null) extract(instance, (await readSolution(join(folder, solution), polygon)).guards);
  return status === 'unsat' ? confirmUnsatisfiable(formula, shouldStop) : status;
}

async function confirmUnsatisfiable(formula: Cnf, shouldStop?: ShouldStop): Promise<Finding> {
  const { status } = await decideFormula(formula, { shouldStop, maxConflicts: MAX_CONFLICTS });
  if (status === 'sat') throw new CheckError('its status is unsat, but the formula is satisfiable');
  return status === 'unsat' ? status : 'unconfirmed';
}

function asText({ instances, problems, sat, unsat, unconfirmed, unknown }: Report): string {
  const all = counted(instances, 'instance');
  const rows: Row[] = [
    ['result', problems.length > 0 ? `FAILED: ${problems.length} of ${all}` : `valid: ${all}, as the manifest says`],
    ...problems.map(({ name, problem }): Row => ['problem', `${name}: ${problem}`]),
  ];
  if (sat > 0) rows.push(['sat', `${sat}, with verified guards`]);
  if (unsat > 0) rows.push(['unsat', `${unsat}, confirmed by solving the formula`]);
  if (unconfirmed > 0)
    rows.push(['unsat', `${unconfirmed}, NOT confirmed, as a short search did not decide the formula`]);
  if (unknown > 0) rows.push(['unknown', unknown]);
  return table(rows, 12);
}
