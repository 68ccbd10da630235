// Carries solutions between a formula and its polygon, in any family.
import type { Assignment } from '../formula/cnf.js';
import { carryBack } from '../formula/formula-map.js';
import type { GridPoint } from '../geometry/polygon.js';
import { vertexFinder } from '../geometry/vertex-finder.js';
import { assignmentInHall, guardsInHall, hallOf } from './hall/reduction.js';
import type { CompiledInstance } from './instance.js';
import { assignmentInOffice, guardsInOffice } from './offices/reduction.js';

/**
 * The guards, as vertices, for an assignment of `provenance.formula`. They keep their distance whatever the assignment,
 * and they see everything exactly if it satisfies the formula.
 */
export function guardsForAssignment({ polygon, provenance }: CompiledInstance, assignment: Assignment): number[] {
  const hall = hallOf(provenance);
  const points = hall ? guardsInHall(hall, assignment) : guardsInOffice(provenance, assignment);
  const vertexAt = vertexFinder(polygon);
  // A boundary that has been edited may lack some of them.
  return points.map(([x, y]) => vertexAt(x, y)).filter((vertex) => vertex >= 0);
}

/** The assignment of `provenance.formula` that these guards stand for. */
export function valuesForGuards({ polygon, provenance }: CompiledInstance, guards: readonly number[]): Assignment {
  const guarded = new Uint8Array(polygon.xs.length);
  for (const guard of guards) guarded[guard] = 1;
  const vertexAt = vertexFinder(polygon);
  const isGuard = ([x, y]: GridPoint): boolean => guarded[vertexAt(x, y)] === 1;
  const hall = hallOf(provenance);
  return hall
    ? assignmentInHall(hall, provenance.formula.variables, isGuard)
    : assignmentInOffice(provenance, polygon.scale, isGuard);
}

/** The same for `provenance.source`. */
export function assignmentForGuards(instance: CompiledInstance, guards: readonly number[]): Assignment {
  return carryBack(instance.provenance.map, valuesForGuards(instance, guards));
}
