// What a user writes: the default export of a module that needs no import from this package.
import type { Cnf } from '../../formula/cnf.js';
import type { Rotation } from '../../formula/rotation.js';
import type { PolygonClass } from '../../geometry/classes/promised.js';
import type { Exact } from '../../geometry/exact.js';
import type { Point } from '../../geometry/polygon.js';

/** A point `[x, y]`, or a rectangle `[x0, y0, x1, y1]`. */
type Coordinates = readonly Exact[];

/** A reduction of your own. `check` and `selfTest` test all that it claims. */
export interface Reduction {
  readonly name: string;
  /** With `'p3sat'`, `reduce` gets the formula's normal form and its `rotation`. The default is `'cnf'`. */
  readonly input?: 'cnf' | 'p3sat';
  /** Classes that every polygon is in, as `dagp info` names them. */
  readonly promises?: readonly (PolygonClass | 'office' | 'officeLike' | 'unitSpaced')[];
  /** It is synchronous, and must not change the formula. `distance` is the user's, if one was given. */
  reduce(formula: Cnf & { readonly rotation?: Rotation }, options: { readonly distance?: Exact }): Reduced;
}

/** A polygon, as `outer` and `holes`, as `rooms` and `corridors`, or as `boxes`, and what is claimed about it. */
export interface Reduced {
  readonly outer?: readonly Coordinates[];
  readonly holes?: readonly (readonly Coordinates[])[];
  /** Rectangles, which may overlap. Their union is the polygon. */
  readonly rooms?: readonly Coordinates[];
  readonly corridors?: readonly Coordinates[];
  readonly boxes?: readonly Coordinates[];
  /** If the formula is satisfiable, some guard set reaches this. Otherwise none does. */
  readonly distance: Exact;
  /** If the formula is unsatisfiable, no guard set reaches even this. */
  readonly gap?: Exact;
  /** Whether guards may stand anywhere, and not only on vertices. */
  readonly pointGuards?: boolean;
  /** The way forward. Variable `v` is `values[v - 1]`. */
  guards?(values: boolean[]): readonly Coordinates[];
  /** The way back, from any guards that solve the polygon. */
  assignment?(guards: Point[]): readonly boolean[];
  /** For labels, crops and blame. Variables and clauses count from 1. */
  readonly parts?: readonly {
    readonly kind: string;
    readonly variable?: number;
    readonly clause?: number;
    readonly box: Coordinates;
  }[];
}
