// The rewrites that come before a formula is drawn.
import type { Cnf } from './cnf.js';
import { FALSE, type P3satBuilder } from './p3sat-builder.js';
import { signalOf } from './formula-map.js';

/** A formula without repeats, and what its parts stand for in the source. The source's variables keep their numbers. */
export interface Prepared extends Cnf {
  /** By clause: its number in the source, or 0. */
  readonly clauseOrigins: readonly number[];
  /** For each variable beyond the source's. */
  readonly extras: readonly Meaning[];
}

export interface Meaning {
  /** A variable's value, as a signal over the source's variables. */
  readonly value: number;
  /** The source variable that it is a copy of, or 0. */
  readonly origin: number;
}

/** Drops tautologies and repeated literals. */
export function withoutRepeats({ variables, clauses }: Cnf): Prepared {
  const kept: (readonly number[])[] = [];
  const clauseOrigins: number[] = [];
  // By variable: the number of the last clause that had it, with the literal's sign.
  const lastSeen = new Int32Array(variables + 1);
  clauses.forEach((clause, index) => {
    const distinct: number[] = [];
    for (const literal of clause) {
      const mark = Math.sign(literal) * (index + 1);
      if (lastSeen[Math.abs(literal)] === -mark) return;
      if (lastSeen[Math.abs(literal)] !== mark) distinct.push(literal);
      lastSeen[Math.abs(literal)] = mark;
    }
    kept.push(distinct.length < clause.length ? distinct : clause);
    clauseOrigins.push(index + 1);
  });
  return { variables, clauses: kept, clauseOrigins, extras: [] };
}

/**
 * Cuts each clause with more than `most` literals, and each variable with more occurrences, into a chain of pieces of
 * that size.
 */
export function inPieces(out: P3satBuilder, formula: Prepared, most: number): Prepared {
  const clauses: number[][] = [];
  const clauseOrigins: number[] = [];
  const extras: Meaning[] = [];
  const newVariable = (value: number, origin: number): number => formula.variables + extras.push({ value, origin });
  const add = (clause: number[], origin: number): void => {
    clauses.push(clause);
    clauseOrigins.push(origin);
  };

  const uses = new Int32Array(formula.variables + 1);
  const copies = uses.map((_, variable) => variable);
  const inCurrentCopy = (literal: number): number => {
    const variable = Math.abs(literal);
    if (++uses[variable] > most) {
      const [old, fresh] = [copies[variable], newVariable(signalOf(variable), variable)];
      add([-old, fresh], 0);
      add([old, -fresh], 0);
      [copies[variable], uses[variable]] = [fresh, 1];
    }
    return Math.sign(literal) * copies[variable];
  };

  formula.clauses.forEach((clause, index) => {
    let piece: number[] = [];
    let soFar = FALSE;
    clause.forEach((literal, at) => {
      if (at > 0 && at % most === 0) {
        const earlier = newVariable(soFar, 0);
        add([...piece, -earlier], formula.clauseOrigins[index]);
        piece = [earlier];
      }
      piece.push(inCurrentCopy(literal));
      if (clause.length > most) soFar = out.or(soFar, signalOf(literal));
    });
    add(piece, formula.clauseOrigins[index]);
  });
  return { variables: formula.variables + extras.length, clauses, clauseOrigins, extras };
}

/** By variable, from 1. */
export function occurrences({ variables, clauses }: Cnf): Int32Array {
  const counts = new Int32Array(variables + 1);
  for (const clause of clauses) for (const literal of clause) counts[Math.abs(literal)]++;
  return counts;
}
