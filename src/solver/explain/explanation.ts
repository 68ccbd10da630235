// What `explain` answers. It is plain data with exact coordinates, and the command's JSON is the same.
import { fromGrid, type Exact } from '../../geometry/exact.js';
import { pointAt, type Point, type Polygon } from '../../geometry/polygon.js';
import type { Distances } from './check-reason.js';
import type { Reason } from './reason.js';
import { wordsFor } from './wording.js';

export interface Explanation {
  readonly status: 'sat' | 'unsat' | 'unknown';
  /** The dispersion that is reached or ruled out. */
  readonly distance?: Exact;
  /** If no distance was given: the best dispersion. `distance` is then the next that two vertices could have. */
  readonly optimum?: Exact;
  /** Everything here holds only under these, if there are any. */
  readonly conditions?: { readonly require: Point[]; readonly forbid: Point[] };

  /** For a "no": pieces of floor that cannot all be seen, each with all the vertices that see it. */
  readonly witnesses?: { readonly name?: string; readonly box: [...Point, ...Point]; readonly viewers: Point[] }[];
  /** Pairs that are too close. They are enough for the contradiction. */
  readonly conflicts?: { readonly between: [Point, Point]; readonly distance: Exact }[];
  /** The same conflicts, as groups in each of which any two vertices are too close. */
  readonly groups?: Point[][];
  /** Whether it is known that no witness can be left out. */
  readonly minimal?: boolean;
  /** The proof in numbered lines, unless it is too long to read. */
  readonly steps?: string[];
  /** The vertices that the steps name. */
  readonly letters?: Record<string, Point>;
  /** Of a compiled instance: the parts in which the witnesses lie. A picture prints the `label`. */
  readonly parts?: {
    readonly kind: string;
    readonly name: string;
    readonly label?: string;
    readonly box: [...Point, ...Point];
  }[];
  /** Clauses of the user's formula that are unsatisfiable together. They count from 1. */
  readonly clauses?: { readonly number: number; readonly literals: number[]; readonly text: string }[];

  /** For a "yes": the vertices that are in every guard set of that dispersion. */
  readonly forced?: Point[];
  /** Those that are in none. */
  readonly banned?: Point[];

  /** What a stop or a limit has left undone, if one came first. */
  readonly unfinished?: string;
}

/** The reason has been checked, and `distances` are those that the check measured. */
export function describeReason(
  polygon: Polygon,
  reason: Reason,
  distances: Distances,
  forbidden: readonly number[],
): Partial<Explanation> {
  const exact = (steps: number): Exact => fromGrid(steps, polygon.scale);
  const point = (vertex: number): Point => pointAt(polygon, vertex);
  const words = wordsFor(reason, forbidden);
  const order = words ? [...words.witnesses.keys()] : [...reason.witnesses.keys()];
  return {
    minimal: reason.minimal,
    witnesses: order.map((number) => ({
      ...(words && { name: words.witnesses.get(number) }),
      box: reason.witnesses[number].box.map(exact) as [...Point, ...Point],
      viewers: reason.witnesses[number].viewers.map(point),
    })),
    conflicts: [...distances].flatMap(([a, close]) =>
      [...close].flatMap(([b, steps]) => (a < b ? { between: [point(a), point(b)], distance: exact(steps) } : [])),
    ) as Explanation['conflicts'],
    groups: reason.groups.map((group) => group.map(point)),
    ...(words && {
      letters: Object.fromEntries([...words.vertices].map(([vertex, letter]) => [letter, point(vertex)])),
      steps: words.lines,
    }),
  };
}
