// The CNF that `export` writes, and the way back for its models.
import { fromGrid, type Exact } from '../../geometry/exact.js';
import type { Polygon } from '../../geometry/polygon.js';
import { unseenBoxes } from '../../geometry/sight/coverage.js';
import { InputError } from '../../support/errors.js';
import { joined, listsOf, type Lists } from '../../support/lists.js';
import { ticker, type Tick } from '../../support/stop.js';
import { standAloneClauses } from '../encoding/stand-alone.js';
import { brokenClause } from '../other-solver.js';
import { largestSize } from '../proofs/clause-table.js';
import { Floor } from '../search/floor.js';
import { Simplified } from '../simplify/simplified.js';
import { MAX_RADIUS, stampedRadius, stampOf } from './stamp.js';

export interface SatModel {
  readonly simplified: Simplified;
  /** Those of the simplified clauses, and then the stamp's. */
  readonly variables: number;
  readonly clauses: Lists;
}

export function satModelOf(polygon: Polygon, radius: number, tick: Tick, wantsProof?: boolean): SatModel {
  const { clauses: original, wishes } = standAloneClauses(polygon, radius, tick);
  const simplified = new Simplified(original, tick, { wantsProof, wishes });
  const stamp = stampOf(polygon, Math.min(radius, MAX_RADIUS));
  const units = stamp.map((value, i) => [(value ? 1 : -1) * (simplified.variables + i + 1)]);
  return {
    simplified,
    variables: simplified.variables + stamp.length,
    clauses: joined(simplified.clauses, listsOf(units)),
  };
}

/** The guards that a SAT solver's model stands for, and the distance that it was asked about if it tells. */
export function guardsOfModel(polygon: Polygon, literals: Int32Array): { guards: number[]; distance?: Exact } {
  const variables = largestSize(literals);
  // A set, as a foreign model may name a huge variable.
  const chosen = new Set(literals.filter((literal) => literal > 0));
  const isTrue = (variable: number): boolean => chosen.has(variable);
  const radius = stampedRadius(polygon, variables, isTrue);
  if (radius === undefined) return { guards: guardsOfPlainModel(polygon, variables, chosen) };

  const { simplified, ...own } = satModelOf(polygon, radius, ticker());
  if (own.variables !== variables) throw foreign(`it has ${variables} variables, not ${own.variables}`);
  const broken = brokenClause(own.clauses, isTrue);
  if (broken) throw foreign(`it breaks the clause ${broken.join(' ')}`);
  return { guards: simplified.guardsFor(isTrue), distance: fromGrid(radius, polygon.scale) };
}

/** Release 0.1 exported the clauses as they are, with a variable for each vertex. */
function guardsOfPlainModel(polygon: Polygon, variables: number, chosen: ReadonlySet<number>): number[] {
  const vertices = polygon.xs.length;
  // MiniSat ends its model at the last variable that some clause holds.
  const isWhole = variables === vertices || (variables < vertices && variables >= lastViewer(polygon));
  const guards = Array.from(chosen, (variable) => variable - 1).toSorted((a, b) => a - b);
  const [unseen] = isWhole ? unseenBoxes(polygon, guards, {}) : [true];
  if (unseen) throw foreign(`its ${variables} variables do not fit`);
  return guards;
}

const lastViewer = (polygon: Polygon): number => 1 + largestSize(Floor.of(polygon, ticker()).covering.viewers.items);

function foreign(sign: string): InputError {
  return new InputError(
    `this is a model of another CNF than the one that "dagp export" writes for this polygon: ${sign}`,
  );
}
