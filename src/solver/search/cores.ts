// A model with the fewest true variables, by unsatisfiable cores (the OLL algorithm).
//
// Assume every variable false. Each core of failed assumptions proves that one more must be true; it is then replaced
// by a counter over its members and the assumption that only one of them fails. Once all assumptions hold together,
// the model has as many true variables as there were cores.
import { Stopped, type ShouldStop } from '../../support/stop.js';
import type { SatSolver } from '../sat.js';

/** The conflicts allowed for learning that a core can do without one member. */
const SHRINK_CONFLICTS = 200;

export interface CoreListener {
  /** The least possible number of true variables has risen by one. */
  onCore(): void;
  /** The solver holds a model. The last one is optimal. */
  onModel(): void;
}

/** The solver holds satisfiable clauses over the variables from 1 to `variables`. */
export function minimizeByCores(
  solver: SatSolver,
  variables: number,
  listener: CoreListener,
  shouldStop?: ShouldStop,
): void {
  const assumptions = new Set(Array.from({ length: variables }, (_, i) => -i - 1));
  /** For "fewer than k" of a counter, the weaker assumption "fewer than k + 1". */
  const weaker = new Map<number, number>();
  let used = variables;

  for (;;) {
    // Collect cores that share nothing, which the solver finds quickly, before any counter makes its work harder.
    const cores: number[][] = [];
    for (;;) {
      const status = solver.solve({ assumptions: [...assumptions], shouldStop });
      if (status === 'unknown') throw new Stopped();
      if (status === 'sat') break;
      const core = shrink(solver, solver.core(), shouldStop);
      if (core.length === 0) throw new Error('the clauses to minimise over have no model');
      for (const member of core) assumptions.delete(member);
      cores.push(core);
      listener.onCore();
    }
    listener.onModel();
    if (cores.length === 0) return;

    for (const core of cores) {
      for (const member of core) if (weaker.has(member)) assumptions.add(weaker.get(member)!);
      const failures = core.map((member) => -member);
      const atLeast = addCounter(solver, failures, () => ++used);
      if (core.length > 1) assumptions.add(-atLeast[1]);
      for (let k = 2; k < core.length; k++) weaker.set(-atLeast[k - 1], -atLeast[k]);
    }
  }
}

function shrink(solver: SatSolver, core: number[], shouldStop?: ShouldStop): number[] {
  for (const member of core.slice()) {
    if (core.length === 1 || !core.includes(member)) continue;
    const assumptions = core.filter((other) => other !== member);
    if (solver.solve({ assumptions, shouldStop, maxConflicts: SHRINK_CONFLICTS }) === 'unsat') core = solver.core();
  }
  return core;
}

/** A totalizer: the literal at index `k` of the result is true if more than `k` inputs are. */
function addCounter(solver: SatSolver, inputs: number[], newVariable: () => number): number[] {
  const counters = inputs.map((input) => [input]);
  for (let next = 0; next + 1 < counters.length; next += 2) {
    const [left, right] = [counters[next], counters[next + 1]];
    const sum = Array.from({ length: left.length + right.length }, newVariable);
    left.forEach((literal, i) => solver.addClause([-literal, sum[i]]));
    right.forEach((literal, j) => solver.addClause([-literal, sum[j]]));
    left.forEach((a, i) => right.forEach((b, j) => solver.addClause([-a, -b, sum[i + j + 1]])));
    counters.push(sum);
  }
  return counters.at(-1)!;
}
