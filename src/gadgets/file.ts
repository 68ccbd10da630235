import type { Exact } from '../geometry/exact.js';
import { GADGET_KINDS, type Family, type GadgetKind, type SIDES } from './gadget.js';

/** A number, or in the rational family a sum of a number and a multiple of τ, such as `"3+2τ"` or `"1-tau"`. */
export type Coordinate = Exact;

/** A gadget as its JSON file has it. `schemas/gadget.schema.json` describes the fields. */
export interface GadgetFile {
  readonly version: 1 | 2 | 3;
  readonly name: string;
  readonly family: Family;
  readonly kind: GadgetKind;
  /** A whole number, by default 4. The rational family takes its distance from epsilon instead. */
  readonly distance?: number;
  readonly description?: string;
  readonly rooms: readonly (readonly Coordinate[])[];
  readonly corridors?: readonly (readonly Coordinate[])[];
  readonly ports?: readonly PortFile[];
  readonly table?: readonly (readonly string[])[];
  readonly corridorGuardSets?: number;
}

/** A gadget that need not say yet what it is for. */
export interface UndeclaredGadget extends Omit<GadgetFile, 'kind'> {
  readonly kind?: GadgetKind;
}

/** Whether a file says both what it is and what it can do. */
export function isDeclared({ kind, table, ports = [] }: UndeclaredGadget): boolean {
  return kind !== undefined && (table !== undefined || ports.length === 0);
}

export interface PortFile {
  readonly name: string;
  readonly side: (typeof SIDES)[number];
  readonly at: Coordinate;
  readonly room?: number;
}

/** Sets of ports are bit masks: bit `i` is port `i`. */
export type PortSet = number;

export const MAX_PORTS = 5;

/** The largest coverable sets that the reduction relies on. A variable's ports are f1, t, f2. */
export const REQUIRED_TABLES: Record<GadgetKind, readonly PortSet[]> = {
  variable: [0b010, 0b101],
  '3-clause': [0b011, 0b101, 0b110],
  '2-clause': [0b01, 0b10],
  bend: [0b01, 0b10],
  widening: [0b01, 0b10],
  link: [0b11],
  crossover: [0b0011, 0b0110, 0b1001, 0b1100],
  banning: [],
  packing: [],
  custom: [],
};

export const VARIABLE_PORTS = ['f1', 't', 'f2'];
export const TRUE_PORT = VARIABLE_PORTS.indexOf('t');

/** The kinds that the reduction places. */
export const PLACED_KINDS = GADGET_KINDS.filter((kind) => REQUIRED_TABLES[kind].length > 0);

/** Those that it cannot do without. */
export const NEEDED_KINDS: readonly GadgetKind[] = PLACED_KINDS.filter(
  (kind) => kind !== 'widening' && kind !== 'crossover',
);

export function portsIn(set: PortSet): number[] {
  return [...Array(MAX_PORTS).keys()].filter((port) => set & (1 << port));
}

export function portSetOf(ports: readonly number[]): PortSet {
  return ports.reduce((set, port) => set | (1 << port), 0);
}

/** How many ports a gadget of this kind has, unless it is `custom`. */
export function portCountOf(kind: GadgetKind): number {
  return portsIn(REQUIRED_TABLES[kind].reduce((all, set) => all | set, 0)).length;
}

export function isSubset(part: PortSet, whole: PortSet): boolean {
  return (part & whole) === part;
}

/** What a table claims, in the fewest sets: the largest that can be covered, and the smallest that cannot. */
export function claimsOf(table: readonly PortSet[], portCount: number): { allowed: PortSet[]; forbidden: PortSet[] } {
  const sets = [...Array(1 << portCount).keys()];
  const isAllowed = (set: PortSet): boolean => table.some((row) => isSubset(set, row));
  return {
    allowed: sets.filter((set) => table.includes(set) && !table.some((row) => row !== set && isSubset(set, row))),
    forbidden: sets.filter((set) => !isAllowed(set) && portsIn(set).every((port) => isAllowed(set ^ (1 << port)))),
  };
}
