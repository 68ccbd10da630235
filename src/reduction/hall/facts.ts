// Checks the four facts that the hall's proof rests on (see reduction.ts), from the boundary of a small
// hall that has every arrangement of parts: chains of both signs, rows with one sign only, and an empty clause.
import { isTrue, type Assignment, type Cnf } from '../../formula/cnf.js';
import { clearance } from '../../geometry/box.js';
import { closestPair, verticesWithin } from '../../geometry/paths/geodesics.js';
import { describeBox, describeVertex, type Box, type Polygon } from '../../geometry/polygon.js';
import { unseenBoxes } from '../../geometry/sight/coverage.js';
import { visibilityRegion } from '../../geometry/sight/visibility.js';
import { hooksIn, lookoutOf, mouthOf, type Hall } from './layout.js';
import { hallOf, LEAST_HALL_DISTANCE, reduceToHall } from './reduction.js';
import type { CompiledInstance } from '../instance.js';
import { guardsForAssignment } from '../solution-maps.js';

export type HallPart = 'switch' | 'hook' | 'notch' | 'steps';

export interface HallFact {
  readonly part: HallPart;
  /** Of one such part. A notch counts with its dummy. */
  readonly vertices: number;
  readonly statement: string;
  /** Empty if the fact holds. */
  readonly faults: readonly string[];
}

const SAMPLE: Cnf = { variables: 3, clauses: [[1, -2, 3], [-1, -2], [1, 2], [], [-1, 2], [1, -2]] };

export function sampleHall(distance: number): CompiledInstance {
  return reduceToHall(SAMPLE, distance);
}

/** It tries every assignment, so the hall must have few variables. */
export function factsOf(instance: CompiledInstance): HallFact[] {
  const hall = hallOf(instance.provenance)!;
  const survey = new Survey(instance.polygon);
  const fact = (part: HallPart, vertices: number, statement: string, faults: Iterable<string>): HallFact => ({
    part,
    vertices,
    statement,
    faults: [...faults],
  });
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

function* stepFaults({ columns }: Hall, instance: CompiledInstance): Generator<string> {
  const { polygon, provenance } = instance;
  const { variables, clauses } = provenance.formula;
  for (let bits = 0; bits < 2 ** variables; bits++) {
    const assignment: Assignment = Array.from({ length: variables }, (_, index) => ((bits >> index) & 1) === 1);
    const guards = guardsForAssignment(instance, assignment);
    const closest = closestPair(polygon, guards);
    if (closest && closest.distance < provenance.spacing!) {
      const [a, b] = closest.vertices.map((guard) => describeVertex(polygon, guard));
      yield `the guards at ${a} and ${b} are only ${closest.distance} apart`;
    }
    const violated = columns.filter((_, index) => !clauses[index].some((literal) => isTrue(literal, assignment)));
    for (const box of unseenBoxes(polygon, guards)) {
      if (!violated.some(({ notch }) => String(notch) === String(box)))
        yield `no guard sees the area ${describeBox(box, polygon)}`;
    }
  }
}

/** Measures a polygon. Each `unless…` yields the ways in which its claim fails. */
class Survey {
  private readonly regions: Box[][];

  constructor(private readonly polygon: Polygon) {
    this.regions = Array.from(polygon.xs, (_, vertex) => visibilityRegion(polygon, vertex));
  }

  cornersOf([x0, y0, x1, y1]: Box): number[] {
    const { xs, ys } = this.polygon;
    return [...xs.keys()].filter((vertex) => [x0, x1].includes(xs[vertex]) && [y0, y1].includes(ys[vertex]));
  }

  /** No guard set of dispersion 6 has one guard among `some` and another among `others`. */
  *unlessExclusive(some: readonly number[], others: readonly number[]): Generator<string> {
    for (const vertex of some) {
      const near = verticesWithin(this.polygon, vertex, LEAST_HALL_DISTANCE);
      for (const other of others) {
        if (other === vertex || near.has(other)) continue;
        const [a, b] = [vertex, other].map((each) => describeVertex(this.polygon, each));
        yield `${a} and ${b} are ${LEAST_HALL_DISTANCE} or more apart`;
      }
    }
  }

  /** These vertices, and no others, see some of the box. */
  *unlessSeenOnlyBy(box: Box, viewers: readonly number[]): Generator<string> {
    for (const [vertex, region] of this.regions.entries()) {
      const sees = region.some((seen) => clearance(seen, box) < 0);
      if (sees === viewers.includes(vertex)) continue;
      yield `${describeVertex(this.polygon, vertex)} ${sees ? 'sees' : 'does not see'} the area ${describeBox(box, this.polygon)}`;
    }
  }
}
