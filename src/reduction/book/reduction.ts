// The book: a P3SAT formula as an office without holes. It is this project's construction, not the paper's. The paper
// solves such offices in polynomial time if their corridors are independent; those of a book are not.
//
// Theorem. Let D ≥ 12. If the formula is satisfiable, its book has a guard set of dispersion D. If not, it has none of
// dispersion 12. The number of vertices is linear in the formula's size, whatever D is.
//
// A cycle of corridors would enclose a hole, but a cycle of lines of sight encloses nothing. So each literal of each
// clause is a line of sight across one tall room, the spine. Variables nest on the left page, and clauses on the right.
// order.ts finds an order of the lines that lets them.
//
//            variables    spine    clauses
//          o- - - - - - - |   | - - - - - -o▫
//          |    o- - - - -|   | - - o▫     |          - -  a line
//          |    |         |   |     |      |          |    a shaft
//          |    o- - - - -|   | - - o▫     |          o    a station
//          |    |         |   |            |          ▫    a peephole
//          :    o- - - - -|   | - - - - - -o▫
//
// The proof rests on three facts, which facts.ts checks from geometry.
//
//   peephole  It is seen only from the stations of its line.
//   shaft     Its ends are seen only from its two stations.
//   station   Its vertices that see a peephole or a shaft's end are within 11 of each other, so they hold at most one
//             guard. None sees two of these things, except that in a variable's middle station one sees both the line
//             and the shaft towards the other negative line.
//
// Guards of dispersion 12 give a satisfying assignment. `assignmentInBook` calls a variable true if it sees the peephole
// of its positive line. That station then sees no shaft, so the middle station sees the shaft between them and nothing
// else, and the third station sees the other shaft. So a true variable sees neither negative line. A turn passes this
// on: its 2-clause needs one line to be seen from the left, so the arc sees that one, and with its other station must
// see its shaft. Now take any clause. A 2-clause has two peepholes and a shaft for two stations, and a 3-clause three
// and two for four. So one of its peepholes is seen from the left page, and that line's literal is true.
//
// A satisfying assignment gives guards of dispersion D: those of `guardsInBook`. Each variable and arc sees its shafts
// and the lines of its true literals. Each clause leaves the line of one true literal to the left page, and sees the
// rest. The spine and each lobby, closet and inner room get a guard that is D from all stations. Then each room and
// each wide corridor has a guard on its boundary, and each peephole has one in line with it. Lines are D + 7 apart, and
// stations on one line at least D, so the guards keep their distance. states.ts checks this from geometry too.
import { isTrue, type Assignment } from '../../formula/cnf.js';
import { CROSSOVER_VARIABLES } from '../../formula/crossovers.js';
import { brokenCountingRule } from '../../formula/p3sat.js';
import type { FloorPlan, GridPoint, Point, Polygon } from '../../geometry/polygon.js';
import { unionOfPlan } from '../../geometry/union.js';
import { counted } from '../../support/counted.js';
import { InputError, within } from '../../support/errors.js';
import { checkExtent, type Construction } from '../construction.js';
import type { Provenance } from '../instance.js';
import type { Claims } from '../reduction.js';
import {
  bookParts,
  bookVertices,
  bracketsOf,
  floorPlanOf,
  layOutBook,
  lookoutsOf,
  Shape,
  type Book,
} from './layout.js';
import { orderLines } from './order.js';
import { pagesOf, type Bracket } from './pages.js';

/** No unsatisfiable formula's book has a guard set of this dispersion. It is also the least spacing. */
export const LEAST_BOOK_DISTANCE = 12;
/** Its own 24 vertices, and 12 for each of its lines if they all end in 2-clauses. */
const LEAST_VERTICES_PER_VARIABLE = 60;

