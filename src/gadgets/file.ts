import type { Exact } from '../geometry/exact.js';
import type { Family, GadgetKind, SIDES } from './gadget.js';

/** A number, or in the rational family a sum of a number and a multiple of τ, such as `"3+2τ"` or `"1-tau"`. */
export type Coordinate = Exact;

/** A gadget as its JSON file has it. `schemas/gadget.schema.json` describes the fields. */
export interface GadgetFile {
  readonly version: 1;
  readonly name: string;
  readonly family: Family;
  readonly kind: GadgetKind;
  readonly description?: string;
  readonly rooms: readonly (readonly Coordinate[])[];
  readonly corridors?: readonly (readonly Coordinate[])[];
  readonly ports?: readonly PortFile[];
  readonly table?: readonly (readonly string[])[];
  readonly corridorGuardSets?: number;
}

export interface PortFile {
  readonly name: string;
  readonly side: (typeof SIDES)[number];
  readonly at: Coordinate;
  readonly room?: number;
}

/** Sets of ports are bit masks: bit `i` is port `i`. */
export type PortSet = number;

/** The largest coverable sets that the reduction relies on. A variable's ports are f1, t, f2. */
export const REQUIRED_TABLES: Record<GadgetKind, readonly PortSet[]> = {
  variable: [0b010, 0b101],
  '3-clause': [0b011, 0b101, 0b110],
  '2-clause': [0b01, 0b10],
  bend: [0b01, 0b10],
  widening: [0b01, 0b10],
  link: [0b11],
  banning: [],
  packing: [],
};

export const VARIABLE_PORTS = ['f1', 't', 'f2'];
export const TRUE_PORT = VARIABLE_PORTS.indexOf('t');

export function portsIn(set: PortSet): number[] {
  return [0, 1, 2].filter((port) => set & (1 << port));
}
