// The tower: any CNF formula as an office without holes whose corridors are independent, for guards that may stand
// anywhere. It is this project's construction, not the paper's, which solves such offices for vertex guards in
// polynomial time.
//
// Theorem. A tower with m columns has point guards of dispersion D = 12m + 28 exactly if its formula is satisfiable. It
// has 56 · literals + 8 · clauses − 40 · variables in use + 28 vertices.
//
// It is one tall room. Each column is a corridor in its ceiling, and closets in both walls keep guards off all the floor
// that sees into it, but for a few spots. So each column takes one of its own spots. Spots on one landing exclude each
// other if their signs differ.
//
//              C₁  C₂  link
//            +-||--||--||-+       Each clause is a column, with a spot for each literal, each on a landing of its own.
//            |     ¬x     |       A variable's landings follow each other, the positive ones first. Between each two is
//            |          x |       a link: one more column, with ¬x on the lower landing and x on the upper.
//            |            |
//            |  x         |
//            |         ¬x |
//            +------------+
//
// The proof rests on four facts, which facts.ts checks from geometry.
//
//   closet   Its corners are seen only from inside it. So it holds a guard within 3 of its post, and all other guards
//            are at least D − 3 from the post.
//   band     Between two successive spots, each point that is over 3 from both is closer than D − 3 to one of the
//            band's two posts. A column is over 3 from the spots of other columns, and from where the bands end.
//   attic    A column is seen only from straight below, inside or above it. Above the last band, all of that is within
//            D − 4 of the warden's post.
//   landing  Two spots that exclude each other are within D − 8. All other pairs are at least D apart.
//
// Guards of dispersion D give a satisfying assignment. By the first three facts, each column has a guard within 3 of one
// of its own spots: it takes that spot. By the fourth, no landing has both signs taken. If x is taken on a landing, the
// link above cannot take ¬x there, so it takes x on the next landing, and so on upwards, where the negative literals
// are. So no clause takes ¬x if one takes x, and `assignmentInTower` makes all that the clauses take true.
//
// A satisfying assignment gives guards of dispersion D: those of `guardsInTower`. They stand on each post, on each
// attic's far corner, on the room's lower right corner, and on one true spot of each column. So each room has a guard,
// and each corridor has one in line with it. A band's posts are exactly D from its two ends, and further from other
// spots and from each other. An attic's corner is exactly D from the warden's post, and over D/2 from the room.
import { isTrue, type Assignment, type Cnf } from '../../formula/cnf.js';
import { occurrences, withoutRepeats } from '../../formula/prepare.js';
import { parseExact } from '../../geometry/exact.js';
import type { FloorPlan, GridPoint, Point, Polygon } from '../../geometry/polygon.js';
import { unionOfPlan } from '../../geometry/union.js';
import { counted } from '../../support/counted.js';
import { checkExtent, formWithoutRepeats, type Construction } from '../construction.js';
import type { Provenance } from '../instance.js';
import type { Claims } from '../reduction.js';
import { annexesOf, floorPlanOf, layOutTower, SLACK, towerParts, type Spot, type Tower } from './layout.js';
import { scheduleOf } from './schedule.js';

export const TOWER = {
  family: 'tower',
  title: 'tower, for point guards',
  version: 4,
  input: 'cnf',
  promises: ['integer', 'independent', 'hole-free'],
  mostTestLiterals: 16,
  vertices: towerVertices,
  formOf: formWithoutRepeats,
  reduce(source) {
    const record = formWithoutRepeats(source);
    const tower = towerOf(record);
    return { ...officeOf(tower), distance: tower.distance, pointGuards: true, record, ...towerClaims(record) };
  },
  restore: towerClaims,
  sizeOf({ provenance }) {
    const { columns, spots } = towerOf(provenance);
    return { parts: { columns: columns.length, spots: spots.length } };
  },
  describeSize: ({ parts }) => ['tower', `${counted(parts!.columns, 'column')}, ${counted(parts!.spots, 'spot')}`],
} satisfies Construction;

function towerVertices(source: Cnf): number {
  const formula = withoutRepeats(source);
  const rest = 8 * formula.clauses.length + 28;
  return occurrences(formula).reduce((sum, literals) => sum + 56 * literals - 40 * Math.sign(literals), rest);
}

export function officeOf(tower: Tower): { polygon: Polygon; floorPlan: FloorPlan } {
  const floorPlan = floorPlanOf(tower);
  checkExtent('tower', floorPlan.rooms);
  return { polygon: unionOfPlan(floorPlan), floorPlan };
}

type Stored = Pick<Provenance, 'formula'>;

const towers = new WeakMap<Cnf, Tower>();

export function towerOf({ formula }: Stored): Tower {
  if (!towers.has(formula)) towers.set(formula, layOutTower(scheduleOf(formula)));
  return towers.get(formula)!;
}

function towerClaims(stored: Stored): Claims {
  return {
    guards: (values) => guardsInTower(towerOf(stored), values),
    assignment: (guards) => assignmentInTower(towerOf(stored), stored.formula.variables, guards),
    parts: () => towerParts(towerOf(stored)),
  };
}

/** They keep their distance whatever the assignment. Each violated clause leaves its column unseen. */
export function guardsInTower(tower: Tower, assignment: Assignment): GridPoint[] {
  const trueSpots = tower.spots.filter(({ literal }) => isTrue(literal, assignment));
  const byColumn = new Map(trueSpots.map(({ column, at }) => [column, at]));
  return [tower.bands[0].from, ...annexesOf(tower).map(({ post }) => post), ...byColumn.values()];
}

/** A variable is true if a clause takes a positive spot of it. */
function assignmentInTower(tower: Tower, variables: number, guards: readonly Point[]): Assignment {
  const values = Array.from({ length: variables }, () => false);
  for (const { literal, column } of takenSpots(tower, guards)) {
    if (literal > 0 && tower.columns[column].clause) values[literal - 1] = true;
  }
  return values;
}

export function takenSpots({ spots, distance }: Tower, guards: readonly Point[]): Spot[] {
  const step = distance / 2;
  const byLevel = new Map(spots.map((spot) => [spot.at[1] / step, spot]));
  return guards.flatMap((guard) => {
    const [x, y] = guard.map((value) => parseExact(value));
    const spot = byLevel.get(Number(y.div(step).round()));
    return spot && x.sub(spot.at[0]).abs().add(y.sub(spot.at[1]).abs()).lte(SLACK) ? [spot] : [];
  });
}
