import type { Outcome } from '../../formats/json/solution-writer.js';
import { describeExact, type Exact } from '../../geometry/exact.js';
import { describeGuard, type Guard } from '../../geometry/guards.js';
import type { Polygon } from '../../geometry/polygon.js';
import { conditionsAsPoints, type Conditions } from '../../solver/conditions.js';
import { describeConditions } from '../../solver/explain/report.js';
import type { Certificate } from '../../solver/proofs/proof.js';
import { row } from '../table.js';

export function* answerAsText({ polygon, question = {}, answer, proofFile }: Outcome): Generator<string> {
  const { status = 'unknown', guards = [], dispersion, closestPair, lowerBound, upperBound, proof } = answer;
  const { conditions, guardSets, complete, pointGuards, gap } = answer;
  const shown = (value?: Exact): string => describeExact(value!, polygon);
  const claim =
    question.distance === undefined ? 'sees everything' : `has dispersion ${shown(question.distance)} or more`;
  const under = conditions ? ' under these conditions' : pointGuards ? ', with point guards' : '';
  if (conditions) yield conditionsRow(polygon!, conditions);
  // Each of several guard sets has a dispersion of its own.
  const isList = status === 'sat' && guardSets !== undefined;
  const detail = status === 'unsat' ? `: no guard set ${claim}` : isList ? `: each guard set below ${claim}` : '';
  yield row('status', status + detail + under);
  if (question.objective === 'guards') yield row('objective', 'the fewest guards');
  if (dispersion !== undefined && !isList)
    yield row('dispersion', describeDispersion(polygon!, dispersion, closestPair));
  if (status === 'feasible' && upperBound !== undefined) {
    const best = question.objective === 'guards' ? 'the fewest guards number' : 'the largest dispersion is';
    const planned = gap === undefined ? '' : `, which is within the gap ${shown(gap)}`;
    yield row('bounds', `${best} from ${shown(lowerBound)} to ${shown(upperBound)}${planned}`);
  }
  if (proof) yield row('proof', describeProof(polygon!, proof, proofFile!));
  else if (answer.onWordOf) yield row('proof', describeTrust(answer.onWordOf));
  if (guardSets?.length) {
    const extent = complete ? 'there are no others' : answer.cutShort ? 'there may be more' : 'there are more';
    yield row('guard sets', `${guardSets.length} with no guard to spare, verified; ${extent}`);
    for (const set of guardSets) yield `  ${set.map((guard) => describeGuard(polygon!, guard)).join(' ')}\n`;
    return;
  }
  if (guards.length > 0) yield row('guards', `${guards.length}, verified`);
  for (const guard of guards) yield `  ${describeGuard(polygon!, guard)}\n`;
}

export function conditionsRow(polygon: Polygon, conditions: Conditions): string {
  return row('conditions', describeConditions(conditionsAsPoints(polygon, conditions), polygon));
}

export function describeDispersion(polygon: Polygon, dispersion: Exact, pair?: [Guard, Guard]): string {
  const between = pair ? `, between ${pair.map((guard) => describeGuard(polygon, guard)).join(' and ')}` : '';
  return describeExact(dispersion, polygon) + between;
}

export function describeProof(polygon: Polygon, { distance, strict, checked }: Certificate, file: string): string {
  return `${file} rules out ${strict ? 'more than ' : ''}${describeExact(distance, polygon)}; ${checked ? 'checked' : 'NOT checked'}`;
}

export function describeTrust(solver: string): string {
  return `none, so not checked: the "no" rests on the word of the external solver ${JSON.stringify(solver)}`;
}
