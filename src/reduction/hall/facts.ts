// Checks the four facts that the hall's proof rests on (see reduction.ts), from the boundary of a small
// hall that has every arrangement of parts: chains of both signs, rows with one sign only, and an empty clause.
import { isTrue, type Assignment, type Cnf } from '../../formula/cnf.js';
import { closestPair } from '../../geometry/paths/geodesics.js';
import { describeBox, describeVertex } from '../../geometry/polygon.js';
import { unseenBoxes } from '../../geometry/sight/coverage.js';
import { vertexFinder } from '../../geometry/vertex-finder.js';
import { fact, type Fact } from '../construction.js';
import type { CompiledInstance } from '../instance.js';
import { Survey } from '../survey.js';
import { hooksIn, lookoutOf, mouthOf, type Hall } from './layout.js';
import { guardsInHall, hallOf, LEAST_HALL_DISTANCE, reduceToHall } from './reduction.js';

const SAMPLE: Cnf = { variables: 3, clauses: [[1, -2, 3], [-1, -2], [1, 2], [], [-1, 2], [1, -2]] };

export function sampleHall(distance: number): CompiledInstance {
  return reduceToHall(SAMPLE, distance);
}

/** It tries every assignment, so the hall must have few variables. */
export function factsOf(instance: CompiledInstance): Fact[] {
  const hall = hallOf(instance.provenance);
  const survey = new Survey(instance.polygon, LEAST_HALL_DISTANCE);
  return [
    fact('switch', 4, 'holds at most one guard', switchFaults(hall, survey)),
    fact(
      'hook',
      8,
      'with a guard on an outer corner, needs one on the hook or switch before it',
      hookFaults(hall, survey),
    ),
    fact('notch', 8, "needs a guard on one of its clause's hooks", notchFaults(hall, survey)),
    fact(
      'steps',
      4,
      "complete any assignment's guards to see all but the violated clauses",
      stepFaults(hall, instance),
    ),
  ];
}

function* switchFaults({ rows }: Hall, survey: Survey): Generator<string> {
  for (const row of rows) yield* survey.unlessExclusive(survey.cornersOf(row.switch), survey.cornersOf(row.switch));
}

function* hookFaults({ rows }: Hall, survey: Survey): Generator<string> {
  for (const row of rows) {
    for (const chain of [row.positive, row.negative]) {
      for (const [index, hook] of chain.entries()) {
        const before = index === 0 ? row.switch : chain[index - 1].body;
        const [right, level] = lookoutOf(before, hook.literal);
        const own = survey.cornersOf(mouthOf(hook));
        yield* survey.unlessSeenOnlyBy(mouthOf(hook), [...own, ...survey.cornersOf([before[0], level, right, level])]);
        yield* survey.unlessExclusive(own, survey.cornersOf(hook.body));
      }
    }
  }
}

function* notchFaults({ rows, columns }: Hall, survey: Survey): Generator<string> {
  for (const [index, { notch, dummy }] of columns.entries()) {
    const hooks = rows.flatMap(hooksIn).filter(({ clause }) => clause === index + 1);
    const rightCorners = hooks.flatMap(({ body: [, y0, x1, y1] }) => survey.cornersOf([x1, y0, x1, y1]));
    yield* survey.unlessSeenOnlyBy(dummy, survey.cornersOf(dummy));
    yield* survey.unlessExclusive(survey.cornersOf(dummy), survey.cornersOf(notch));
    yield* survey.unlessSeenOnlyBy(notch, [...survey.cornersOf(notch), ...rightCorners]);
  }
}

function* stepFaults(hall: Hall, instance: CompiledInstance): Generator<string> {
  const { polygon, provenance } = instance;
  const { variables, clauses } = provenance.formula;
  for (let bits = 0; bits < 2 ** variables; bits++) {
    const assignment: Assignment = Array.from({ length: variables }, (_, index) => ((bits >> index) & 1) === 1);
    const guards = guardsInHall(hall, assignment)
      .map(([x, y]) => vertexFinder(polygon)(x, y))
      .filter((vertex) => vertex >= 0);
    const closest = closestPair(polygon, guards);
    if (closest && closest.distance < provenance.spacing!) {
      const [a, b] = closest.vertices.map((guard) => describeVertex(polygon, guard));
      yield `the guards at ${a} and ${b} are only ${closest.distance} apart`;
    }
    const violated = hall.columns.filter((_, index) => !clauses[index].some((literal) => isTrue(literal, assignment)));
    for (const box of unseenBoxes(polygon, guards)) {
      if (!violated.some(({ notch }) => String(notch) === String(box)))
        yield `no guard sees the area ${describeBox(box, polygon)}`;
    }
  }
}
