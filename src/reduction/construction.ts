// What a built-in construction has, besides being a reduction.
import type { Cnf } from '../formula/cnf.js';
import type { CompiledInstance, NormalForm, Provenance } from './instance.js';
import type { Builder, Claims } from './reduction.js';
import type { Size } from './size.js';

export type PartKind = 'switch' | 'hook' | 'notch' | 'steps';

/** Something that a proof rests on, and that is checked from geometry. */
export interface Fact {
  readonly part: PartKind;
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
  readonly facts?: (distance?: number) => Fact[];
  /** Counts of its own, and a line of the report for them. */
  readonly sizeOf?: (instance: CompiledInstance) => Partial<Size>;
  readonly describeSize?: (size: Size) => [subject: string, counts: string];
}