export const BOOK = {
  family: 'book',
  title: 'book',
  version: 4,
  input: 'p3sat',
  promises: ['integer', 'office-like', 'hole-free'],
  distances: { least: LEAST_BOOK_DISTANCE, why: 'two vertices of one station can be 11 apart' },
  prices: {
    variable: LEAST_VERTICES_PER_VARIABLE,
    crossing: LEAST_VERTICES_PER_VARIABLE * CROSSOVER_VARIABLES,
    saving: 0,
  },
  reduce(formula, { distance, onSize }) {
    const record = { layout: orderLines(formula), spacing: Number(distance) };
    const book = bookOf({ formula, ...record });
    onSize?.(bookVertices(book));
    return { ...officeOf(book), distance: record.spacing, record, ...bookClaims({ formula, ...record }) };
  },
  restore: bookClaims,
  checkStored,
  sizeOf({ provenance }) {
    const book = bookOf(provenance);
    const turns = book.left.filter(({ kind }) => kind === 'arc').length;
    const lobbies = bracketsOf(book).reduce((sum, { hasLobby }) => sum + hasLobby.filter(Boolean).length, 0);
    return { parts: { lines: book.lines.length, turns, lobbies } };
  },
  describeSize: ({ parts }) => [
    'book',
    `${counted(parts!.lines, 'line')}, ${counted(parts!.turns, 'turn')}, ${counted(parts!.lobbies, 'lobby', 'lobbies')}`,
  ],
} satisfies Construction;

export function officeOf(book: Book): { polygon: Polygon; floorPlan: FloorPlan } {
  const floorPlan = floorPlanOf(book);
  checkExtent('book', floorPlan.rooms, book.distance);
  return { polygon: unionOfPlan(floorPlan), floorPlan };
}

type Stored = Pick<Provenance, 'formula' | 'layout' | 'spacing'>;

const books = new WeakMap<readonly number[], Book>();

export function bookOf({ formula, layout, spacing }: Stored): Book {
  if (!books.has(layout!)) books.set(layout!, layOutBook(pagesOf(formula, layout!), spacing!));
  return books.get(layout!)!;
}

/** Lines that do not interleave show that the formula is planar. */
function checkStored(stored: Stored): void {
  const { formula, layout } = stored;
  const reason = brokenCountingRule(formula);
  if (reason) throw new InputError(`provenance.formula: it is not P3SAT: ${reason}`);
  const count = 3 * formula.variables;
  const sorted = Float64Array.from(layout!).sort();
  if (sorted.length !== count || sorted.some((line, index) => line !== index)) {
    throw new InputError(`provenance.layout: expected each of the ${count} lines once, counted from 0`);
  }
  within('provenance.layout', () => bookOf(stored));
}

function bookClaims(stored: Stored): Claims {
  return {
    gap: LEAST_BOOK_DISTANCE,
    guards: (values) => guardsInBook(bookOf(stored), values),
    assignment: (guards) => assignmentInBook(bookOf(stored), stored.formula.variables, guards),
    parts: () => bookParts(bookOf(stored)),
  };
}

/** They keep their distance whatever the assignment. Each violated clause leaves its lowest peephole unseen. */
export function guardsInBook(book: Book, assignment: Assignment): GridPoint[] {
  const guardsOf = (bracket: Bracket): GridPoint[] =>
    new Shape(book, bracket).guardsIn(stateOf(book, bracket, assignment));
  return [[0, 0], ...bracketsOf(book).flatMap(guardsOf)];
}

export function stateOf(book: Book, { kind, lines }: Bracket, assignment: Assignment): number {
  const firstTrue = lines.findIndex((line) => isTrue(book.lines[line].literal, assignment));
  return kind === 'clause' ? Math.max(firstTrue, 0) : Math.min(firstTrue, 1);
}

function assignmentInBook(book: Book, variables: number, guards: readonly Point[]): Assignment {
  const taken = new Set(guards.map(([x, y]) => `${x} ${y}`));
  const values = Array.from({ length: variables }, () => false);
  for (const bracket of book.left) {
    if (bracket.kind !== 'variable') continue;
    values[bracket.variable - 1] = lookoutsOf(book, bracket).some(([x, y]) => taken.has(`${x} ${y}`));
  }
  return values;
}
