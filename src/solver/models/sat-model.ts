// The CNF that `export` writes, and the way back for its models.
//
// Scripts rely on variable v being the v-th vertex, so that any model is a guard set. Pruning keeps that: a vertex that
// it settles gets a unit clause. Elimination would not, and is left to the solver.
//
// Users keep proofs about these clauses, and checking one repeats the pruning. So whatever changes its result changes a
// stored format, and needs the old steps to stay beside the new ones.
import { describeBox, type Polygon } from '../../geometry/polygon.js';
import { unseenBoxes } from '../../geometry/sight/coverage.js';
import { InputError } from '../../support/errors.js';
import { ListsBuilder, type Lists } from '../../support/lists.js';
import { ticker, type Tick } from '../../support/stop.js';
import type { GuardClauses } from '../encoding/clauses.js';
import { standAloneClauses } from '../encoding/stand-alone.js';
import { largestSize } from '../proofs/clause-table.js';
import { translated, type Lemmas } from '../proofs/lemmas.js';
import { Floor } from '../search/floor.js';
import { Pruner } from '../simplify/prune.js';
import { ALL_SIGNS } from '../simplify/simplified.js';
import { StandIns } from '../simplify/stand-ins.js';

export interface SatModel {
  readonly original: GuardClauses;
  /** Those that pruning leaves, and then the units. */
  readonly clauses: Lists;
  /** Takes a solver's steps as steps about the original clauses, unless pruning alone has refuted those. */
  readonly lemmas?: Lemmas;
}

/** `steps` receives the proof of the pruning. */
export function satModelOf(polygon: Polygon, radius: number, tick: Tick, steps?: Lemmas): SatModel {
  const vertices = polygon.xs.length;
  const { clauses: original, wishes } = standAloneClauses(polygon, radius, tick);
  const standIns = steps && new StandIns(vertices, steps);
  const pruner = new Pruner(original, tick, { proof: standIns, wishes });
  const clauses = new ListsBuilder();
  const keep = (clause: readonly number[]): void => {
    for (const literal of clause) clauses.push(literal);
    clauses.close();
  };
  if (pruner.contradictory) {
    ALL_SIGNS.forEach(keep);
    return { original, clauses: clauses.build() };
  }

  pruner.eachClause((clause) => {
    standIns?.derive(clause);
    keep(clause);
  });
  const signs = new Int8Array(vertices).fill(-1);
  for (const vertex of pruner.open) signs[vertex] = 0;
  for (const vertex of pruner.guards) signs[vertex] = 1;
  signs.forEach((sign, vertex) => sign !== 0 && keep([sign * (vertex + 1)]));

  // The unit of a dominated vertex does not follow from the original clauses. But no other clause has a settled vertex,
  // so to the proof it is a new variable, as the solver's own are. These come after all stand-ins.
  const inProof = (literal: number): number =>
    signs[Math.abs(literal) - 1] === 0 ? standIns!.standIn(literal) : literal + Math.sign(literal) * 2 * vertices;
  return { original, clauses: clauses.build(), lemmas: steps && translated(steps, inProof) };
}

/** The guards that a SAT solver's model stands for. */
export function guardsOfModel(polygon: Polygon, literals: Int32Array): number[] {
  const [variables, vertices] = [largestSize(literals), polygon.xs.length];
  // MiniSat ends its model at the last variable that some clause holds.
  if (variables > vertices || (variables < vertices && variables < lastViewer(polygon))) {
    throw foreign(`it has ${variables} variables, not ${vertices}`);
  }
  const chosen = new Set(literals.filter((literal) => literal > 0));
  const guards = Array.from(chosen, (variable) => variable - 1).toSorted((a, b) => a - b);
  const [unseen] = unseenBoxes(polygon, guards, {});
  if (unseen) throw foreign(`its guards do not see the area ${describeBox(unseen, polygon)}`);
  return guards;
}

const lastViewer = (polygon: Polygon): number => 1 + largestSize(Floor.of(polygon, ticker()).covering.viewers.items);

function foreign(sign: string): InputError {
  return new InputError(
    `this is a model of another CNF than the one that "dagp export" writes for this polygon: ${sign}`,
  );
}
