import type { Graph } from '../graph/graph.js';
import type { Cnf } from './cnf.js';

/**
 * Node `v - 1` is variable `v`, and the clauses follow in order. Each occurrence is an edge, in the order of the
 * formula; its even dart leaves the variable.
 */
export interface IncidenceGraph extends Graph {
  /** By dart: 1 or -1 if it leaves a variable as a positive or a negative literal, 0 if it leaves a clause. */
  readonly signs: Int32Array;
}

export function incidenceGraph({ variables, clauses }: Cnf): IncidenceGraph {
  const ends = new Int32Array(2 * clauses.reduce((sum, clause) => sum + clause.length, 0));
  const signs = new Int32Array(ends.length);
  let dart = 0;
  clauses.forEach((clause, index) => {
    for (const literal of clause) {
      signs[dart] = Math.sign(literal);
      ends[dart++] = Math.abs(literal) - 1;
      ends[dart++] = variables + index;
    }
  });
  return { nodes: variables + clauses.length, ends, signs };
}
