// From a formula to the columns of a tower and the order of their spots. There are no coordinates here.
import type { Cnf } from '../../formula/cnf.js';

export interface Column {
  /** A clause's column has its number, from 1. A link has its variable instead. */
  readonly clause?: number;
  readonly variable?: number;
}

export interface PlannedSpot {
  /** From 0. */
  readonly column: number;
  /** What a guard there stands for. */
  readonly literal: number;
  /** Whether it shares a landing with the one before it, and has the other sign. */
  readonly excludesLast: boolean;
}

export interface Schedule {
  /** The clauses, and then the links. */
  readonly columns: readonly Column[];
  /** From the bottom up. */
  readonly spots: readonly PlannedSpot[];
}

/** The formula must have no repeated variable in a clause. */
export function scheduleOf({ clauses }: Cnf): Schedule {
  const columns = clauses.map((_, index): Column => ({ clause: index + 1 }));
  const uses = clauses.flatMap((clause, column) => clause.map((literal) => ({ column, literal })));
  uses.sort((a, b) => Math.abs(a.literal) - Math.abs(b.literal) || b.literal - a.literal);

  const spots: PlannedSpot[] = [];
  uses.forEach((use, index) => {
    const variable = Math.abs(use.literal);
    const isLinked = (step: number): boolean => Math.abs(uses[index + step]?.literal) === variable;
    const fromBelow = isLinked(-1) ? [{ column: columns.length - 1, literal: variable }] : [];
    const toAbove = isLinked(1) ? [{ column: columns.length, literal: -variable }] : [];
    if (isLinked(1)) columns.push({ variable });
    // Only neighbours exclude each other, so a sign that is alone on its landing stands in the middle.
    const landing = use.literal > 0 ? [...fromBelow, ...toAbove, use] : [...toAbove, ...fromBelow, use];
    landing.forEach(({ column, literal }, at) => {
      spots.push({ column, literal, excludesLast: landing[at - 1]?.literal === -literal });
    });
  });
  return { columns, spots };
}
