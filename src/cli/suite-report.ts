// `dagp verify SUITE`.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { manifestAt } from '../suite/location.js';
import { filesOf, readSuite } from '../suite/manifest.js';
import { verifySuite, type SuiteReport } from '../suite/verify.js';
import { counted } from '../support/counted.js';
import { InputError, LimitError } from '../support/errors.js';
import { EXIT } from './failure.js';
import { willRead } from './files/claims.js';
import { warn, writeOutput } from './output.js';
import { ProgressLine } from './progress-line.js';
import { reductionFrom } from './reduction-flag.js';
import { table, type Row } from './table.js';
import { deadline } from './time-limit.js';

interface Flags {
  readonly solution?: string;
  readonly proof?: string;
  readonly distance?: string;
  readonly pointGuards?: boolean;
  readonly reduction?: string;
  readonly timeLimit?: number;
  readonly json?: boolean;
  readonly output?: string;
}

/** Writes the report and sets the exit code. */
export async function reportOnSuite(suite: string, flags: Flags): Promise<void> {
  if ((flags.solution ?? flags.proof ?? flags.distance ?? flags.pointGuards) !== undefined) {
    throw new InputError(`${suite} is a suite, which has its own solutions and distance; give it alone`);
  }
  const path = manifestAt(suite);
  if (!existsSync(path)) throw new InputError(`${suite} is neither a polygon file nor a suite: there is no ${path}`);
  const { folder, instances, complete } = await readSuite(suite);
  willRead(path);
  for (const file of instances.flatMap(filesOf)) willRead(join(folder, file));
  if (!complete) warn('the run that made this suite did not build all that it was asked for');

  const line = new ProgressLine();
  const report = await verifySuite(suite, {
    ...(await reductionFrom(flags)),
    warn,
    shouldStop: deadline(flags.timeLimit),
    onProgress: ({ done, total }) => line.show(`verifying ${done + 1} of ${total}, ${instances[done].name}`),
  }).finally(() => line.clear());
  if (report.cutShort) {
    const reached = `the time limit of ${flags.timeLimit} s was reached`;
    if (report.problems.length === 0) throw new LimitError(`not verified: ${reached}`);
    warn(`${reached}, so there may be more problems`);
  }
  await writeOutput(flags.output, flags.json ? `${JSON.stringify(report)}\n` : asText(report));
  if (!report.valid) process.exitCode = EXIT.failed;
}

function asText({ instances, problems, sat, unsat, unconfirmed, unknown, withoutGuards }: SuiteReport): string {
  const all = counted(instances, 'instance');
  const rows: Row[] = [
    ['result', problems.length > 0 ? `FAILED: ${problems.length} of ${all}` : `valid: ${all}, as the manifest says`],
    ...problems.map(({ name, problem }): Row => ['problem', `${name}: ${problem}`]),
  ];
  if (sat > 0) rows.push(['sat', `${sat}, with verified guards`]);
  if (withoutGuards > 0) rows.push(['sat', `${withoutGuards}, without guards, confirmed by solving the formula`]);
  if (unsat > 0) rows.push(['unsat', `${unsat}, confirmed by solving the formula`]);
  if (unconfirmed > 0)
    rows.push(['unconfirmed', `${unconfirmed}, NOT confirmed, as a short search did not decide the formula`]);
  if (unknown > 0) rows.push(['unknown', unknown]);
  return table(rows, 12);
}
