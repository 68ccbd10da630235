import type { Exact } from '../geometry/exact.js';
import type { Family, GadgetKind, GadgetShape } from './gadget.js';

/** A family's lengths, in grid steps of 1/scale. */
export interface Measures {
  readonly family: Family;
  /** The dispersion ℓ. */
  readonly distance: Exact;
  readonly scale: number;
  /** The width of a port, and the least distance between two gadgets. */
  readonly unit: number;
  /** The least length of a wire: ℓ, rounded up to whole units, so that guards of different gadgets never conflict. */
  readonly wire: number;
}

/** All that the placer knows of a family. */
export interface GadgetLibrary extends Measures {
  readonly shapes: readonly GadgetShape[];
}

export function hasKind({ shapes }: Pick<GadgetLibrary, 'shapes'>, kind: GadgetKind): boolean {
  return shapes.some((shape) => shape.kind === kind);
}
