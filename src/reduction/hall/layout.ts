// Where the parts of a hall stand. reduction.ts says what they are for.
//
//        (0, top)                notch  dummy
//           +---------------------+ +--+ +-----------+
//           |                     :                  |
//         +-+ leftStep            :                  |     Both side walls step out by 1 in one row and
//         |                    ]  :  positive[1]     |     back in in the next, so the hall never widens.
//         |          ]  positive[0]                  |
//         +-+                                        |
//           | switch                       rightStep +-+
//         +-+                                          |
//         |                ]  negative[0]              |
//         +--------------------------------------------+
//
// Stored halls hold only their formula and their spacing, so these coordinates are part of the instance format.
import type { Cnf } from '../../formula/cnf.js';
import { hull } from '../../geometry/box.js';
import type { Box, GridPoint, Polygon } from '../../geometry/polygon.js';
import type { Part } from '../parts.js';

/** The hole for one literal of one clause. */
export interface Hook {
  readonly literal: number;
  /** Its column, from 1. */
  readonly clause: number;
  /** 2 wide and 3 high, with the mouth cut out of its left side. */
  readonly body: Box;
}

export interface Row {
  readonly variable: number;
  /** A bump on the left wall, 1 wide and 2 high. */
  readonly switch: Box;
  /** From left to right. They climb away from the top of the switch. */
  readonly positive: readonly Hook[];
  /** From left to right. They descend from the bottom of the switch. */
  readonly negative: readonly Hook[];
  /** The reflex corner of the left wall's step, above all of the row's hooks. */
  readonly leftStep: GridPoint;
  /** The reflex corner of the right wall's step, level with the middle of the switch. */
  readonly rightStep: GridPoint;
}

/** Two unit squares above the top wall. The notch's left side is in line with the right sides of the clause's hooks. */
export interface Column {
  readonly notch: Box;
  readonly dummy: Box;
}

export interface Hall {
  /** From the bottom up, one for each variable in use. */
  readonly rows: readonly Row[];
  /** From left to right, one for each clause. */
  readonly columns: readonly Column[];
  /** The open floor, without what the steps and notches add to it. */
  readonly floor: Box;
}

const HOOK_WIDTH = 2;
const HOOK_HEIGHT = 3;
/** Each hook stands this much further from the switch than the one before it, whose far side its mouth then faces. */
const RISE = 2;
/** Clockwise, from the lower left corner of the body. */
const HOOK_XS = [0, 0, 1, 1, 0, 0, 2, 2];
const HOOK_YS = [0, 1, 1, 2, 2, 3, 3, 0];

/** The formula must have no repeated variable in a clause. Guards of different parts will be `spacing` apart. */
export function layOutHall({ clauses }: Cnf, spacing: number): Hall {
  const leftOf = (clause: number): number => (spacing + HOOK_WIDTH) * clause - 1;
  const right = leftOf(clauses.length + 1) + 3;
  const clausesOf = clausesByLiteral(clauses);
  const variables = Int32Array.from(new Set(Array.from(clausesOf.keys(), Math.abs))).sort();

  const hooksOf = (literal: number, firstBottom: number): Hook[] =>
    (clausesOf.get(literal) ?? []).map((clause, index) => {
      const x = leftOf(clause);
      const y = firstBottom + Math.sign(literal) * RISE * index;
      return { literal, clause, body: [x, y, x + HOOK_WIDTH, y + HOOK_HEIGHT] };
    });
  const reachOf = (literal: number): number => 1 + RISE * (clausesOf.get(literal)?.length ?? 0) + spacing;

  const rows: Row[] = [];
  let level = 0;
  for (const variable of variables) {
    const middle = level + reachOf(-variable);
    const wall = rows.length % 2 === 0 ? 0 : -1;
    level = middle + reachOf(variable);
    rows.push({
      variable,
      switch: [wall, middle - 1, wall + 1, middle + 1],
      positive: hooksOf(variable, middle),
      negative: hooksOf(-variable, middle - HOOK_HEIGHT),
      leftStep: [0, level],
      rightStep: [right, middle],
    });
  }

  const top = level + spacing;
  const columns = clauses.map((_, index): Column => {
    const x = leftOf(index + 1) + HOOK_WIDTH;
    return { notch: [x, top, x + 1, top + 1], dummy: [x + 2, top, x + 3, top + 1] };
  });
  return { rows, columns, floor: [0, 0, right, top] };
}

