import type { Box } from '../geometry/polygon.js';

/** The families that are made of gadgets. */
export const GADGET_FAMILIES = ['integer', 'rational', 'polyomino'] as const;
export const FAMILIES = [...GADGET_FAMILIES, 'hall', 'book', 'tower'] as const;
/** An instance of a user's own reduction is `'custom'`. */
export type Family = (typeof FAMILIES)[number] | 'custom';

/**
 * A `link` joins two components of a formula, and a `crossover` lets two wires cross. The last three kinds are never
 * placed: a `banning` subpolygon or a `packing` has no ports, and a `custom` gadget has any table.
 */
export const GADGET_KINDS = [
  'variable',
  '3-clause',
  '2-clause',
  'bend',
  'widening',
  'link',
  'crossover',
  'banning',
  'packing',
  'custom',
] as const;
export type GadgetKind = (typeof GADGET_KINDS)[number];

/** What files call the directions of `support/direction.ts`. */
export const SIDES = ['right', 'up', 'left', 'down'] as const;

/** Where a wire leaves a gadget. */
export interface Port {
  readonly name: string;
  /** The direction in which its wire leaves. */
  readonly side: number;
  /** The opening in the wall: a box with no thickness. */
  readonly mouth: Box;
}

/** Guards that cover a gadget and the wires at some of its ports. */
export interface GadgetState {
  /** Indices into the gadget's ports. */
  readonly covers: readonly number[];
  readonly guards: readonly (readonly [x: number, y: number])[];
}

/** A gadget in its own coordinates, in grid steps. Its boxes touch but do not overlap. */
export interface GadgetShape {
  readonly name: string;
  readonly kind: GadgetKind;
  /** The main room comes first. A polyomino gadget lists all its rectangles here. */
  readonly rooms: readonly Box[];
  readonly corridors: readonly Box[];
  /** A variable's ports are f1, t and f2, in this order. A crossover's are in their order round it. */
  readonly ports: readonly Port[];
  /** One state for each largest set of ports that the gadget can cover. */
  readonly states: readonly GadgetState[];
}
