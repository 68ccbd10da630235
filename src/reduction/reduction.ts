// A reduction is one value: a function from a formula to a polygon, and what it claims about that polygon. The built-in
// constructions and users' own modules are such values, and nothing outside their folders tells them apart.
import type { Assignment, Cnf } from '../formula/cnf.js';
import type { Family } from '../gadgets/gadget.js';
import type { PolygonClass } from '../geometry/classes/promised.js';
import type { Exact } from '../geometry/exact.js';
import type { Point } from '../geometry/polygon.js';
import type { CompiledInstance, Instance, NormalForm, Provenance } from './instance.js';
import type { Part } from './parts.js';

/** What a reduction says of one polygon. Variables and clauses are those of `provenance.formula`. */
export interface Claims {
  /** An unsatisfiable formula's polygon has no guard set of even this dispersion. */
  readonly gap?: Exact;
  /** The way forward. If the values satisfy the formula, these guards solve the instance. */
  readonly guards?: (values: Assignment) => readonly Readonly<Point>[];
  /** The way back. If the guards solve the instance, these values satisfy the formula. */
  readonly assignment?: (guards: readonly Point[]) => Assignment;
  /** Few callers need them, and there may be millions. */
  readonly parts: () => readonly Part[];
}

export interface Built extends Claims, Omit<Instance, 'provenance'> {
  readonly distance: Exact;
  /** What the instance keeps beside its formula, so that the claims can be made again from a stored file. */
  readonly record?: Partial<Provenance>;
}

export interface BuildOptions {
  readonly distance?: Exact;
  readonly form: NormalForm;
  /** May be told the exact number of vertices before they are made, and may throw to refuse them. */
  readonly onSize?: (vertices: number) => void;
}

/** What the parts of a P3SAT form cost in vertices, at the least. */
export interface Prices {
  /** With its share of the clauses. */
  readonly variable: number;
  readonly crossing: number;
  /** What a crossing may save of the price of the variables beside it. */
  readonly saving: number;
}

/** A reduction as the compiler takes it. Its result is on a grid already, and needs no checking of its form. */
export interface Builder {
  readonly family: Family;
  /** Only a user's own has one. */
  readonly name?: string;
  /** With `'p3sat'`, `reduce` is given the formula's normal form. */
  readonly input: 'cnf' | 'p3sat';
  readonly promises: readonly PolygonClass[];
  /** Its polygons' distance, if that is known before the formula is. */
  readonly distance?: Exact;
  /** Either of these lets the compiler refuse a polygon that would be too large, before it is built. */
  readonly vertices?: (source: Cnf) => number;
  readonly prices?: Prices;
  /** If its polygons are slow to solve: the most literals in a formula of the self-test. */
  readonly mostTestLiterals?: number;
  readonly reduce: (formula: Cnf, options: BuildOptions) => Built;
}

/** Functions are kept beside an instance, so that it stays plain data, which threads, pages and files can take. */
export const KNOWN_CLAIMS = new WeakMap<Provenance, Claims & Pick<Builder, 'promises'>>();

export function build({ family, distance, promises, reduce }: Builder, options: BuildOptions): CompiledInstance {
  const { record, gap, guards, assignment, parts, ...instance } = reduce(options.form.formula, {
    distance,
    ...options,
  });
  const provenance = { family, ...options.form, shapes: [], gadgets: [], wires: [], ...record };
  KNOWN_CLAIMS.set(provenance, { promises, gap, guards, assignment, parts });
  return { ...instance, provenance };
}