function clausesByLiteral(clauses: Cnf['clauses']): Map<number, number[]> {
  const clausesOf = new Map<number, number[]>();
  clauses.forEach((clause, index) => {
    for (const literal of clause) {
      if (!clausesOf.has(literal)) clausesOf.set(literal, []);
      clausesOf.get(literal)!.push(index + 1);
    }
  });
  return clausesOf;
}

export function mouthOf({ body: [x, y] }: Hook): Box {
  return [x, y + 1, x + 1, y + 2];
}

export function hooksIn({ negative, positive }: Row): Hook[] {
  return [...negative, ...positive];
}

/** The right corner of a switch or a hook from which this literal's next mouth is seen. */
export function lookoutOf([, bottom, right, top]: Box, literal: number): GridPoint {
  return [right, literal > 0 ? top : bottom];
}

/** A row's parts come from left to right, and a column's from top to bottom. A notch counts with its dummy. */
export function hallParts({ rows, columns }: Hall): Part[] {
  const notches = columns.map(({ notch, dummy }, index) => ({
    kind: 'notch',
    clause: index + 1,
    box: hull([notch, dummy]),
  }));
  const inRows = rows.toReversed().flatMap((row): Part[] => {
    const { variable } = row;
    const hooks = hooksIn(row).sort((a, b) => a.clause - b.clause);
    return [
      { kind: 'switch', variable, box: row.switch },
      ...hooks.map(({ literal, clause, body }) => ({
        kind: 'hook',
        variable,
        negated: literal < 0,
        clause,
        box: body,
      })),
    ];
  });
  return [...notches, ...inRows];
}

export function polygonOf(hall: Hall): Polygon {
  const outer = outerRingOf(hall);
  const hooks = hall.rows.flatMap(hooksIn);
  const startOf = (hook: number): number => outer.length + HOOK_XS.length * hook;
  const xs = new Float64Array(startOf(hooks.length));
  const ys = new Float64Array(xs.length);
  outer.forEach(([x, y], vertex) => {
    xs[vertex] = x;
    ys[vertex] = y;
  });
  hooks.forEach(({ body }, hook) => {
    for (let corner = 0; corner < HOOK_XS.length; corner++) {
      xs[startOf(hook) + corner] = body[0] + HOOK_XS[corner];
      ys[startOf(hook) + corner] = body[1] + HOOK_YS[corner];
    }
  });
  const ringStarts = new Int32Array(hooks.length + 2).map((_, ring) => (ring === 0 ? 0 : startOf(ring - 1)));
  return { xs, ys, ringStarts, scale: 1 };
}

/** Anticlockwise from the lower left corner. */
function outerRingOf({ rows, columns, floor: [, , right, top] }: Hall): GridPoint[] {
  const ring: GridPoint[] = [];
  const visit = (x: number, y: number): void => void ring.push([x, y]);
  // Where the side walls stand above this many of their steps.
  const leftWall = (steps: number): number => (steps % 2 === 0 ? 0 : -1);
  const rightWall = (steps: number): number => right - leftWall(steps);

  visit(0, 0);
  visit(right, 0);
  rows.forEach(({ rightStep: [, y] }, row) => {
    visit(rightWall(row), y);
    visit(rightWall(row + 1), y);
  });
  visit(rightWall(rows.length), top);
  for (const [x0, y0, x1, y1] of columns.flatMap(({ notch, dummy }) => [notch, dummy]).reverse()) {
    visit(x1, y0);
    visit(x1, y1);
    visit(x0, y1);
    visit(x0, y0);
  }
  visit(leftWall(rows.length), top);
  for (let row = rows.length - 1; row >= 0; row--) {
    const [x0, y0, x1, y1] = rows[row].switch;
    visit(leftWall(row + 1), rows[row].leftStep[1]);
    visit(leftWall(row), rows[row].leftStep[1]);
    visit(x0, y1);
    visit(x1, y1);
    visit(x1, y0);
    visit(x0, y0);
  }
  return ring;
}
