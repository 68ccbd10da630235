import type { Cnf } from '../formula/cnf.js';
import type { FormulaMap } from '../formula/formula-map.js';
import type { Family, GadgetShape } from '../gadgets/gadget.js';
import type { Pose } from '../gadgets/pose.js';
import type { Exact } from '../geometry/exact.js';
import type { FloorPlan, Polygon } from '../geometry/polygon.js';
import type { Part } from './parts.js';

/** What a polygon file holds. Only `polygon` is certain to be there. All grid lengths use `polygon.scale`. */
export interface Instance {
  readonly polygon: Polygon;
  /** The dispersion that the instance asks for. */
  readonly distance?: Exact;
  /** Whether it is meant for guards that may stand anywhere, and not only on vertices. */
  readonly pointGuards?: boolean;
  readonly floorPlan?: FloorPlan;
  readonly provenance?: Provenance;
}

/** A polygon made from a formula. It has a guard set of dispersion `distance` exactly if the formula is satisfiable. */
export interface CompiledInstance extends Instance {
  readonly distance: Exact;
  readonly provenance: Provenance;
}

/** How a polygon came from a formula. Carrying a solution either way needs nothing else, unless a user's code does it. */
export interface Provenance {
  readonly family: Family;
  /** The user's formula. */
  readonly source: Cnf;
  /** What the polygon's parts stand for: its P3SAT form, or else its clauses without repeats. */
  readonly formula: Cnf;
  readonly map: FormulaMap;
  /** The distance that it was laid out for, in a construction that takes any. */
  readonly spacing?: number;
  /** Whole numbers that record a construction's own choices, which a later release might make otherwise. */
  readonly layout?: readonly number[];
  /** Only a user's own reduction has these: its `name`, its `input`, the distance that it was asked for, and its parts. */
  readonly name?: string;
  readonly input?: 'cnf' | 'p3sat';
  readonly asked?: Exact;
  readonly parts?: readonly Part[];
  /** These three are empty unless the family is made of gadgets. */
  readonly shapes: readonly GadgetShape[];
  readonly gadgets: readonly PlacedGadget[];
  readonly wires: readonly Wire[];
}

/** A formula, and what a polygon's parts stand for in its place. */
export type NormalForm = Pick<Provenance, 'source' | 'formula' | 'map'>;

export interface PlacedGadget extends Pose {
  /** An index into `shapes`. */
  readonly shape: number;
  /** The P3SAT variable (from 1) that it stands for, or 0. A crossover has the first of its nine. */
  readonly variable: number;
  /**
   * The P3SAT clause (from 1) that it stands for, or 0. A bend may stand for a 2-clause. A crossover has the first of
   * its ten.
   */
  readonly clause: number;
}

/**
 * A straight corridor between two ports, directed from the variable's side to the clause's.
 * The gadget `from` covers it if the literal is true, and the gadget `to` otherwise.
 */
export interface Wire {
  /** An index into `gadgets`, and one into that gadget's ports. */
  readonly from: number;
  readonly fromPort: number;
  readonly to: number;
  readonly toPort: number;
  /** The P3SAT literal that it carries, and the clause (from 1) it leads to. Both are 0 if it only joins components. */
  readonly literal: number;
  readonly clause: number;
}

/** Whether a polygon file came from `compile`. */
export function isCompiled(instance: Instance): instance is CompiledInstance {
  return instance.distance !== undefined && instance.provenance !== undefined;
}

/** What reports call the way in which a polygon was made. */
export function originName({ family, name }: Pick<Provenance, 'family' | 'name'>): string {
  return name === undefined ? `${family} family` : `reduction ${name}`;
}
