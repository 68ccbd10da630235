// What a search looks for, and what it comes back with.
import type { PortSet } from '../gadgets/file.js';
import type { GadgetKind } from '../gadgets/gadget.js';
import type { Outline } from '../gadgets/geometry.js';

/** One gadget to look for. */
export interface Wanted {
  readonly name: string;
  readonly kind: GadgetKind;
  /** Rooms and corridors, rather than a thin polyomino. */
  readonly office: boolean;
  readonly distance: number;
  /** In their order round the gadget. */
  readonly ports: readonly string[];
  readonly table: readonly PortSet[];
  /** The side of each port. Without them, ports may go anywhere. */
  readonly sides?: readonly number[];
  /** A shape to start from. */
  readonly given?: Outline;
}

/** A shape with the wanted table. A polyomino's rectangles may overlap, and its ports have no names yet. */
export interface Find {
  readonly outline: Outline;
  /** How many bends the placer would have to add to its wires. */
  readonly bends: number;
  readonly vertices: number;
  readonly cells: number;
}

export interface Outcome {
  readonly best?: Find;
  /** How many valid shapes, with their ports, were looked at. */
  readonly shapes: number;
}

/** The earlier one wins a tie. */
export function better(earlier: Find | undefined, later: Find | undefined): Find | undefined {
  if (!earlier || !later) return earlier ?? later;
  const loss = later.bends - earlier.bends || later.vertices - earlier.vertices || later.cells - earlier.cells;
  return loss < 0 ? later : earlier;
}
