import { literalsOf } from '../formats/dimacs/assignment.js';
import type { Comparison } from '../pipeline/check.js';
import type { Compilation } from '../pipeline/compile.js';
import { counted } from '../support/counted.js';
import { sizeReport } from './size-report.js';
import { describeProof } from './solving/answer-output.js';
import { table, type Row } from './table.js';

export interface CheckReport extends Comparison {
  /** There is none if the time ran out while compiling. */
  readonly instance?: Compilation;
  readonly proofFile?: string;
}

export function checkAsJson(report: CheckReport): string {
  const { formula, polygon, equivalent, problems, reason, instance, assignment, proof, proofFile } = report;
  const about = instance && { family: instance.provenance.family, distance: instance.distance, size: instance.size };
  const evidence = {
    assignment: assignment && literalsOf(assignment),
    proof: proof && { file: proofFile, distance: proof.distance, checked: proof.checked },
  };
  return `${JSON.stringify({ formula, polygon, equivalent, problems, reason, ...about, ...evidence })}\n`;
}

export function checkAsText(report: CheckReport): string {
  const { formula, polygon, equivalent, problems, reason, instance, guards, proof, proofFile } = report;
  const verdict = equivalent
    ? 'equivalent'
    : equivalent === null
      ? `unknown: ${reason}`
      : `FAILED: ${problems.join('; ')}`;
  const evidence =
    guards && equivalent
      ? ` (${counted(guards.length, 'guard')}, verified; their assignment satisfies the formula)`
      : '';
  const proofRows: Row[] = proof ? [['proof', describeProof(instance!.polygon, proof, proofFile!)]] : [];
  return (
    (instance ? sizeReport(instance) : '') +
    table([['formula', formula], ['polygon', polygon + evidence], ...proofRows, ['result', verdict]])
  );
}
