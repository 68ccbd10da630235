import { kuratowskiSubgraph } from '../graph/planarity/kuratowski.js';
import { isPlanar } from '../graph/planarity/planarity.js';
import type { Cnf } from './cnf.js';
import { incidenceGraph } from './incidence.js';

const MAX_LISTED = 1000;

/**
 * Whether every clause has 2 or 3 distinct variables, every variable occurs once positive and twice negative,
 * and the incidence graph is planar.
 */
export function isP3sat(formula: Cnf): boolean {
  return brokenCountingRule(formula) === undefined && isPlanar(incidenceGraph(formula));
}

/** The first rule of P3SAT that a formula breaks, and where; or undefined if it is P3SAT. */
export function whyNotP3sat(formula: Cnf): string | undefined {
  return brokenCountingRule(formula) ?? whyNotPlanar(formula);
}

/** The first rule that a formula breaks, leaving planarity aside. */
export function brokenCountingRule({ variables, clauses }: Cnf): string | undefined {
  for (const [index, clause] of clauses.entries()) {
    if (clause.length < 2 || clause.length > 3) {
      return `clause ${index + 1} has ${clause.length} literal${clause.length === 1 ? '' : 's'}, but must have 2 or 3`;
    }
    const repeated = clause.find((literal, at) =>
      clause.some((other, before) => before < at && (other === literal || other === -literal)),
    );
    if (repeated)
      return `clause ${index + 1} has variable ${Math.abs(repeated)} twice, but its variables must be distinct`;
  }
  // With more variables than literals, one of the first is already unused.
  const counted = Math.min(variables, 3 * clauses.length + 1);
  const positive = new Int32Array(counted + 1);
  const negative = new Int32Array(counted + 1);
  for (const clause of clauses) {
    for (const literal of clause)
      if (Math.abs(literal) <= counted) (literal > 0 ? positive : negative)[Math.abs(literal)]++;
  }
  for (let variable = 1; variable <= counted; variable++) {
    if (positive[variable] === 1 && negative[variable] === 2) continue;
    const found = `${positive[variable]} positive and ${negative[variable]} negative occurrences`;
    return `variable ${variable} has ${found}, but must have 1 and 2`;
  }
  return undefined;
}

function whyNotPlanar(formula: Cnf): string | undefined {
  const graph = incidenceGraph(formula);
  if (isPlanar(graph)) return undefined;
  const involved = new Set(kuratowskiSubgraph(graph).map((edge) => graph.ends[2 * edge + 1] - formula.variables + 1));
  const listed = [...involved].sort((a, b) => a - b).slice(0, MAX_LISTED);
  const others = involved.size > listed.length ? ` and ${involved.size - listed.length} more` : '';
  // No node has more than three edges by now, which rules out K5.
  return `the incidence graph is not planar: clauses ${listed.join(', ')}${others} form a subdivision of K3,3`;
}
