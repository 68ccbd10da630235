import { embed } from '../graph/planarity/planarity.js';
import { invariant } from '../support/invariant.js';
import type { Cnf } from './cnf.js';
import { incidenceGraph } from './incidence.js';

/** The circular order of the edges at each node, all in the same sense, in one drawing without crossings. */
export interface Rotation {
  /** At index `v - 1`: the clauses of variable `v`, counted from 1. */
  readonly variables: readonly (readonly number[])[];
  /** At index `c - 1`: the literals of clause `c`. */
  readonly clauses: readonly (readonly number[])[];
}

export function rotationOf(formula: Cnf): Rotation {
  const graph = incidenceGraph(formula);
  const { ends, signs } = graph;
  const next = embed(graph)?.next;
  invariant(next !== undefined, 'a P3SAT formula is planar');
  const neighbourAt = (dart: number): number =>
    dart % 2 === 0 ? ends[dart + 1] - formula.variables + 1 : signs[dart - 1] * (ends[dart - 1] + 1);
  const around = Array.from({ length: graph.nodes }, (): number[] => []);
  ends.forEach((node, first) => {
    if (around[node].length > 0) return;
    around[node].push(neighbourAt(first));
    for (let dart = next[first]; dart !== first; dart = next[dart]) around[node].push(neighbourAt(dart));
  });
  return { variables: around.slice(0, formula.variables), clauses: around.slice(formula.variables) };
}
