// What a built-in construction has, besides being a reduction.
import type { Cnf } from '../formula/cnf.js';
import { identityMap } from '../formula/formula-map.js';
import { withoutRepeats } from '../formula/prepare.js';
import { MAX_COORDINATE } from '../geometry/exact.js';
import { LimitError } from '../support/errors.js';
import type { CompiledInstance, NormalForm, Provenance } from './instance.js';
import type { Builder, Claims } from './reduction.js';
import type { Size } from './size.js';

/** Something that a proof rests on, and that is checked from geometry. */
export interface Fact {
  readonly part: string;
  /** Of one such part. */
  readonly vertices: number;
  readonly statement: string;
  /** Empty if the fact holds. */
  readonly faults: readonly string[];
}

export interface Construction extends Omit<Builder, 'reduce'> {
  /** What a list to choose from calls it. */
  readonly title: string;
  /** The oldest version of the instance format that can hold it. */
  readonly version: number;
  /** Such a family has no `reduce` until it is given a library, and its instances keep their gadgets and wires. */
  readonly hasGadgets?: boolean;
  readonly reduce?: Builder['reduce'];
  /** If it takes any whole distance from some least one, which is the default: that one, and why no less will do. */
  readonly distances?: { readonly least: number; readonly why: string };
  /** The formula that its parts stand for, if that follows from the source so simply that files leave it out. */
  readonly formOf?: (source: Cnf) => NormalForm;
  /** The claims about a stored instance. `scale` is its polygon's. */
  readonly restore: (provenance: Provenance, scale: number) => Claims;
  /** If it records a `layout`: throws an `InputError` unless a stored one fits its formula. */
  readonly checkStored?: (provenance: Provenance) => void;
  readonly facts?: (distance?: number) => Fact[];
  /** Counts of its own, and a line of the report for them. */
  readonly sizeOf?: (instance: CompiledInstance) => Partial<Size>;
  readonly describeSize?: (size: Size) => [subject: string, counts: string];
}

export function fact(part: string, vertices: number, statement: string, faults: Iterable<string>): Fact {
  return { part, vertices, statement, faults: [...faults] };
}

/** A `formOf` that keeps the source's variables. It merges repeated literals, and drops clauses that are always true. */
export function formWithoutRepeats(source: Cnf): NormalForm {
  const { variables, clauses, clauseOrigins } = withoutRepeats(source);
  return { source, formula: { variables, clauses }, map: { ...identityMap(source), clauseOrigins } };
}

/** Refuses a layout whose lengths would not be exact. `boxes` is a flat list, and `distance` is the user's choice. */
export function checkExtent(family: string, boxes: Iterable<number>, distance?: number): void {
  const low = [0, 0];
  const high = [0, 0];
  let axis = 0;
  for (const value of boxes) {
    low[axis] = Math.min(low[axis], value);
    high[axis] = Math.max(high[axis], value);
    axis = 1 - axis;
  }
  if (high[0] - low[0] + (high[1] - low[1]) <= MAX_COORDINATE / 2) return;
  const fault = `the ${family} would be more than 2^49 across`;
  throw new LimitError(distance ? `at the distance ${distance}, ${fault}; choose a smaller one` : fault);
}
