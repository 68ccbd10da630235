import { literalsOf } from '../formats/dimacs/assignment.js';
import type { Compilation } from '../pipeline/compile.js';
import type { Comparison, Failure } from '../pipeline/judge.js';
import type { CompiledInstance, Instance } from '../reduction/instance.js';
import type { FigureOptions } from '../render/scene/figure.js';
import { reportOf } from '../solver/explain/report.js';
import { counted } from '../support/counted.js';
import { sizeReport } from './size-report.js';
import { describeProof, describeTrust } from './solving/answer-output.js';
import { table, type Row } from './table.js';

export interface CheckReport extends Comparison {
  /** There is none if the time ran out while compiling. */
  readonly instance?: Compilation;
  readonly proofFile?: string;
}

export function checkAsJson(report: CheckReport): string {
  const { formula, polygon, equivalent, problems, reason, instance, assignment, proof, proofFile } = report;
  const about = instance && {
    family: instance.provenance.family,
    reduction: instance.provenance.name,
    distance: instance.distance,
    pointGuards: instance.pointGuards,
    size: instance.size,
  };
  const evidence = {
    onWordOf: report.onWordOf,
    explanation: report.explanation,
    assignment: assignment && literalsOf(assignment),
    proof: proof && { file: proofFile, distance: proof.distance, checked: proof.checked },
  };
  return `${JSON.stringify({ formula, polygon, equivalent, problems, reason, ...about, ...evidence })}\n`;
}

export function checkAsText(report: CheckReport): string {
  const { formula, polygon, equivalent, problems, reason, instance, proof, proofFile } = report;
  const guards = report.guards ?? report.points;
  const verdict = equivalent
    ? 'equivalent'
    : equivalent === null
      ? `unknown: ${reason}`
      : `FAILED: ${problems.join('; ')}`;
  const evidence =
    guards && equivalent
      ? ` (${counted(guards.length, report.points ? 'point guard' : 'guard')}, verified${report.assignment ? '; their assignment satisfies the formula' : ''})`
      : '';
  const proofRows: Row[] = proof ? [['proof', describeProof(instance!.polygon, proof, proofFile!)]] : [];
  if (!proof && report.onWordOf) proofRows.push(['proof', describeTrust(report.onWordOf)]);
  return (
    (instance ? sizeReport(instance) : '') +
    table([['formula', formula], ['polygon', polygon + evidence], ...proofRows, ['result', verdict]]) +
    (report.explanation ? `\n${reportOf(report.explanation, instance!.polygon)}` : '')
  );
}

const EVIDENCE: Record<Failure['claim'], string> = {
  guards: 'The guards for a satisfying assignment fail',
  distance: 'These guards should not exist',
  gap: 'These guards reach the gap, and should not exist',
  assignment: 'These guards stand for a wrong assignment',
  promises: 'This polygon is out of its class',
};

/** The arguments for a picture of the failure that shows most. */
export function failurePicture(
  instance: CompiledInstance,
  failures: readonly Failure[],
  culprits = failures.flatMap((failure) => failure.culprits ?? []),
): [Instance, FigureOptions] {
  const { claim, guards, tooClose, strays = [] } = failures.find((failure) => failure.guards) ?? failures[0];
  const title = claim === 'distance' && !guards ? 'This polygon should have guards, but has none' : EVIDENCE[claim];
  const marked = [...strays, ...culprits.map(({ box }) => box)];
  // A copy of the provenance has no user's functions, which need not cope with guards that fail.
  return [
    { ...instance, provenance: { ...instance.provenance } },
    { title, guards, closestPair: tooClose, marked },
  ];
}
