// The short half of a check. It holds each claim of the reduction against the findings, and blames a part for each that
// fails. It calls the solution maps, so it runs where they are.
import { isTrue, type Assignment } from '../formula/cnf.js';
import { carryForward } from '../formula/formula-map.js';
import type { Exact } from '../geometry/exact.js';
import { placeOf, type Guard } from '../geometry/guards.js';
import type { Box, Point } from '../geometry/polygon.js';
import type { CompiledInstance } from '../reduction/instance.js';
import { assignmentForGuards, claimsAbout, locateGuards } from '../reduction/solution-maps.js';
import type { Explanation } from '../solver/explain/explanation.js';
import type { Certificate } from '../solver/proofs/proof.js';
import type { SatStatus } from '../solver/sat.js';
import { verify } from '../solver/verify.js';
import { unlessStopped, type Stoppable } from '../support/stop.js';
import { partsAt, partsOfClause, type Culprit } from './blame.js';
import type { Case, Findings } from './examine.js';

/** A claim that does not hold, with what a picture of that shows. */
export interface Failure {
  readonly claim: 'promises' | 'distance' | 'gap' | 'guards' | 'assignment';
  readonly message: string;
  /** Guards that fail, or that should not exist. */
  readonly guards?: readonly Guard[];
  readonly tooClose?: boolean;
  /** Where a guard stands that is on no vertex. */
  readonly strays?: readonly Box[];
  readonly culprits?: readonly Culprit[];
}

export interface Comparison {
  readonly formula: SatStatus;
  readonly polygon: SatStatus;
  /** True if all that the reduction claims holds; null if the check was stopped before it could tell. */
  readonly equivalent: boolean | null;
  /** What went wrong, if `equivalent` is false. */
  readonly problems: readonly string[];
  /** @internal The same, with their evidence. */
  readonly failures?: readonly Failure[];
  /** Why the polygon has no guards, if it should have had some. */
  readonly explanation?: Explanation;
  /** The limit of size or memory that left `equivalent` null, if it was not `shouldStop`. */
  readonly reason?: string;
  /** The solver's guards, as vertices, and the assignment that they stand for if the reduction has a way back. */
  readonly guards?: readonly number[];
  readonly assignment?: Assignment;
  /** In place of `guards`, if the instance is meant for point guards. */
  readonly points?: readonly Point[];
  /** For `writeDrat` and `writeLrat`, if it was asked for and the polygon is `'unsat'`. */
  readonly proof?: Certificate;
  /** The command of the outside solver, if an `'unsat'` rests on its word and on no checked proof. */
  readonly onWordOf?: string;
}

export function caseOf(instance: CompiledInstance): Case {
  const { polygon, distance, pointGuards, provenance } = instance;
  const { gap, promises } = claimsAbout(instance);
  return { source: provenance.source, polygon, distance, pointGuards, gap, promises };
}

export async function judge(
  instance: CompiledInstance,
  findings: Findings,
  options: Stoppable = {},
): Promise<Comparison> {
  const { formula, polygon, model, guards, inGap, classFault, proof, reason, onWordOf } = findings;
  const claims = claimsAbout(instance);
  const failures: Failure[] = [];
  const fail = (failure: Failure | undefined): void => {
    if (failure) failures.push(failure);
  };
  if (formula !== 'unknown' && polygon !== 'unknown' && formula !== polygon) {
    fail({ claim: 'distance', message: `the formula is ${formula}, but the polygon is ${polygon}`, guards });
  }
  if (classFault) fail({ claim: 'promises', message: `the polygon is out of its class: ${classFault}` });

  let assignment: Assignment | undefined;
  const isJudged = await unlessStopped(() => {
    // The solver's guards are verified before anything is read off them.
    const unsound =
      guards && guardFailure(instance, 'distance', "the solver's guards", guards, instance.distance, options);
    fail(unsound);
    if (inGap) fail(gapFailure(instance, inGap, claims.gap!, options));
    if (guards && !unsound && claims.assignment) {
      assignment = assignmentForGuards(instance, guards);
      fail(assignmentFailure(instance, assignment, guards));
    }
    if (model && claims.guards) fail(forwardFailure(instance, model, options));
    return true;
  });

  const equivalent = failures.length > 0 ? false : findings.isComplete && isJudged ? true : null;
  const details = {
    ...(reason && { reason }),
    ...(guards && (instance.pointGuards ? { points: guards as Point[] } : { guards: guards as number[] })),
    ...(assignment && { assignment }),
    ...(proof && { proof }),
    ...(onWordOf && { onWordOf }),
  };
  const problems = failures.map(({ message }) => message);
  return { formula, polygon, equivalent, problems, ...(failures.length > 0 && { failures }), ...details };
}

