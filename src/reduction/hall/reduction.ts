// The hall: any CNF formula as a polygon of linear size. It is this project's construction, not the paper's, and it is
// neither an office nor thin. Corridors cannot cross, but lines of sight can, so the formula need not be planar.
//
// Theorem. Let D ≥ 6. If the formula is satisfiable, its hall has a guard set of dispersion D. If not, it has none of
// dispersion 6. The hall has 8 · (literals + clauses + variables in use) + 4 vertices, whatever D is.
//
// Each variable has a row, each clause a column, and each literal a hook where the two meet.
//
//                    notch dummy      notch dummy                 a hook
//     +----------------+ +-+ +----------+ +-+ +---+
//     |                :                :         |              +-------●  lookout
//     |                ● . . . . . . . ]●         |              +---+   |
//     +-● . . . . . . ]                           |       mouth      |   |
//       | switch                                  +-+            +---+   |
//     +-+                                      step |            +-------+
//
// The proof rests on four facts, which facts.ts checks from geometry.
//
//   switch  Its four vertices are within 4 of each other, so it holds at most one guard.
//   hook    Apart from its own vertices, a mouth is seen only from the two corners that are level with it on the hook
//           before it, or on the switch. Each vertex of the mouth is within 5 of each outer corner of its hook.
//   notch   Only its own vertices see a dummy, and they are within 5 of those of the notch beside it. Apart from its own
//           vertices, a notch is seen only from the right corners of its clause's hooks.
//   steps   The guards for an assignment are D apart, and they see all but the notches of violated clauses.
//
// Guards of dispersion 6 give a satisfying assignment. Take any clause. Its dummy holds a guard, so its notch holds
// none, so one of its hooks has a guard on an outer corner. That hook's mouth then holds none, and is seen from an outer
// corner of the hook before it. The same goes for that hook, and so on back to the switch, which has a guard on this
// literal's side. It has none on the other side, so `assignmentInHall` makes the literal true.
//
// A satisfying assignment gives guards of dispersion D: those of `guardsInHall`. Each hook, switch, dummy and step holds
// one guard, and any two of these parts are D apart in x or in y. A true literal's lookouts see its clauses' notches.
// For the rest of the floor, take the upper half of a row, between the levels of its two steps; the lower half is its
// mirror image, with the left step of the row below, or the hall's corner. The left step sees a point unless a hook or
// the switch is to its upper left, and the right step unless one is to its lower right. As the hooks climb to the right,
// a point that is hidden from both lies in a mouth, or in the strip of height 1 in which a hook overlaps the one before
// it. For a true literal, the earlier lookout sees both the strip and the mouth; for a false one, the mouth's guard
// does. The last left step sees the floor above the rows, and each step sees the recess in the wall beside it.
import { isTrue, type Assignment, type Cnf } from '../../formula/cnf.js';
import { occurrences, withoutRepeats } from '../../formula/prepare.js';
import type { GridPoint, Point } from '../../geometry/polygon.js';
import { counted } from '../../support/counted.js';
import { checkExtent, formWithoutRepeats, type Construction } from '../construction.js';
import type { CompiledInstance, Provenance } from '../instance.js';
import { build, type Claims } from '../reduction.js';
import { hallParts, hooksIn, layOutHall, lookoutOf, mouthOf, polygonOf, type Hall, type Hook } from './layout.js';

/** No unsatisfiable formula's hall has a guard set of this dispersion. It is also the least spacing. */
export const LEAST_HALL_DISTANCE = 6;

export function hallVertices(source: Cnf): number {
  const formula = withoutRepeats(source);
  const parts = occurrences(formula).reduce((sum, hooks) => sum + hooks + Math.sign(hooks), formula.clauses.length);
  return 8 * parts + 4;
}

export const HALL = {
  family: 'hall',
  title: 'hall',
  version: 2,
  input: 'cnf',
  promises: ['integer'],
  distances: { least: LEAST_HALL_DISTANCE, why: "an unsatisfiable formula's hall can reach 5" },
  vertices: hallVertices,
  formOf: formWithoutRepeats,
  reduce(_, { form: { source }, distance }) {
    const record = { ...formWithoutRepeats(source), spacing: Number(distance) };
    checkExtent('hall', hallOf(record).floor, record.spacing);
    return { polygon: polygonOf(hallOf(record)), distance: record.spacing, record, ...hallClaims(record) };
  },
  restore: hallClaims,
  sizeOf({ polygon, provenance }) {
    const { rows, columns } = hallOf(provenance);
    return { hall: { rows: rows.length, columns: columns.length, hooks: polygon.ringStarts.length - 2 } };
  },
  describeSize: ({ hall }) => [
    'hall',
    `${counted(hall!.rows, 'row')}, ${counted(hall!.columns, 'column')}, ${counted(hall!.hooks, 'hook')}`,
  ],
} satisfies Construction;

export function reduceToHall(source: Cnf, distance: number): CompiledInstance {
  return build(HALL, { form: formWithoutRepeats(source), distance });
}

type Stored = Pick<Provenance, 'formula' | 'spacing'>;

const halls = new WeakMap<Cnf, Hall>();

export function hallOf({ formula, spacing }: Stored): Hall {
  if (!halls.has(formula)) halls.set(formula, layOutHall(formula, spacing!));
  return halls.get(formula)!;
}

function hallClaims(stored: Stored): Claims {
  return {
    gap: LEAST_HALL_DISTANCE,
    guards: (values) => guardsInHall(hallOf(stored), values),
    assignment: (guards) => assignmentInHall(hallOf(stored), stored.formula.variables, guards),
    parts: () => hallParts(hallOf(stored)),
  };
}

/** They keep their distance whatever the assignment. Each violated clause leaves its notch unseen. */
export function guardsInHall({ rows, columns }: Hall, assignment: Assignment): GridPoint[] {
  const guardOf = (hook: Hook): GridPoint => {
    if (isTrue(hook.literal, assignment)) return lookoutOf(hook.body, hook.literal);
    const [left, bottom, , top] = mouthOf(hook);
    return [left, hook.literal > 0 ? bottom : top];
  };
  const inRows = rows.flatMap((row) => {
    const trueLiteral = isTrue(row.variable, assignment) ? row.variable : -row.variable;
    return [lookoutOf(row.switch, trueLiteral), ...hooksIn(row).map(guardOf), row.leftStep, row.rightStep];
  });
  const inDummies = columns.map(({ dummy }): GridPoint => [dummy[2], dummy[1]]);
  return [[0, 0], ...inRows, ...inDummies];
}

/** A variable is true if a guard stands on the top side of its switch. */
function assignmentInHall({ rows }: Hall, variables: number, guards: readonly Point[]): Assignment {
  const taken = new Set(guards.map(([x, y]) => `${x} ${y}`));
  const values = Array.from({ length: variables }, () => false);
  for (const row of rows) {
    const [left, , right, top] = row.switch;
    values[row.variable - 1] = taken.has(`${left} ${top}`) || taken.has(`${right} ${top}`);
  }
  return values;
}
