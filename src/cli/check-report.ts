import type { CheckResult } from '../pipeline/check.js';
import type { Compilation } from '../pipeline/compile.js';
import { counted } from '../support/counted.js';
import { literalsOf } from '../formats/dimacs/assignment.js';
import { sizeReport } from './size-report.js';
import { table } from './table.js';

/** There is no instance if the time ran out while compiling. */
export interface CheckReport extends Omit<CheckResult, 'instance'> {
  readonly instance?: Compilation;
}

export function checkAsJson({
  formula,
  polygon,
  equivalent,
  problems,
  reason,
  instance,
  assignment,
}: CheckReport): string {
  const about = instance && { family: instance.provenance.family, distance: instance.distance, size: instance.size };
  const literals = assignment && literalsOf(assignment);
  return `${JSON.stringify({ formula, polygon, equivalent, problems, reason, ...about, assignment: literals })}\n`;
}

export function checkAsText({ formula, polygon, equivalent, problems, reason, instance, guards }: CheckReport): string {
  const verdict = equivalent
    ? 'equivalent'
    : equivalent === null
      ? `unknown: ${reason}`
      : `FAILED: ${problems.join('; ')}`;
  const evidence =
    guards && equivalent
      ? ` (${counted(guards.length, 'guard')}, verified; their assignment satisfies the formula)`
      : '';
  return (
    (instance ? sizeReport(instance) : '') +
    table([
      ['formula', formula],
      ['polygon', polygon + evidence],
      ['result', verdict],
    ])
  );
}