/** Adds the `explanation` where one is due. A self-test wants it only for the last of its failures. */
export async function withExplanation<Result extends Comparison>(
  instance: CompiledInstance,
  result: Result,
  { shouldStop }: Stoppable = {},
): Promise<Result> {
  if (result.formula !== 'sat' || result.polygon !== 'unsat') return result;
  const explanation = await (await import('./explain.js')).explainBriefly(instance, { shouldStop });
  return explanation ? { ...result, explanation } : result;
}

function gapFailure(instance: CompiledInstance, guards: readonly Guard[], gap: Exact, options: Stoppable): Failure {
  const message = `the formula is unsat, but the polygon has guards at the gap ${gap}`;
  return (
    guardFailure(instance, 'gap', "the solver's guards", guards, gap, options) ?? { claim: 'gap', message, guards }
  );
}

function assignmentFailure(
  instance: CompiledInstance,
  assignment: Assignment,
  guards: readonly Guard[],
): Failure | undefined {
  const { clauses } = instance.provenance.source;
  const violated = 1 + clauses.findIndex((clause) => !clause.some((literal) => isTrue(literal, assignment)));
  if (violated === 0) return undefined;
  const culprits = partsOfClause(instance, violated);
  const message = `the solver's guards stand for an assignment that does not satisfy the formula: it violates C${violated}`;
  return { claim: 'assignment', message: blaming(message, culprits), guards, culprits };
}

function forwardFailure(instance: CompiledInstance, model: Assignment, options: Stoppable): Failure | undefined {
  const subject = 'the guards for a satisfying assignment';
  const { guards, strays } = locateGuards(instance, carryForward(instance.provenance.map, model));
  if (strays.length === 0) return guardFailure(instance, 'guards', subject, guards, instance.distance, options);
  const [{ point, place }] = strays;
  const culprits = partsAt(instance, [place]);
  const message = blaming(`${subject} fail: (${point.join(', ')}) is not a vertex`, culprits);
  return { claim: 'guards', message, guards, strays: strays.map((stray) => stray.place), culprits };
}

function guardFailure(
  instance: CompiledInstance,
  claim: Failure['claim'],
  subject: string,
  guards: readonly Guard[],
  distance: Exact,
  { shouldStop }: Stoppable,
): Failure | undefined {
  const boxAt = (guard: Guard): Box => [...placeOf(instance.polygon, guard), ...placeOf(instance.polygon, guard)];
  const { problem, unseen, tooClose, closestPair } = verify(instance.polygon, guards, distance, { shouldStop });
  if (!problem) return undefined;
  const pair = tooClose ? closestPair!.map(boxAt) : [];
  const culprits = partsAt(instance, unseen ? [unseen, ...pair] : pair);
  return { claim, message: blaming(`${subject} fail: ${problem}`, culprits), guards, tooClose, culprits };
}

function blaming(message: string, culprits: readonly Culprit[]): string {
  const names = [...new Set(culprits.map((culprit) => culprit.message))];
  return names.length > 0 ? `${message}; see ${names.slice(0, 3).join(' and ')}` : message;
}
