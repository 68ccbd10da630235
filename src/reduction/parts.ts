// One list of parts gives every construction its labels, its crops, the page's choices and the blame for a fault.
import { clearance } from '../geometry/box.js';
import type { Box } from '../geometry/polygon.js';
import type { Provenance } from './instance.js';

export type Role = 'variable' | 'clause';

/** A piece of the polygon that stands for a variable, a clause, both or neither. They count from 1. */
export interface Part {
  readonly kind: string;
  readonly variable?: number;
  readonly clause?: number;
  /** In grid steps. */
  readonly box: Box;
  /** Whether it stands for the negative literal of its variable. */
  readonly negated?: boolean;
  /** If it stands for several variables and clauses in a row: how many. */
  readonly span?: Record<Role, number>;
  /** What to highlight, if that is not the box. */
  readonly pieces?: readonly Box[];
}

/** The variables or the clauses of `provenance.formula` that a part stands for. */
export function standsFor(part: Pick<Part, Role | 'span'>, role: Role): number[] {
  const first = part[role];
  return first ? Array.from({ length: part.span?.[role] ?? 1 }, (_, index) => first + index) : [];
}

/** A variable or a clause of the user's formula, or of the one that the parts stand for. */
export interface Choice {
  readonly form: 'source' | 'formula';
  readonly kind: Role;
  /** From 1. */
  readonly number: number;
}

/** The variable or clause of the source that one of the formula comes from, or 0. */
export function originOf({ map }: Provenance, role: Role, number: number): number {
  return (role === 'variable' ? map.variableOrigins : map.clauseOrigins)[number - 1];
}

export function isChosen(provenance: Provenance, part: Part, { form, kind, number }: Choice): boolean {
  return standsFor(part, kind).some((own) => (form === 'source' ? originOf(provenance, kind, own) : own) === number);
}

/** The smallest part that reaches into the place, or else the nearest. */
export function partNearest(parts: readonly Part[], place: Box): Part | undefined {
  // Touching a point is as good as holding it.
  const away = ({ box }: Part): number => Math.max(place[0] === place[2] ? 0 : -1, clearance(box, place));
  const area = ({ box: [x0, y0, x1, y1] }: Part): number => (x1 - x0) * (y1 - y0);
  const isBetter = (one: Part, other: Part): boolean => (away(one) - away(other) || area(one) - area(other)) < 0;
  return parts.reduce<Part | undefined>((best, part) => (!best || isBetter(part, best) ? part : best), undefined);
}
