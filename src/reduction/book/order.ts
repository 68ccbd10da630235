// Orders the lines of a book so that no two variables interleave, and no two clauses do.
//
// Draw the formula in the plane, and join its variables by a tree that runs through the faces. A walk round that tree
// crosses each edge once, with all variables on one hand and all clauses on the other. That walk is the spine.
//
// The tree meets a variable in a corner, between two of its edges, and the edge opposite becomes its middle line. A
// positive middle line costs a turn, so the corner between the two negative edges is the last resort.
import type { Cnf } from '../../formula/cnf.js';
import { rotationOf } from '../../formula/rotation.js';

const NONE = -1;

/** A line is the place of a literal among all the formula's literals, from 0. A corner is named by the line before it. */
interface Plane {
  readonly literals: readonly number[];
  readonly nextAtVariable: Int32Array;
  /** The corner of the next variable in the same face. */
  readonly nextInFace: Int32Array;
}

interface Forest {
  /** For each component, a corner of the face in which its tree starts. */
  readonly roots: readonly number[];
  /** By variable: the corner in which the tree arrives. */
  readonly arrivals: Int32Array;
  /** By corner: whether the tree leaves there, for a new face. */
  readonly departs: Uint8Array;
}

/** The lines of a P3SAT formula, from the bottom up. */
export function orderLines(formula: Cnf): number[] {
  const plane = planeOf(formula);
  const freeCorners = [...plane.literals.keys()].filter((corner) => !costsTurn(plane, corner));
  // If a tree from some root needs no turn, then so does one from the last root of a forest without turns.
  const { roots } = growForest(plane, freeCorners, false);
  return walkRound(plane, growForest(plane, roots.toReversed(), true));
}

function planeOf(formula: Cnf): Plane {
  const { clauses } = formula;
  const rotation = rotationOf(formula);
  const literals = clauses.flat();
  const starts = new Int32Array(clauses.length + 1);
  clauses.forEach((clause, index) => (starts[index + 1] = starts[index] + clause.length));
  const lineOf = (variable: number, clause: number): number =>
    starts[clause - 1] + clauses[clause - 1].findIndex((literal) => Math.abs(literal) === variable);

  const nextAtVariable = new Int32Array(literals.length);
  rotation.variables.forEach((round, index) => {
    const lines = round.map((clause) => lineOf(index + 1, clause));
    lines.forEach((line, at) => (nextAtVariable[lines.at(at - 1)!] = line));
  });
  const nextInFace = new Int32Array(literals.length);
  rotation.clauses.forEach((round, index) => {
    const lines = round.map((literal) => lineOf(Math.abs(literal), index + 1));
    // Of a variable's three lines, the next but one is the one before.
    lines.forEach((line, at) => (nextInFace[line] = nextAtVariable[nextAtVariable[lines.at(at - 1)!]]));
  });
  return { literals, nextAtVariable, nextInFace };
}

function cornersOfFace({ nextInFace }: Plane, first: number): number[] {
  const corners = [first];
  for (let corner = nextInFace[first]; corner !== first; corner = nextInFace[corner]) corners.push(corner);
  return corners;
}

function costsTurn({ literals, nextAtVariable }: Plane, corner: number): boolean {
  return literals[corner] < 0 && literals[nextAtVariable[corner]] < 0;
}

/** A tree grows from each of `starts` whose variable is not yet reached. */
function growForest(plane: Plane, starts: readonly number[], mayTurn: boolean): Forest {
  const { literals, nextAtVariable } = plane;
  const roots: number[] = [];
  const arrivals = new Int32Array(literals.length / 3 + 1).fill(NONE);
  const departs = new Uint8Array(literals.length);
  const isReached = (corner: number): boolean => arrivals[Math.abs(literals[corner])] !== NONE;
  // The ways on, from the best to the worst.
  const exits: number[] = [];
  const poorExits: number[] = [];
  const lastResorts: number[] = [];
  const isMet = new Uint8Array(literals.length);

  const arrive = (corner: number): void => {
    if (isReached(corner)) return;
    arrivals[Math.abs(literals[corner])] = corner;
    exits.push(nextAtVariable[corner], nextAtVariable[nextAtVariable[corner]]);
  };
  const meet = (first: number): number[] => {
    const corners = cornersOfFace(plane, first);
    for (const corner of corners) isMet[corner] = 1;
    return corners;
  };
  const enter = (corners: readonly number[]): void => {
    for (const corner of corners) {
      if (!costsTurn(plane, corner)) arrive(corner);
      else if (mayTurn) lastResorts.push(corner);
    }
  };
  const depart = (exit: number): void => {
    departs[exit] = 1;
    enter(cornersOfFace(plane, exit));
  };
  // Each face in the tree costs a lobby, and each two neighbours that it reaches there save one.
  const weigh = (exit: number): void => {
    if (isMet[exit]) return;
    if (meet(exit).slice(1).some(isReached)) poorExits.push(exit);
    else depart(exit);
  };

  for (const root of starts) {
    if (isReached(root)) continue;
    roots.push(root);
    enter(meet(root));
    while (exits.length + poorExits.length + lastResorts.length > 0) {
      if (exits.length > 0) weigh(exits.pop()!);
      else if (poorExits.length > 0) depart(poorExits.pop()!);
      else arrive(lastResorts.pop()!);
    }
  }
  return { roots, arrivals, departs };
}

function walkRound(plane: Plane, { roots, arrivals, departs }: Forest): number[] {
  const { literals, nextAtVariable } = plane;
  const order: number[] = [];
  // The lines that are still to be crossed, with the next one on top.
  const ahead: number[] = [];
  const goRound = (corners: readonly number[]): void => {
    for (const corner of corners.toReversed()) {
      if (arrivals[Math.abs(literals[corner])] !== corner) continue;
      ahead.push(corner, nextAtVariable[nextAtVariable[corner]], nextAtVariable[corner]);
    }
  };
  for (const root of roots) {
    goRound(cornersOfFace(plane, root));
    for (let line = ahead.pop(); line !== undefined; line = ahead.pop()) {
      order.push(line);
      if (departs[line]) goRound(cornersOfFace(plane, line));
    }
  }
  return order;
}
