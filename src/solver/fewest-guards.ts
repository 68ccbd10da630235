// The smallest guard set.
//
// An open floor has only a sample of its witnesses. The fewest guards that see the sample are a lower bound, and adding
// guards for what they miss gives an upper one. What they miss also joins the sample, and the search starts again.
import type { Exact } from '../geometry/exact.js';
import { listCount, type Lists } from '../support/lists.js';
import type { Polygon } from '../geometry/polygon.js';
import { Stopped, ticker } from '../support/stop.js';
import { bundledEngine } from './bundled-engine.js';
import type { Conditions } from './conditions.js';
import { type GuardClauses } from './encoding/clauses.js';
import { findConflicts } from './encoding/conflicts.js';
import { minimizeByCores } from './search/cores.js';
import { cappedRadius } from './decide.js';
import { gridDistance } from './distance.js';
import type { Narrow, RunOptions } from './engine.js';
import { Floor } from './search/floor.js';
import { withinLimits } from './limits.js';
import type { Optimum } from './optimize.js';
import { createSatSolver } from './sat.js';
import { eachComponent } from './simplify/components.js';
import { Pruner } from './simplify/prune.js';
import { confirm } from './verify.js';

/** Up to this size all witnesses are quickly listed, and they give a better lower bound than a young sample does. */
const FEW_VERTICES = 2000;

export interface FewestGuardsOptions extends RunOptions {
  /** The dispersion that the guards must reach. */
  readonly distance?: Exact;
  /** `'sat'`, the default, counts unsatisfiable cores; `'mip'` solves a 0-1 program with HiGHS. */
  readonly method?: 'sat' | 'mip';
  readonly conditions?: Conditions;
}

/** The smallest guard set. The bounds of the result are numbers of guards. */
export async function fewestGuards(
  polygon: Polygon,
  options: FewestGuardsOptions = {},
): Promise<Optimum | { readonly status: 'unsat' }> {
  const radius = gridDistance(polygon, options.distance ?? 0);
  const tick = ticker(options.shouldStop);
  const start = await withinLimits(async () => {
    options.onProgress?.({ phase: 'witnesses' });
    const floor = Floor[polygon.xs.length <= FEW_VERTICES ? 'whole' : 'of'](polygon, tick, options.conditions);
    const lone = floor.loneGuard();
    if (lone !== undefined) return { status: 'sat' as const, guards: [lone], problem: undefined };
    options.onProgress?.({ phase: 'conflicts' });
    const conflicts = findConflicts(polygon, cappedRadius(floor, radius, tick), tick);
    const decision = await floor.decide(conflicts, bundledEngine, options);
    return decision.status === 'sat' ? { ...decision, problem: { floor, conflicts } } : decision;
  });
  if (start.status !== 'sat') return start;

  let best = start.guards;
  let least = 1;
  let reason;
  if (start.problem) {
    const { floor, conflicts } = start.problem;
    const narrow: Narrow = (guards, bound) => {
      least = Math.max(least, bound);
      const found = guards && completeUnlessStopped(floor, guards, conflicts);
      if (found && found.length <= best.length) best = found;
      options.onProgress?.({ lowerBound: least, upperBound: best.length, ...(best === found && { guards: best }) });
    };
    const minimize =
      options.method === 'mip' ? (await import('./search/mip.js')).minimizeGuards : minimizeGuardsByCores;
    const search = async (): Promise<void> => {
      narrow(best, 2);
      for (let last; least < best.length && floor.covering !== last;) {
        last = floor.covering;
        await minimize({ ...last, conflicts }, narrow, options);
      }
    };
    reason = (await withinLimits(search))?.reason;
  }
  options.onProgress?.({ phase: 'verify' });
  const status = least === best.length ? 'optimal' : 'feasible';
  const found = confirm(polygon, best, options.distance);
  return { status, ...found, lowerBound: least, upperBound: best.length, ...(reason && { reason }) };
}

/** This may run inside HiGHS, which must not be unwound. It hears of the stop by itself. */
function completeUnlessStopped(floor: Floor, guards: number[], conflicts: Lists): number[] | undefined {
  try {
    return floor.completed(guards, conflicts);
  } catch (error) {
    if (error instanceof Stopped) return undefined;
    throw error;
  }
}

async function minimizeGuardsByCores(clauses: GuardClauses, narrow: Narrow, run: RunOptions): Promise<void> {
  const pruner = new Pruner(clauses, ticker(run.shouldStop), { frugal: true });
  const settled = pruner.guards;
  let least = settled.length;
  let unsolved = pruner.open.length;
  run.onProgress?.({ phase: 'search' });
  for (const component of eachComponent(pruner, listCount(clauses.seenBy))) {
    const variables = [...new Set(component.flatMap((clause) => Array.from(clause, Math.abs)))];
    const numberOf = new Map(variables.map((variable, i) => [variable, i + 1]));
    let chosen: number[] = [];
    const solver = await createSatSolver();
    try {
      for (const clause of component) solver.addClause(clause.map((l) => Math.sign(l) * numberOf.get(Math.abs(l))!));
      const onModel = (): void => {
        chosen = variables.filter((_, i) => solver.value(i + 1)).map((variable) => variable - 1);
        // Only a model of the last component completes a guard set.
        if (unsolved === variables.length) narrow(settled.concat(chosen), least);
      };
      minimizeByCores(solver, variables.length, { onCore: () => narrow(undefined, ++least), onModel }, run.shouldStop);
    } finally {
      solver.dispose();
    }
    for (const guard of chosen) settled.push(guard);
    unsolved -= variables.length;
  }
  narrow(settled, least);
}
