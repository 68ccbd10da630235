import { InputError } from '../../support/errors.js';
import { isPolyomino } from '../../geometry/classes/classify.js';
import { fromGrid, type Exact } from '../../geometry/exact.js';
import { closestPair } from '../../geometry/paths/geodesics.js';
import { recoverOffice } from '../../geometry/classes/office.js';
import type { Polygon } from '../../geometry/polygon.js';
import type { Stoppable } from '../../support/stop.js';
import { threePhases } from './three-phases.js';
import { wallWalk } from './wall-walk.js';

export interface WorstCaseResult {
  readonly algorithm: 'three-phases' | 'wall-walk';
  /** Vertex indices. */
  readonly guards: number[];
  /** For three phases, the phase (1, 2 or 3) that placed each guard. */
  readonly phases?: number[];
  /** The dispersion that the guards really reach, or `'infinity'` if there is only one. */
  readonly dispersion: Exact;
  readonly closestPair?: [number, number];
}

/**
 * Guards an office in near-linear time, without search. The dispersion is at least 3 if the vertices are integers, and
 * otherwise at least twice the least distance between two vertices. Any other polygon is refused with the reason.
 */
export function solveWorstCase(polygon: Polygon, options: Stoppable = {}): WorstCaseResult {
  const placement = placeGuards(polygon);
  const closest = closestPair(polygon, placement.guards, options);
  if (!closest) return { ...placement, dispersion: 'infinity' };
  return { ...placement, dispersion: fromGrid(closest.distance, polygon.scale), closestPair: closest.vertices };
}

/** The guards alone, for a caller that measures them itself. */
export function placeGuards(polygon: Polygon): Pick<WorstCaseResult, 'algorithm' | 'guards' | 'phases'> {
  const { office, reason } = recoverOffice(polygon);
  if (!office) throw new InputError(`the worst-case algorithms need an office-like polygon, but ${reason}`);
  if (!isPolyomino(polygon)) return { algorithm: 'wall-walk', guards: wallWalk(office) };
  const byPhase = threePhases(polygon, office);
  return {
    algorithm: 'three-phases',
    guards: byPhase.flat(),
    phases: byPhase.flatMap((guards, index) => guards.map(() => index + 1)),
  };
}
