import { createSatSolver } from '../../src/solver/sat.js';
import { incidenceGraph } from '../../src/formula/incidence.js';
import { embed } from '../../src/graph/planarity/planarity.js';
import { isPlane } from '../graph/support.js';

export const assignments = (variables) =>
  Array.from({ length: 2 ** variables }, (_, bits) =>
    Array.from({ length: variables }, (_, i) => ((bits >> i) & 1) === 1),
  );

/** A satisfying assignment, or undefined. */
export async function solve({ variables, clauses }) {
  const solver = await createSatSolver();
  try {
    for (const clause of clauses) solver.addClause(clause);
    if (solver.solve() === 'unsat') return undefined;
    return Array.from({ length: variables }, (_, index) => solver.value(index + 1));
  } finally {
    solver.dispose();
  }
}

/** The definition of P3SAT, with the embedding checked by Euler's formula. */
export function obeysP3sat(formula) {
  const counts = new Map();
  for (const literal of formula.clauses.flat()) counts.set(literal, (counts.get(literal) ?? 0) + 1);
  const plane = embed(incidenceGraph(formula));
  return (
    formula.clauses.every(
      (clause) => [2, 3].includes(clause.length) && new Set(clause.map(Math.abs)).size === clause.length,
    ) &&
    counts.size === 2 * formula.variables &&
    [...counts].every(
      ([literal, count]) => Math.abs(literal) <= formula.variables && count === (literal > 0 ? 1 : 2),
    ) &&
    plane !== undefined &&
    isPlane(plane)
  );
}

export function components({ variables, clauses }) {
  let groups = Array.from({ length: variables }, (_, index) => index);
  for (const clause of clauses) {
    const joined = clause.map((literal) => groups[Math.abs(literal) - 1]);
    groups = groups.map((group) => (joined.includes(group) ? joined[0] : group));
  }
  return new Set(groups).size;
}

export function randomCnf(random, variables, clauses, widths = [3]) {
  const literal = () => random.between(1, variables) * (random.below(2) ? 1 : -1);
  const clause = () => Array.from({ length: widths[random.below(widths.length)] }, literal);
  return { variables, clauses: Array.from({ length: clauses }, clause) };
}
